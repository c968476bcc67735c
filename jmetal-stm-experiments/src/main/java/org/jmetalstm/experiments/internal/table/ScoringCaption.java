package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.scoring.Union;
import org.jmetalstm.experiments.internal.study.GivenScores;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.ObjectiveVectors;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.text.Maximised;

/** The sentences of a caption that say what each indicator was measured against. */
record ScoringCaption(TableView view) {
  private static final String UNION = "the non-dominated union of all runs";

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    GivenScores given = view.results().plan().study().scores();
    if (given != null) {
      sentences.add("The values are those of " + given.fileName() + ".");
      view.spec()
          .indicators()
          .forEach(indicator -> sentences.add("For " + indicator + ", " + direction(indicator)));
      return sentences;
    }
    sentences.add(
        "Objectives are " + byInstance(instance -> negation(instance) + scaling(instance)) + ".");
    for (Indicator indicator : view.spec().indicators()) {
      sentences.add(
          indicator
              + " "
              + indicator.formula().definition()
              + (indicator.measuresFronts()
                  ? " " + byInstance(instance -> reference(instance, indicator))
                  : "")
              + (indicator.isFinal()
                  ? ""
                  : ", after " + indicator.percent() + "% of the evaluations")
              + "; "
              + direction(indicator));
    }
    if (view.samples().stream().anyMatch(Sample::missesReferencePoint)) {
      sentences.add("HV is 0 where no point beats the reference point.");
    }
    if (view.instances().stream()
        .anyMatch(
            i ->
                i.scoring().scaledByUnion()
                    || view.spec().indicators().stream()
                        .anyMatch(by -> union(i, by).isPresent()))) {
      sentences.add("The union is empirical: the values change with the runs included.");
    }
    return sentences;
  }

  private Optional<Union> union(Instance instance, Indicator indicator) {
    return view.results().union(instance).filter(union -> union.indicators().contains(indicator));
  }

  private String reference(Instance instance, Indicator indicator) {
    Optional<Union> union = union(instance, indicator);
    if (indicator.needsFront()) {
      if (union.isPresent()) {
        return UNION;
      }
      return instance.scoring().referenceFront() == null
          ? "the true front"
          : "a supplied reference front";
    }
    List<Double> point = instance.scoring().referencePoint();
    if (point != null) {
      return areFew(row -> String.valueOf(row.scoring().referencePoint()))
          ? ObjectiveVectors.describe(point)
          : "that the study file gives";
    }
    return union
            .filter(found -> found.front().size() > 0)
            .map(found -> ObjectiveVectors.describe(found.referencePoint()) + " ")
            .orElse("")
        + "beyond "
        + UNION;
  }

  private static String direction(Indicator indicator) {
    return indicator.maximised() ? "larger is better." : "smaller is better.";
  }

  private static String negation(Instance instance) {
    return instance.scoring().maximised().equals(Maximised.NONE)
        ? ""
        : "negated where they are maximised, and ";
  }

  private String scaling(Instance instance) {
    if (instance.scoring().scaledByUnion()) {
      return "scaled to [0, 1] from the range of " + UNION;
    }
    ScoringSpec.Scaling scaling = instance.scoring().scaling();
    if (scaling == null) {
      return "not scaled";
    }
    boolean few =
        areFew(
            row ->
                Optional.ofNullable(row.scoring().scaling())
                    .map(ScoringSpec.Scaling::description)
                    .orElse(""));
    return "scaled to [0, 1] from "
        + (few ? scaling.description() : "the range that the study file gives");
  }

  private boolean areFew(Function<Instance, String> phrase) {
    return new RowPhrases(view.instances()).areFew(phrase);
  }

  private String byInstance(Function<Instance, String> phrase) {
    return new RowPhrases(view.instances()).join(phrase);
  }
}

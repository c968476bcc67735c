package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;

/**
 * The indicators that a study's tables may show.
 *
 * @param known by precedence, if two have one name
 * @param usual those of a table that names none
 * @param snapshots how many each run keeps
 */
record IndicatorChoices(List<Indicator> known, List<Indicator> usual, int snapshots) {
  /** Under this key, {@code Study.of} lists the indicators of a jmetal-lab experiment. */
  static final String EXPERIMENTS = "experiment-indicators";

  static IndicatorChoices of(YamlFields study, int snapshots, Inputs inputs) {
    List<Indicator> theirs =
        study.items(EXPERIMENTS).stream().map(IndicatorChoices::experiments).toList();
    if (theirs.isEmpty()) {
      return new IndicatorChoices(Indicator.COMPUTED, Indicator.USUAL, snapshots);
    }
    if (study.optional("scaling").filter(value -> value.isOnly("reference-front")).isPresent()) {
      if (theirs.stream().map(it -> Names.lowerCase(it.id())).distinct().count() < theirs.size()) {
        throw study
            .required(EXPERIMENTS)
            .error("two of the experiment's indicators " + theirs + " have one name");
      }
      // Scaled as jmetal-lab scales, the experiment's own take the place of their namesakes.
      return new IndicatorChoices(
          Stream.concat(theirs.stream(), Indicator.COMPUTED.stream()).toList(), theirs, snapshots);
    }
    String leftOut =
        theirs.stream()
            .filter(indicator -> Indicator.counterpart(indicator.label()).isEmpty())
            .map(Indicator::label)
            .collect(Collectors.joining(", "));
    if (!study.has("indicators") && (!study.has("scaling") || !leftOut.isEmpty())) {
      inputs.warn(
          "These are not jmetal-lab's values, which are scaled and have formulas of their own; for"
              + " those"
              + (leftOut.isEmpty() ? "" : ", and for " + leftOut)
              + ", give the experiment reference fronts and the study 'scaling: reference-front'");
    }
    Stream<Indicator> counterparts =
        theirs.stream().flatMap(indicator -> Indicator.counterpart(indicator.label()).stream());
    return new IndicatorChoices(
        Indicator.COMPUTED,
        Stream.concat(Indicator.USUAL.stream(), counterparts).distinct().toList(),
        snapshots);
  }

  private static Indicator experiments(YamlValue entry) {
    YamlFields fields = entry.fields("name", "maximise");
    String name = fields.required("name").text();
    String keyword =
        Indicator.counterpart(name)
            .filter(ours -> ours.label().equalsIgnoreCase(name))
            .map(Indicator::keyword)
            .orElse(Names.lowerCase(name));
    return Indicator.of(name, keyword, fields.required("maximise").flag(), Formula.EXPERIMENT);
  }

  static IndicatorChoices of(GivenScores scores) {
    return new IndicatorChoices(scores.indicators(), scores.indicators(), 0);
  }

  /** Those of a table. */
  List<Indicator> read(YamlFields table) {
    List<Indicator> named =
        table.items("indicators").stream()
            .map(value -> value.parsed(this::parse))
            .distinct()
            .toList();
    return named.isEmpty() ? usual : named;
  }

  private Indicator parse(String name) {
    Indicator indicator = Indicator.parse(name, known);
    if (!indicator.isFinal()) {
      indicator.snapshot(snapshots);
    }
    return indicator;
  }
}

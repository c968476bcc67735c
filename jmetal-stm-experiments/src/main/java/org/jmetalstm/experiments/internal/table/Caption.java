package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/** The words around a table: a short caption above, and all that qualifies it in the notes. */
record Caption(TableView view) {
  /** A study's own caption stands in for the title and the sentence after it. */
  String title() {
    return isGiven() ? view.spec().caption() : view.spec().title();
  }

  private boolean isGiven() {
    return !view.spec().caption().isEmpty();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (view.samples().stream().anyMatch(sample -> sample.cell().cut())) {
      sentences.add(
          "Trial on a budget cut to "
              + view.results().plan().maxEvaluations()
              + " evaluations a run, or three times the population if that is more: these are not"
              + " the study's results.");
    }
    if (!isGiven()) {
      sentences.add(subject());
    }
    return sentences;
  }

  List<String> notes() {
    return Stream.of(
            isGiven() ? List.of(subject()) : List.<String>of(),
            new Footnotes(view).sentences(),
            new Caveats(view).sentences(),
            new OriginNotes(view).sentences())
        .flatMap(List::stream)
        .toList();
  }

  private String subject() {
    TableSpec.Average average = view.spec().average();
    return switch (view.spec().layout()) {
      case MEANS -> average.heading() + " of " + runs() + direction();
      case INLINE ->
          average.heading() + " (" + average.spreadName() + ") of " + runs() + direction();
      case STACKED, SPLIT ->
          average.heading() + " and " + average.spreadName() + " of " + runs() + direction();
      case TOTAL_RANKS, PERFORMANCE_SCORES -> "Each result rests on " + runs() + ".";
    };
  }

  private String runs() {
    IntSummaryStatistics counts =
        view.samples().stream().mapToInt(Sample::runs).summaryStatistics();
    Publication paper = view.results().plan().study().publication();
    boolean equal = counts.getMin() == counts.getMax();
    return (equal ? "" : counts.getMin() + " to ")
        + Names.count(counts.getMax(), "run")
        + (paper == null || (equal && counts.getMin() == paper.runs())
            ? ""
            : ", where the paper has " + paper.runs());
  }

  private String direction() {
    Map<Boolean, List<String>> labels =
        view.spec().indicators().stream()
            .collect(
                Collectors.groupingBy(
                    Indicator::maximised,
                    Collectors.mapping(Indicator::label, Collectors.toList())));
    if (labels.size() == 1) {
      return labels.containsKey(true) ? "; larger is better." : "; smaller is better.";
    }
    return "; smaller is better, but larger for "
        + Words.list(Objects.requireNonNull(labels.get(true)))
        + ".";
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.table.Table.Entry;

/** The entries that show one sample, in each layout. */
record ResultEntries(TableView view) {
  static final String NO_RESULT = "–";
  static final String ESTIMATE = "~";
  static final String PARTLY_FEASIBLE = "*";
  static final String INFEASIBLE = "infeasible";

  /** The labels of the lines that each problem takes. */
  List<String> lines() {
    return layout() == TableSpec.Layout.STACKED
        ? List.of(average().heading(), average().spreadHeading(), "Rank")
        : List.of("");
  }

  /** The labels of the places that an algorithm takes on each line. */
  List<String> places(Column column) {
    if (layout() != TableSpec.Layout.SPLIT) {
      return List.of("");
    }
    boolean tested = view.controls().stream().anyMatch(c -> c.tested().contains(column.name()));
    return List.of(average().heading(), average().spreadHeading(), "Test")
        .subList(0, tested ? 3 : 2);
  }

  List<Entry> of(Column column, Instance instance, Indicator indicator, int line) {
    int width = places(column).size();
    return view.sample(column, instance, indicator)
        .map(sample -> entries(sample, line).subList(0, width))
        .orElse(List.of(Entry.spanning(line == 0 ? NO_RESULT : "", width)));
  }

  private List<Entry> entries(Sample sample, int line) {
    boolean best = view.isBest(sample);
    String mean = mean(sample);
    String marks = marks(sample);
    double spread = sample.spread(average());
    boolean hasDeviation = !Double.isNaN(spread);
    String deviation = hasDeviation ? view.spec().deviationStyle().format(spread) : NO_RESULT;
    return switch (layout()) {
      case STACKED ->
          List.of(
                  Entry.result(mean, "", best),
                  Entry.result(deviation, "", best),
                  Entry.result(Integer.toString(view.rank(sample)), marks, best))
              .subList(line, line + 1);
      case SPLIT ->
          List.of(
              Entry.result(mean, "", best),
              Entry.result(deviation, "", best),
              Entry.result("", marks, false));
      case INLINE ->
          List.of(Entry.result(hasDeviation ? mean + " (" + deviation + ")" : mean, marks, best));
      default -> List.of(Entry.result(mean, marks, best));
    };
  }

  String mean(Sample sample) {
    if (sample.feasibleRuns() == 0) {
      return INFEASIBLE;
    }
    NumberStyle style = Objects.requireNonNull(view.spec().meanStyles().get(sample.indicator()));
    return (sample.estimated() ? ESTIMATE : "")
        + style.format(sample.location(average()))
        + (sample.feasibleRuns() < sample.runs() ? PARTLY_FEASIBLE : "");
  }

  private String marks(Sample sample) {
    return view.controls().stream()
        .flatMap(control -> view.test(sample, control).map(t -> mark(t, control)).stream())
        .collect(Collectors.joining(" "))
        .strip();
  }

  private String mark(TestResult test, TableSpec.Control control) {
    String mark = test.outcome().mark(control);
    return view.spec().effectSize()
        ? mark + String.format(Locale.ROOT, "[%.2f]", test.a12())
        : mark;
  }

  private TableSpec.Average average() {
    return view.spec().average();
  }

  private TableSpec.Layout layout() {
    return view.spec().layout();
  }
}

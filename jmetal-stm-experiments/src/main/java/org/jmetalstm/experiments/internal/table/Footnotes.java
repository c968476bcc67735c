package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/** The notes under a table, which say how to read its marks and ranks. */
final class Footnotes {
  private static final int MOST_ROWS_NAMED = 12;

  private final TableView view;
  private final TableSpec spec;
  private final List<String> sentences = new ArrayList<>();

  /** The best of a row, which lost a test against a rival: it wins this share of pairs of runs. */
  private record Upset(Sample best, Column rival, double share) {}

  Footnotes(TableView view) {
    this.view = view;
    this.spec = view.spec();
  }

  List<String> sentences() {
    addStatistics();
    addTies();
    addFriedman();
    if (!spec.layout().isSummary()) {
      AcrossProblems.note(view).ifPresent(sentences::add);
      addUpsets();
    }
    return List.copyOf(sentences);
  }

  /** Says only what this table gives cause to wonder about. */
  private void addTies() {
    boolean totals =
        spec.layout() == TableSpec.Layout.TOTAL_RANKS
            || (!spec.layout().isSummary() && spec.footers().contains(TableSpec.Footer.RANKS));
    boolean tied = false;
    boolean tiedInPrint = false;
    for (Indicator indicator : spec.indicators()) {
      for (Instance instance : view.instances()) {
        List<Sample> row = view.row(instance, indicator);
        long ranks = row.stream().map(view::rank).distinct().count();
        tied |= ranks < row.size();
        tiedInPrint |= row.stream().map(new ResultEntries(view)::mean).distinct().count() < ranks;
      }
    }
    boolean tiedTotals =
        totals
            && spec.indicators().stream()
                .filter(indicator -> !view.completeInstances(indicator).isEmpty())
                .map(view::totalRanks)
                .anyMatch(sums -> Arrays.stream(sums).distinct().count() < sums.length);
    if (tiedInPrint && !spec.layout().isSummary()) {
      sentences.add("The " + average() + "s are compared before they are rounded.");
    }
    if (tiedTotals || (tied && (totals || spec.layout() == TableSpec.Layout.STACKED))) {
      sentences.add("Equal values share the better rank (1, 2, 2, 4).");
    }
    if (tied && showsFriedman()) {
      sentences.add(
          "In mean ranks, as Friedman's test requires, equal values share the mean of their places"
              + " (1, 2.5, 2.5, 4).");
    }
  }

  private void addUpsets() {
    List<Upset> upsets = new ArrayList<>();
    for (Sample sample : view.samples()) {
      for (TableSpec.Control control : view.controls()) {
        view.test(sample, control).flatMap(t -> upset(sample, control, t)).ifPresent(upsets::add);
      }
    }
    if (upsets.isEmpty()) {
      return;
    }
    List<String> cells = upsets.stream().map(upset -> name(upset.best())).distinct().toList();
    Upset first = upsets.get(0);
    sentences.add(
        String.format(
            Locale.ROOT,
            "The best %s is significantly worse than a rival for %s. The test goes by the order of"
                + " all the runs, %s: %s wins only %.0f%% of the pairs of runs against %s.",
            average(),
            cells.size() > MOST_ROWS_NAMED ? cells.size() + " results" : String.join(", ", cells),
            spec.average() == TableSpec.Average.MEAN
                ? "whereas a few outlying runs can decide a mean"
                : "not by the middle ones",
            name(first.best()),
            100 * first.share(),
            spec.label(first.rival())));
  }

  private Optional<Upset> upset(Sample sample, TableSpec.Control control, TestResult test) {
    return switch (test.outcome()) {
      case WORSE ->
          Optional.of(sample)
              .filter(view::isBest)
              .map(best -> new Upset(best, control.column(), test.a12()));
      case BETTER ->
          view.sample(control.column(), sample.cell().instance(), sample.indicator())
              .filter(view::isBest)
              .map(best -> new Upset(best, sample.cell().column(), 1 - test.a12()));
      case SIMILAR -> Optional.empty();
    };
  }

  private String name(Sample sample) {
    return spec.label(sample.cell().column())
        + " on "
        + sample.cell().instance().title().replace(", m =", " with m =")
        + (spec.indicators().size() > 1 ? " by " + sample.indicator() : "");
  }

  private boolean showsFriedman() {
    return !spec.layout().isSummary() && spec.footers().contains(TableSpec.Footer.FRIEDMAN);
  }

  private void addStatistics() {
    String test = TestResult.describe(spec);
    if (spec.layout() == TableSpec.Layout.PERFORMANCE_SCORES) {
      sentences.add(
          "A score is the number of the algorithms shown that are significantly better by "
              + test
              + ", averaged over the instances; smaller is better.");
    } else if (spec.layout() == TableSpec.Layout.TOTAL_RANKS) {
      sentences.add(
          "A total adds up the ranks of the " + average() + "s among the algorithms shown.");
    }
    if (!view.controls().isEmpty()) {
      sentences.add(
          "By "
              + test
              + ", "
              + view.controls().stream().map(this::marks).collect(Collectors.joining("; "))
              + ".");
    }
    if (spec.effectSize() && !view.controls().isEmpty()) {
      sentences.add(
          "In square brackets is Vargha and Delaney's A12, the chance that a run beats a run of the"
              + " control.");
    }
    view.powerlessness().ifPresent(sentences::add);
    if (spec.layout().isSummary()) {
      sentences.add("The best of each row is bold and shaded.");
    } else if (view.samples().stream().anyMatch(view::isBest)) {
      sentences.add(
          "The result with the best " + average() + " on each problem is bold and shaded.");
    }
    if (view.showsObjectives()
        && (!spec.layout().isSummary()
            || (spec.layout() == TableSpec.Layout.PERFORMANCE_SCORES
                && spec.by() == TableSpec.Grouping.OBJECTIVES))) {
      sentences.add("The number of objectives is m.");
    }
  }

  private void addFriedman() {
    if (!showsFriedman()) {
      return;
    }
    for (Indicator indicator : spec.indicators()) {
      sentences.add(
          Ranking.of(view, indicator)
              .map(
                  ranking ->
                      "Friedman's test on "
                          + indicator
                          + " over "
                          + ranking.problems()
                          + " instances gives p = "
                          + Ranking.format(ranking.pValue())
                          + "; post-hoc p-values are against "
                          + ranking.control().label()
                          + ", with Holm's correction.")
              .orElse(
                  "Friedman's test on " + indicator + " needs two algorithms on two instances."));
    }
  }

  private String average() {
    return Names.of(spec.average());
  }

  private String marks(TableSpec.Control control) {
    String name = spec.label(control.column());
    List<String> marks = control.marks().stream().filter(mark -> !mark.isEmpty()).toList();
    TableSpec.Control first = view.controls().get(0);
    if (!control.equals(first) && first.marks().get(2).isEmpty() == (marks.size() == 2)) {
      return Words.list(marks) + " mean the same against " + name;
    }
    return Words.list(marks)
        + (marks.size() == 2
            ? " mean significantly better and worse than "
            : " mean significantly better than, significantly worse than and similar to ")
        + name;
  }
}

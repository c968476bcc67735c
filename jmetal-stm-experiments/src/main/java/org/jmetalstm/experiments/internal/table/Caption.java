package org.jmetalstm.experiments.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/** Says how the figures of a table were made, and where the table falls short of its study. */
final class Caption {
  private static final int MOST_NAMES_LISTED = 12;

  private final TableView view;
  private final TableSpec spec;
  private final Plan plan;
  private final List<Sample> samples;
  private final List<String> sentences = new ArrayList<>();

  Caption(TableView view) {
    this.view = view;
    this.spec = view.spec();
    this.plan = view.results().plan();
    this.samples = view.samples();
  }

  List<String> sentences() {
    if (samples.stream().anyMatch(sample -> sample.cell().cut())) {
      sentences.add(
          "Trial on a budget cut to "
              + plan.maxEvaluations()
              + " evaluations a run, or three times the population if that is more: these are not"
              + " the study's results.");
    }
    addRuns();
    if (plan.study().scores() == null) {
      sentences.addAll(new EffortCaption(view).sentences());
    }
    addOmissions();
    sentences.addAll(new OriginCaption(view).sentences());
    sentences.addAll(new ScoringCaption(view).sentences());
    addCaveats();
    return List.copyOf(sentences);
  }

  private void addRuns() {
    Publication paper = plan.study().publication();
    boolean asPaper = paper == null || samples.stream().allMatch(s -> s.runs() == paper.runs());
    String subject =
        switch (spec.layout()) {
          case MEANS -> spec.average().heading() + " of ";
          case STACKED, INLINE, SPLIT ->
              spec.average().heading() + " and " + spec.average().spreadName() + " of ";
          case TOTAL_RANKS, PERFORMANCE_SCORES -> "Each result rests on ";
        };
    sentences.add(
        subject
            + runs()
            + (paper == null || asPaper ? "." : "; the paper has " + paper.runs() + "."));
  }

  /** One count; or the counts by column or by row, if they follow either; or their range. */
  private String runs() {
    var counts = samples.stream().mapToInt(Sample::runs).summaryStatistics();
    if (counts.getMin() == counts.getMax()) {
      return Names.count(counts.getMin(), "run");
    }
    return runsBy(sample -> spec.label(sample.cell().column()))
        .or(() -> runsBy(sample -> "m = " + sample.cell().instance().objectives()))
        .or(() -> runsBy(sample -> sample.cell().instance().tag()))
        .orElse(
            counts.getMin()
                + " to "
                + counts.getMax()
                + " runs, depending on the cell (the CSV files give each count)");
  }

  private Optional<String> runsBy(Function<Sample, String> part) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Sample sample : samples) {
      if (counts.computeIfAbsent(part.apply(sample), name -> sample.runs()) != sample.runs()) {
        return Optional.empty();
      }
    }
    if (counts.size() > MOST_NAMES_LISTED) {
      return Optional.empty();
    }
    SortedMap<Integer, List<String>> parts = new TreeMap<>(Comparator.reverseOrder());
    counts.forEach((name, runs) -> parts.computeIfAbsent(runs, n -> new ArrayList<>()).add(name));
    return Optional.of(
        parts.entrySet().stream()
            .map(e -> Names.count(e.getKey(), "run") + " (" + String.join(", ", e.getValue()) + ")")
            .collect(Collectors.joining(" or ")));
  }

  private void addOmissions() {
    List<String> absent =
        spec.columns().stream().filter(c -> !view.columns().contains(c)).map(spec::label).toList();
    if (!absent.isEmpty()) {
      sentences.add("Columns left out, for want of runs: " + String.join(", ", absent) + ".");
    }
    int shown = view.instances().size();
    if (shown < spec.instances().size()) {
      sentences.add(
          "It covers " + shown + " of the " + spec.instances().size() + " problem instances.");
    }
    boolean gaps = samples.size() < shown * view.columns().size() * spec.indicators().size();
    if (gaps && !spec.layout().isSummary()) {
      sentences.add("A dash in place of a " + average() + ": no runs.");
    }
    if (gaps
        && (spec.layout().isSummary()
            || spec.footers().contains(TableSpec.Footer.RANKS)
            || spec.footers().contains(TableSpec.Footer.FRIEDMAN))) {
      for (Indicator indicator : spec.indicators()) {
        sentences.add(
            "Totals of "
                + indicator
                + " cover only the "
                + Names.count(view.completeInstances(indicator).size(), "instance")
                + " with results in every column.");
      }
    }
  }

  private void addCaveats() {
    List<String> imported =
        view.columns().stream().filter(Column::isImported).map(spec::label).toList();
    if (!imported.isEmpty() && imported.size() < view.columns().size()) {
      sentences.add(
          "Read from files, with settings and budget unchecked: "
              + String.join(", ", imported)
              + ".");
    }
    boolean summary = spec.layout().isSummary();
    List<Sample> estimates = samples.stream().filter(Sample::estimated).toList();
    if (!estimates.isEmpty()) {
      double share =
          estimates.stream()
              .flatMap(sample -> sample.scores().values().stream())
              .filter(score -> score.value() > 0)
              .mapToDouble(score -> score.standardError() / score.value())
              .max()
              .orElse(0);
      sentences.add(
          (summary ? "Some HV values are" : "Values after " + ResultEntries.ESTIMATE + " are")
              + " Monte Carlo estimates; no run's standard error exceeds "
              + BigDecimal.valueOf(100 * share)
                  .round(new MathContext(2, RoundingMode.UP))
                  .stripTrailingZeros()
                  .toPlainString()
              + "% of its value.");
    }
    if (samples.stream().anyMatch(sample -> sample.feasibleRuns() < sample.runs())) {
      sentences.add("Runs that found no feasible point count as worst in ranks and tests.");
      if (!summary) {
        sentences.add(
            "A "
                + average()
                + " with "
                + ResultEntries.PARTLY_FEASIBLE
                + " leaves such runs out, and a cell marked "
                + ResultEntries.INFEASIBLE
                + " has no other.");
      }
    }
  }

  private String average() {
    return Names.of(spec.average());
  }
}

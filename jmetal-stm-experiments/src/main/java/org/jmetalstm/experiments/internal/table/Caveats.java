package org.jmetalstm.experiments.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/**
 * The notes that say where a table falls short of its study, and which values to read with care.
 */
final class Caveats {
  private final TableView view;
  private final TableSpec spec;
  private final List<Sample> samples;
  private final List<String> sentences = new ArrayList<>();

  Caveats(TableView view) {
    this.view = view;
    this.spec = view.spec();
    this.samples = view.samples();
  }

  List<String> sentences() {
    addOmissions();
    if (samples.size()
        < view.instances().size() * view.columns().size() * spec.indicators().size()) {
      addGaps();
    }
    addEstimates();
    addInfeasible();
    if (samples.stream().anyMatch(Sample::missesReferencePoint)) {
      sentences.add("HV is 0 where no point beats the reference point.");
    }
    if (samples.stream().anyMatch(new ScoringTerms(view.results())::isEmpirical)) {
      sentences.add(
          "The reference is empirical: it comes from the runs, and the values change with those"
              + " included.");
    }
    return sentences;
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
          "The table covers "
              + shown
              + " of the "
              + spec.instances().size()
              + " problem instances.");
    }
  }

  private void addGaps() {
    boolean summary = spec.layout().isSummary();
    if (!summary) {
      sentences.add("A dash in place of a " + Names.of(spec.average()) + ": no runs.");
    }
    Set<TableSpec.Footer> footers = summary ? Set.of() : spec.footers();
    if (!summary
        && !footers.contains(TableSpec.Footer.RANKS)
        && !footers.contains(TableSpec.Footer.FRIEDMAN)) {
      return;
    }
    for (Indicator indicator : spec.indicators()) {
      sentences.add(
          (summary ? "The figures for " : "The ranks at the foot for ")
              + indicator
              + " cover only the "
              + Names.count(view.completeInstances(indicator).size(), "instance")
              + " with results in every column.");
    }
    if (footers.contains(TableSpec.Footer.COUNTS) && !view.controls().isEmpty()) {
      sentences.add("The totals of the marks count every mark shown.");
    }
  }

  private void addEstimates() {
    List<Sample> estimates = samples.stream().filter(Sample::estimated).toList();
    if (estimates.isEmpty()) {
      return;
    }
    double share =
        estimates.stream()
            .flatMap(sample -> sample.scores().values().stream())
            .filter(score -> score.value() > 0)
            .mapToDouble(score -> score.standardError() / score.value())
            .max()
            .orElse(0);
    sentences.add(
        (spec.layout().isSummary()
                ? "Some HV values are"
                : "Values after " + ResultEntries.ESTIMATE + " are")
            + " Monte Carlo estimates; no run's standard error exceeds "
            + BigDecimal.valueOf(100 * share)
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString()
            + "% of its value.");
  }

  private void addInfeasible() {
    if (samples.stream().allMatch(sample -> sample.feasibleRuns() == sample.runs())) {
      return;
    }
    sentences.add("Runs that found no feasible point count as worst in ranks and tests.");
    if (!spec.layout().isSummary()) {
      sentences.add(
          "A "
              + Names.of(spec.average())
              + " with "
              + ResultEntries.PARTLY_FEASIBLE
              + " leaves such runs out, and a cell marked "
              + ResultEntries.INFEASIBLE
              + " has no other.");
    }
  }
}

package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table: what was measured, beside what was published.
 *
 * @param publishedMean the printed digits, or empty, as is {@code publishedDeviation}
 * @param verdict null if the cell has no published figure
 */
public record ComparedCell(
    String table,
    Sample sample,
    String publishedMean,
    String publishedDeviation,
    @Nullable Verdict verdict,
    String note) {

  private static final List<String> HEADER =
      List.of(
          "table",
          "problem",
          "objectives",
          "algorithm",
          "indicator",
          "runs",
          "mean",
          "std",
          "published_mean",
          "published_std",
          "verdict",
          "note");

  /** Every measured cell of the selected tables, in their order. */
  public static List<ComparedCell> of(Results results) {
    Publication paper = results.plan().study().publication();
    PublishedFigures figures = paper == null ? null : new PublishedFigures(paper);
    List<ComparedCell> comparisons = new ArrayList<>();
    for (TableSpec table : results.plan().tables()) {
      for (Sample sample : samples(table, results)) {
        comparisons.add(
            paper == null || figures == null
                ? new ComparedCell(table.id(), sample, "", "", null, "")
                : compare(table.id(), sample, paper, figures));
      }
    }
    return comparisons;
  }

  private static List<Sample> samples(TableSpec table, Results results) {
    List<Sample> samples = new ArrayList<>();
    if (!table.layout().isSummary()) {
      for (Indicator indicator : table.indicators()) {
        for (Instance instance : table.instances()) {
          table
              .columns()
              .forEach(c -> results.sample(c, instance, indicator).ifPresent(samples::add));
        }
      }
    }
    return samples;
  }

  private static ComparedCell compare(
      String table, Sample sample, Publication paper, PublishedFigures figures) {
    Cell cell = sample.cell();
    if (cell.cut()) {
      return new ComparedCell(table, sample, "", "", Verdict.NOT_COMPARABLE, "the budget was cut");
    }
    var figure =
        figures.find(table, cell.column(), cell.instance(), sample.indicator()).orElse(null);
    if (figure == null) {
      return new ComparedCell(table, sample, "", "", null, "no published figure is at hand");
    }
    if (paper.addedInstances().contains(cell.instance().tag())) {
      return new ComparedCell(
          table, sample, "", "", Verdict.NOT_COMPARABLE, "this instance is not the paper's");
    }
    List<String> reasons = new ArrayList<>();
    if (figure.isSuspect()) {
      reasons.add(figure.note());
    }
    paper.exclusions().stream()
        .filter(exclusion -> exclusion.cells().contains(cell.column(), cell.instance()))
        .forEach(exclusion -> reasons.add(exclusion.reason()));
    if (!reasons.isEmpty()) {
      String note = String.join("; ", reasons);
      return new ComparedCell(
          table, sample, figure.mean(), figure.deviation(), Verdict.NOT_COMPARABLE, note);
    }
    double deviation =
        figure.deviation().isEmpty() ? Double.NaN : Double.parseDouble(figure.deviation());
    Verdict verdict =
        Verdict.of(
            sample.indicator(),
            new Verdict.Summary(sample.mean(), sample.deviation(), sample.runs()),
            new Verdict.Summary(Double.parseDouble(figure.mean()), deviation, paper.runs()));
    String note = sample.estimated() ? "the measured HV is an estimate" : "";
    return new ComparedCell(table, sample, figure.mean(), figure.deviation(), verdict, note);
  }

  static String csv(List<ComparedCell> comparisons) {
    return Csv.line(HEADER) + Csv.of(comparisons.stream().map(ComparedCell::fields).toList());
  }

  private List<String> fields() {
    Cell cell = sample.cell();
    return List.of(
        table,
        cell.instance().name(),
        cell.instance().objectivesText(),
        cell.column().name(),
        sample.indicator().label(),
        Integer.toString(sample.runs()),
        Csv.number(sample.mean()),
        Csv.number(sample.deviation()),
        publishedMean,
        publishedDeviation,
        verdict == null ? "" : Names.of(verdict),
        note);
  }
}

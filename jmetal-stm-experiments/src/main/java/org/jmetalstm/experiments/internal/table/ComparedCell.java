package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.study.Publication;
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

  private static final NumberStyle MEAN = NumberStyle.parse("0.0000E0");
  private static final NumberStyle DEVIATION = NumberStyle.parse("0.0E0");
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

  /** Every measured cell of a table with a row for each problem, by indicator. */
  static List<ComparedCell> of(TableView view, @Nullable PublishedFigures figures) {
    Publication paper = view.results().plan().study().publication();
    String table = view.spec().id();
    return view.spec().indicators().stream()
        .flatMap(
            indicator ->
                view.instances().stream().flatMap(row -> view.row(row, indicator).stream()))
        .map(
            sample ->
                paper == null || figures == null
                    ? new ComparedCell(table, sample, "", "", null, "")
                    : compare(table, sample, paper, figures))
        .toList();
  }

  public Column column() {
    return sample.cell().column();
  }

  /** The mean, with the standard deviation in brackets. */
  public String measuredText() {
    if (sample.feasibleRuns() == 0) {
      return ResultEntries.INFEASIBLE;
    }
    return MEAN.format(sample.mean())
        + (Double.isNaN(sample.deviation())
            ? ""
            : " (" + DEVIATION.format(sample.deviation()) + ")");
  }

  /** The same as printed; empty if there is no published figure. */
  public String publishedText() {
    return publishedMean + (publishedDeviation.isEmpty() ? "" : " (" + publishedDeviation + ")");
  }

  /** NaN if there is none. */
  double published() {
    return publishedMean.isEmpty() ? Double.NaN : Double.parseDouble(publishedMean);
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
            new Verdict.Moments(sample.mean(), sample.deviation(), sample.runs()),
            new Verdict.Moments(Double.parseDouble(figure.mean()), deviation, paper.runs()));
    String note = sample.estimated() ? "the measured HV is an estimate" : "";
    return new ComparedCell(table, sample, figure.mean(), figure.deviation(), verdict, note);
  }

  public static String csv(List<ComparedCell> comparisons) {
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

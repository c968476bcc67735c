package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.table;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.statistics.Friedman;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Standing;

/** The part of the first page that shows where measured and published results part. */
final class HtmlPublished {
  private final List<ComparedCell> cells;
  private final List<ComparedCell> comparable;

  HtmlPublished(List<ComparedCell> cells) {
    this.cells = cells;
    comparable =
        cells.stream()
            .filter(cell -> cell.verdict() != null && cell.verdict() != Verdict.NOT_COMPARABLE)
            .toList();
  }

  static boolean hasFigures(List<ComparedCell> cells) {
    return cells.stream().anyMatch(cell -> !cell.publishedMean().isEmpty());
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "Of %s that can be compared, the measured mean agrees with the published one in %d, is"
            + " better in %d and is worse in %d.",
        Names.count(comparable.size(), "table cell"),
        with(Verdict.AGREES, comparable).count(),
        with(Verdict.BETTER, comparable).count(),
        with(Verdict.WORSE, comparable).count());
  }

  String details(List<Standing> standings) {
    return "<h2>Measured beside published</h2><p>The number of table cells with each verdict. A"
        + " mean agrees if it is within three standard errors of the published one, or"
        + " within 10% of a published IGD or 0.5% of a published HV.</p>"
        + verdicts()
        + standings.stream().map(this::ranks).collect(Collectors.joining())
        + differences();
  }

  private String verdicts() {
    Collection<List<ComparedCell>> columns =
        cells.stream()
            .filter(cell -> cell.verdict() != null)
            .collect(
                Collectors.groupingBy(
                    c -> column(c).name(), LinkedHashMap::new, Collectors.toList()))
            .values();
    return table(
        "",
        Stream.concat(Stream.of("Algorithm"), Arrays.stream(Verdict.values()).map(Names::of)),
        columns.stream().map(HtmlPublished::verdictRow));
  }

  private static String verdictRow(List<ComparedCell> own) {
    StringBuilder html = new StringBuilder(element("th", column(own.get(0)).label()));
    for (Verdict verdict : Verdict.values()) {
      long count = with(verdict, own).count();
      html.append(wrap("td", count > 0 ? Names.of(verdict) : "quiet", Long.toString(count)));
    }
    return html.toString();
  }

  /** Both rankings cover the same algorithms, and the rows in which all of them are comparable. */
  private String ranks(Standing standing) {
    Map<String, ComparedCell> byKey = new HashMap<>();
    comparable.stream()
        .filter(cell -> cell.sample().indicator().equals(standing.indicator()))
        .filter(cell -> standing.tables().contains(cell.table()))
        .forEach(cell -> byKey.putIfAbsent(cell.sample().cell().key(), cell));
    List<Column> columns =
        standing.competitors().stream()
            .map(Standing.Competitor::column)
            .filter(column -> byKey.values().stream().anyMatch(cell -> column(cell).equals(column)))
            .toList();
    List<List<ComparedCell>> rows =
        standing.lines().stream()
            .map(
                line ->
                    columns.stream()
                        .flatMap(c -> Stream.ofNullable(byKey.get(Cell.key(c, line.instance()))))
                        .toList())
            .filter(row -> row.size() == columns.size())
            .toList();
    if (columns.size() < 2 || rows.isEmpty()) {
      return "";
    }
    return element("h3", "Mean ranks by " + HtmlStandings.name(standing))
        + element(
            "p",
            "Over the "
                + Names.count(rows.size(), "instance")
                + " on which every cell is comparable. Published means that print alike are tied.")
        + table(
            "",
            Stream.concat(Stream.of(""), columns.stream().map(Column::label)),
            Stream.of(
                rankRow("Measured", rows, cell -> cell.sample().mean()),
                rankRow("Published", rows, HtmlPublished::published)));
  }

  private static String rankRow(
      String name, List<List<ComparedCell>> rows, ToDoubleFunction<ComparedCell> mean) {
    double[][] losses =
        rows.stream()
            .map(row -> row.stream().mapToDouble(c -> loss(c, mean.applyAsDouble(c))).toArray())
            .toArray(double[][]::new);
    double[] ranks = new Friedman(losses).meanRanks();
    double best = Arrays.stream(ranks).min().orElseThrow();
    return element("th", name)
        + Arrays.stream(ranks)
            .mapToObj(
                rank ->
                    wrap(
                        "td", rank == best ? "best" : "", String.format(Locale.ROOT, "%.2f", rank)))
            .collect(Collectors.joining());
  }

  /** A cell without a feasible run is the worst. */
  private static double loss(ComparedCell cell, double mean) {
    return Double.isNaN(mean) ? Double.MAX_VALUE : cell.sample().indicator().loss(mean);
  }

  private String differences() {
    List<ComparedCell> parting =
        Stream.of(Verdict.WORSE, Verdict.BETTER)
            .flatMap(
                verdict ->
                    with(verdict, comparable)
                        .sorted(Comparator.comparingDouble(cell -> -Math.abs(change(cell)))))
            .toList();
    return parting.isEmpty()
        ? ""
        : "<h3>Cells that do not agree</h3><p>The worse ones come first, by the size of the"
            + " difference.</p>"
            + table(
                "",
                Stream.of(
                    "Problem",
                    "Algorithm",
                    "Table",
                    "Indicator",
                    "Runs",
                    "Measured",
                    "Published",
                    "Difference",
                    "Verdict"),
                parting.stream().map(HtmlPublished::differenceRow));
  }

  private static String differenceRow(ComparedCell cell) {
    Sample sample = cell.sample();
    String verdict = Names.of(Objects.requireNonNull(cell.verdict()));
    double change = change(cell);
    return wrap("th", "", link(sample.cell().instance()))
        + element("th", column(cell).label())
        + wrap("td", "", link("table/" + cell.table(), cell.table()))
        + Stream.of(
                sample.indicator().label(),
                Integer.toString(sample.runs()),
                HtmlTables.measured(sample),
                cell.publishedMean(),
                Double.isFinite(change) ? String.format(Locale.ROOT, "%+.1f%%", 100 * change) : "–")
            .map(text -> element("td", text))
            .collect(Collectors.joining())
        + wrap("td", verdict, verdict);
  }

  private static double change(ComparedCell cell) {
    return cell.sample().mean() / published(cell) - 1;
  }

  private static double published(ComparedCell cell) {
    return Double.parseDouble(cell.publishedMean());
  }

  private static Stream<ComparedCell> with(Verdict verdict, List<ComparedCell> cells) {
    return cells.stream().filter(cell -> cell.verdict() == verdict);
  }

  private static Column column(ComparedCell cell) {
    return cell.sample().cell().column();
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.statistics.Friedman;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.TableSpec;

/**
 * Who wins one table by one indicator, here and in the paper. Both mean ranks cover the rows in
 * which every column has a measured and a printed mean. A suspect figure counts as it is printed,
 * since the paper's conclusion rests on it; so where the paper's table is whole, the measured ranks
 * are those of the table's own {@link Ranking}.
 *
 * @param instances the number of those rows
 */
public record Contest(TableSpec table, Indicator indicator, int instances, List<Place> places) {
  /**
   * The mean ranks of one column.
   *
   * @param added whether the paper lacks the column; its measured means then stand among the
   *     printed
   */
  public record Place(Column column, boolean added, double measured, double published) {}

  /** Empty without such a row, or with fewer than two columns. */
  static Optional<Contest> of(
      TableView view, Indicator indicator, List<ComparedCell> cells, Publication paper) {
    List<Column> columns = view.columns();
    Predicate<Column> added = column -> !paper.columns().contains(column);
    ToDoubleFunction<ComparedCell> printed =
        cell ->
            added.test(cell.column())
                ? (cell.sample().feasibleRuns() == 0
                    ? Double.POSITIVE_INFINITY
                    : indicator.loss(cell.sample().mean()))
                : indicator.loss(cell.published());
    List<List<ComparedCell>> rows =
        cells.stream()
            .filter(
                cell ->
                    cell.sample().indicator().equals(indicator)
                        && !Double.isNaN(printed.applyAsDouble(cell)))
            .collect(Collectors.groupingBy(cell -> cell.sample().cell().instance().tag()))
            .values()
            .stream()
            .filter(row -> row.size() == columns.size())
            .toList();
    if (rows.isEmpty() || columns.size() < 2 || columns.stream().allMatch(added)) {
      return Optional.empty();
    }
    double[] measured = meanRanks(rows, cell -> view.rank(cell.sample()));
    double[] published = meanRanks(rows, printed);
    List<Place> places =
        IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    new Place(
                        columns.get(i), added.test(columns.get(i)), measured[i], published[i]))
            .toList();
    return Optional.of(new Contest(view.spec(), indicator, rows.size(), places));
  }

  private static double[] meanRanks(
      List<List<ComparedCell>> rows, ToDoubleFunction<ComparedCell> loss) {
    return new Friedman(
            rows.stream()
                .map(row -> row.stream().mapToDouble(loss).toArray())
                .toArray(double[][]::new))
        .meanRanks();
  }

  /** Those with the best mean rank, by {@link Place#measured} or {@link Place#published}. */
  public List<Place> leaders(ToDoubleFunction<Place> rank) {
    double best = places.stream().mapToDouble(rank).min().orElseThrow();
    return places.stream().filter(place -> rank.applyAsDouble(place) == best).toList();
  }

  /** Whether a control of the table is among the leaders. In a paper's tables those are its own. */
  public boolean controlLeads(ToDoubleFunction<Place> rank) {
    return leaders(rank).stream().anyMatch(this::isControl);
  }

  boolean isControl(Place place) {
    return table.controls().stream().anyMatch(control -> control.column().equals(place.column()));
  }
}

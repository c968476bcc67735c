package org.jmetalstm.experiments.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.statistics.Friedman;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.support.Csv;

/**
 * Friedman's test over the rows of a table in which every column has a result.
 *
 * @param control what the post-hoc test compares with: the table's first control, or else the
 *     column with the best mean rank
 * @param criticalDifference Nemenyi's, at the level {@code alpha}
 */
public record Ranking(
    String table,
    Indicator indicator,
    int problems,
    double pValue,
    double alpha,
    double criticalDifference,
    Place control,
    List<Place> places) {
  /**
   * One column.
   *
   * @param pValue against the control, with Holm's correction
   */
  public record Place(String name, String label, double meanRank, double pValue) {}

  /** Empty with fewer than two columns or two complete rows. */
  static Optional<Ranking> of(TableView view, Indicator indicator) {
    List<Column> columns = view.columns();
    double[][] ranks = view.completeRanks(indicator);
    if (columns.size() < 2 || ranks.length < 2) {
      return Optional.empty();
    }
    Friedman test = new Friedman(ranks);
    double[] means = test.meanRanks();
    int control =
        view.controls().isEmpty()
            ? IntStream.range(0, means.length)
                .reduce((a, b) -> means[b] < means[a] ? b : a)
                .orElseThrow()
            : columns.indexOf(view.controls().get(0).column());
    double[] pValues = test.pValuesAgainst(control);
    List<Place> places =
        IntStream.range(0, means.length)
            .mapToObj(
                i ->
                    new Place(
                        columns.get(i).name(),
                        view.spec().label(columns.get(i)),
                        means[i],
                        pValues[i]))
            .toList();
    return Optional.of(
        new Ranking(
            view.spec().id(),
            indicator,
            ranks.length,
            test.pValue(),
            view.spec().alpha(),
            test.criticalDifference(view.spec().alpha()),
            places.get(control),
            places));
  }

  /** Takes one id, or several with commas between. */
  public static String nameTables(String ids) {
    return (ids.contains(",") ? "Tables " : "Table ") + ids;
  }

  /** Such as "5% level". */
  public static String level(double alpha) {
    return percent(alpha) + " level";
  }

  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** A p-value as tables print it. */
  public static String format(double p) {
    return p < 0.001 ? NumberStyle.parse("0.0E0").format(p) : String.format(Locale.ROOT, "%.3f", p);
  }

  public static String csv(List<Ranking> rankings) {
    StringBuilder text =
        new StringBuilder(
            "table,indicator,problems,p_friedman,critical_difference,control,algorithm,mean_rank,p_holm\n");
    for (Ranking ranking : rankings) {
      ranking.places.forEach(place -> text.append(Csv.line(ranking.record(place))));
    }
    return text.toString();
  }

  private List<String> record(Place place) {
    return List.of(
        table,
        indicator.label(),
        Integer.toString(problems),
        Csv.number(pValue),
        Csv.number(criticalDifference),
        control.name(),
        place.name(),
        Csv.number(place.meanRank()),
        place.equals(control) ? "" : Csv.number(place.pValue()));
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.experiments.internal.statistics.SignedRank;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/**
 * The signed-rank test of one column against a control, which pairs their averages by problem.
 *
 * @param test its positive differences are those in the column's favour
 * @param pValue after the table's correction, for which the columns of one control are a family
 */
record AcrossProblems(
    Indicator indicator,
    Column control,
    Column column,
    SignedRank test,
    double pValue,
    boolean powerless) {
  /** Empty unless the table's footer asks for them. */
  static List<AcrossProblems> of(TableView view) {
    List<AcrossProblems> all = new ArrayList<>();
    if (view.spec().footers().contains(TableSpec.Footer.SIGNED_RANK)) {
      for (Indicator indicator : view.spec().indicators()) {
        view.controls().forEach(control -> all.addAll(family(view, indicator, control)));
      }
    }
    return all;
  }

  private static List<AcrossProblems> family(
      TableView view, Indicator indicator, TableSpec.Control control) {
    Map<Column, SignedRank> tests = new LinkedHashMap<>();
    for (Column column : view.columns()) {
      double[] gains =
          view.instances().stream()
              .flatMap(
                  row ->
                      view
                          .sample(column, row, indicator)
                          .flatMap(
                              own ->
                                  view.sample(control.column(), row, indicator)
                                      .map(other -> gain(view.merit(own), view.merit(other))))
                          .stream())
              .mapToDouble(Double::doubleValue)
              .toArray();
      if (control.tested().contains(column.name()) && gains.length > 0) {
        tests.put(column, SignedRank.test(gains));
      }
    }
    TableSpec spec = view.spec();
    double[] adjusted =
        TestResult.adjust(spec, tests.values().stream().mapToDouble(SignedRank::pValue));
    double[] smallest =
        TestResult.adjust(spec, tests.values().stream().mapToDouble(SignedRank::smallestPValue));
    List<AcrossProblems> family = new ArrayList<>();
    tests.forEach(
        (column, test) -> {
          int i = family.size();
          family.add(
              new AcrossProblems(
                  indicator,
                  control.column(),
                  column,
                  test,
                  adjusted[i],
                  smallest[i] >= spec.alpha()));
        });
    return family;
  }

  /** Finding feasible points more often outweighs any difference in the average. */
  private static double gain(double[] own, double[] other) {
    if (own[0] != other[0]) {
      return (other[0] - own[0]) * Double.POSITIVE_INFINITY;
    }
    return Arrays.equals(own, other) ? 0 : other[1] - own[1];
  }

  /** Such as "52.5/2.5". */
  String sums() {
    return (test.positive() + "/" + test.negative()).replace(".0", "");
  }

  static Optional<String> note(TableView view) {
    List<AcrossProblems> all = of(view);
    long powerless = all.stream().filter(AcrossProblems::powerless).count();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "R+ and R− are the rank sums for the column and for the control in Wilcoxon's"
                + " signed-rank test of the "
                + Names.of(view.spec().average())
                + "s across the problems"
                + (view.spec().correction() == TableSpec.Correction.HOLM
                    ? ", with Holm's correction."
                    : ".")
                + (powerless == 0
                    ? ""
                    : " Too few problems differ for "
                        + (powerless == all.size() ? "it" : powerless + " of these tests")
                        + " to reach the "
                        + Ranking.level(view.spec().alpha())
                        + "."));
  }
}

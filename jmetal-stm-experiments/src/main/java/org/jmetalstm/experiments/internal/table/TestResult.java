package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.statistics.Comparison;
import org.jmetalstm.experiments.internal.statistics.Holm;
import org.jmetalstm.experiments.internal.statistics.KolmogorovSmirnov;
import org.jmetalstm.experiments.internal.statistics.RankSum;
import org.jmetalstm.experiments.internal.study.TableSpec;

/**
 * A two-sided test of one sample against another.
 *
 * @param pValue after any correction
 * @param a12 Vargha and Delaney's probability that a run of the first sample is the better
 */
record TestResult(Significance outcome, double pValue, double a12) {
  /** Three runs against three give an exact p-value of 0.1 at best. */
  static final int FEWEST_RUNS = 4;

  static final String FEW_RUNS =
      "With fewer than " + FEWEST_RUNS + " runs the test can seldom show a difference.";

  /** Names the table's test, to follow "by". */
  static String describe(TableSpec spec) {
    return (spec.test() == TableSpec.SignificanceTest.RANK_SUM
            ? "Wilcoxon's rank-sum test"
            : "the Kolmogorov-Smirnov test")
        + " (two-sided, "
        + Math.round(100 * Significance.LEVEL)
        + "% level"
        + (spec.correction() == TableSpec.Correction.HOLM
            ? ", Holm's correction within each row)"
            : ")");
  }

  /** Tests a family of pairs, which the table's correction treats as one. */
  static List<TestResult> of(TableSpec spec, List<Pair> family) {
    List<Comparison> comparisons = family.stream().map(pair -> pair.compare(spec.test())).toList();
    double[] raw = comparisons.stream().mapToDouble(Comparison::pValue).toArray();
    double[] adjusted = spec.correction() == TableSpec.Correction.HOLM ? Holm.adjust(raw) : raw;
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < raw.length; i++) {
      int verdict =
          new Comparison(adjusted[i], comparisons.get(i).direction())
              .verdict(Significance.LEVEL, /* lowerIsBetter= */ true);
      Significance outcome =
          verdict == 0
              ? Significance.SIMILAR
              : verdict > 0 ? Significance.BETTER : Significance.WORSE;
      Pair pair = family.get(i);
      results.add(
          new TestResult(
              outcome, adjusted[i], RankSum.a12(pair.other().losses(), pair.sample().losses())));
    }
    return results;
  }

  /** A sample, and the one that it is tested against. */
  record Pair(Sample sample, Sample other) {
    private Comparison compare(TableSpec.SignificanceTest test) {
      return switch (test) {
        case RANK_SUM -> RankSum.test(sample.losses(), other.losses());
        case KOLMOGOROV_SMIRNOV -> KolmogorovSmirnov.test(sample.losses(), other.losses());
      };
    }
  }
}

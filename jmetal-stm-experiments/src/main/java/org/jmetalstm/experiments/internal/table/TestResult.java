package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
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
 * @param powerless whether so few runs could not differ significantly, however far apart they lay
 */
record TestResult(Significance outcome, double pValue, double a12, boolean powerless) {
  /** Names the table's test, to follow "by". */
  static String describe(TableSpec spec) {
    return (spec.test() == TableSpec.SignificanceTest.RANK_SUM
            ? "Wilcoxon's rank-sum test"
            : "the Kolmogorov-Smirnov test")
        + " (two-sided, "
        + Ranking.level(spec.alpha())
        + (spec.correction() == TableSpec.Correction.HOLM
            ? ", Holm's correction within each row)"
            : ")");
  }

  /** Tests a family of pairs, which the table's correction treats as one. */
  static List<TestResult> of(TableSpec spec, List<Pair> family) {
    List<Comparison> comparisons = family.stream().map(pair -> pair.compare(spec.test())).toList();
    double[] adjusted = adjust(spec, comparisons.stream().mapToDouble(Comparison::pValue));
    double[] smallest = adjust(spec, family.stream().mapToDouble(Pair::smallestPValue));
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      int direction = adjusted[i] < spec.alpha() ? comparisons.get(i).direction() : 0;
      Pair pair = family.get(i);
      results.add(
          new TestResult(
              direction == 0
                  ? Significance.SIMILAR
                  : direction < 0 ? Significance.BETTER : Significance.WORSE,
              adjusted[i],
              RankSum.a12(pair.other().losses(), pair.sample().losses()),
              direction == 0 && smallest[i] >= spec.alpha()));
    }
    return results;
  }

  /** The p-values of one family, after the table's correction. */
  static double[] adjust(TableSpec spec, DoubleStream pValues) {
    double[] raw = pValues.toArray();
    return spec.correction() == TableSpec.Correction.HOLM ? Holm.adjust(raw) : raw;
  }

  /** A sentence that says so, if some tests of these families had too few runs to reject. */
  static Optional<String> powerlessness(TableSpec spec, List<List<TestResult>> families) {
    long powerless = families.stream().flatMap(List::stream).filter(TestResult::powerless).count();
    if (powerless == 0) {
      return Optional.empty();
    }
    IntSummaryStatistics sizes = families.stream().mapToInt(List::size).summaryStatistics();
    int divisor = spec.correction() == TableSpec.Correction.HOLM ? sizes.getMax() : 1;
    int runs = 2;
    while (divisor * Comparison.smallestPValue(runs, runs) >= spec.alpha()) {
      runs++;
    }
    return Optional.of(
        (powerless == sizes.getSum()
                ? "These tests"
                : powerless + " of the " + sizes.getSum() + " tests")
            + " cannot show a difference, however large it is: that takes "
            + runs
            + " runs of each algorithm.");
  }

  /** A sample, and the one that it is tested against. */
  record Pair(Sample sample, Sample other) {
    private Comparison compare(TableSpec.SignificanceTest test) {
      return switch (test) {
        case RANK_SUM -> RankSum.test(sample.losses(), other.losses());
        case KOLMOGOROV_SMIRNOV -> KolmogorovSmirnov.test(sample.losses(), other.losses());
      };
    }

    private double smallestPValue() {
      return Comparison.smallestPValue(sample.runs(), other.runs());
    }
  }
}

package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The Wilcoxon rank-sum (Mann-Whitney) test and its effect size. Commons Math's version corrects
 * neither for ties nor for continuity, and has no exact form.
 */
public final class RankSum {
  /** As many as 50 runs against 50 have. */
  private static final int MOST_PAIRS_FOR_EXACT = 2_500;

  /** If most values are equal, the few others decide, and the approximation is poor for longer. */
  private static final int MOST_PAIRS_IF_MOSTLY_TIED = 10_000;

  private record Sizes(int smaller, int larger) {}

  /** A study makes thousands of tests with the same sizes and no ties. */
  private static final Map<Sizes, double[]> UNTIED = new ConcurrentHashMap<>();

  private RankSum() {}

  /**
   * Tests two-sidedly. For small samples the p-value is exact: the share of all ways to deal out
   * the values, ties included, that put U at least as far from its mean. Larger ones get the normal
   * approximation with tie and continuity corrections.
   */
  public static Comparison test(double[] first, double[] second) {
    long pairs = (long) first.length * second.length;
    long lead = Math.round(2 * wins(first, second)) - pairs;
    int[] ties = Samples.tieSizes(Samples.pool(first, second));
    int size = first.length + second.length;
    boolean mostlyTied = Arrays.stream(ties).anyMatch(tie -> 2 * tie > size);
    if (pairs > (mostlyTied ? MOST_PAIRS_IF_MOSTLY_TIED : MOST_PAIRS_FOR_EXACT)) {
      return new Comparison(approximatePValue(first, second), Long.signum(lead));
    }
    int smaller = Math.min(first.length, second.length);
    Sizes sizes = new Sizes(smaller, size - smaller);
    double[] ways =
        ties.length == size ? UNTIED.computeIfAbsent(sizes, s -> ways(s, ties)) : ways(sizes, ties);
    return new Comparison(RandomSum.shareBeyond(ways, lead), Long.signum(lead));
  }

  /**
   * Vargha and Delaney's A12: how likely a first value exceeds a second one, ties counting half.
   */
  public static double a12(double[] first, double[] second) {
    return wins(first, second) / ((double) first.length * second.length);
  }

  static double approximatePValue(double[] first, double[] second) {
    double pairs = (double) first.length * second.length;
    double size = (double) first.length + second.length;
    double excess = Math.abs(wins(first, second) - pairs / 2) - 0.5;
    if (excess <= 0) {
      return 1;
    }
    double variance =
        pairs * Ranks.scatter(Ranks.average(Samples.pool(first, second))) / (size * (size - 1));
    return Normal.twoSidedTail(excess / Math.sqrt(variance));
  }

  /** Mann and Whitney's U. */
  private static double wins(double[] first, double[] second) {
    Samples.check(first);
    double[] sorted = Samples.sorted(second);
    return Arrays.stream(first)
        .map(
            value ->
                (Samples.countBelow(sorted, value, false) + Samples.countBelow(sorted, value, true))
                    / 2.0)
        .sum();
  }

  /**
   * In how many ways the smaller sample gets each value of 2U. The groups of equal values are dealt
   * out from the lowest; each value that it takes beats those left to the other sample before, and
   * ties with those left now.
   */
  private static double[] ways(Sizes sizes, int[] ties) {
    double[][] byTaken = new double[sizes.smaller + 1][2 * sizes.smaller * sizes.larger + 1];
    byTaken[0][0] = 1;
    int dealt = 0;
    for (int tie : ties) {
      for (int taken = Math.min(dealt, sizes.smaller);
          taken >= Math.max(0, dealt - sizes.larger);
          taken--) {
        int left = dealt - taken;
        int fewest = Math.max(1, left + tie - sizes.larger);
        for (int more = fewest; more <= Math.min(tie, sizes.smaller - taken); more++) {
          double choices = CombinatoricsUtils.binomialCoefficientDouble(tie, more);
          int gain = more * (2 * left + tie - more);
          for (int doubled = 0; doubled <= 2 * taken * left; doubled++) {
            byTaken[taken + more][doubled + gain] += choices * byTaken[taken][doubled];
          }
        }
      }
      dealt += tie;
    }
    return byTaken[sizes.smaller];
  }
}

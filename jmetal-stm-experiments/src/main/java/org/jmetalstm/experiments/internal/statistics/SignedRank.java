package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wilcoxon's signed-rank test of paired differences, two-sided. Commons Math's version ranks zeros
 * as negative, and its exact form ignores ties and tries all 2<sup>n</sup> signs.
 *
 * @param positive the sum of the ranks of the positive differences, by their size
 * @param pairs the number of differences that are not 0, since only those count
 */
public record SignedRank(double positive, double negative, int pairs, double pValue) {
  private static final int MOST_PAIRS_FOR_EXACT = 200;

  /** Exact, ties included, for up to 200 differences; beyond, by the normal approximation. */
  public static SignedRank test(double[] differences) {
    Samples.check(differences);
    double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
    if (signed.length == 0) {
      return new SignedRank(0, 0, 0, 1);
    }
    double[] ranks = Ranks.average(Arrays.stream(signed).map(Math::abs).toArray());
    double positive =
        IntStream.range(0, ranks.length).mapToDouble(i -> signed[i] > 0 ? ranks[i] : 0).sum();
    double negative = Arrays.stream(ranks).sum() - positive;
    double pValue =
        ranks.length <= MOST_PAIRS_FOR_EXACT
            ? RandomSum.tail(
                Arrays.stream(Ranks.doubled(ranks))
                    .mapToObj(rank -> new int[] {rank, -rank})
                    .toList(),
                Math.round(2 * (positive - negative)))
            : Normal.twoSidedTail(
                (positive - negative)
                    / Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()));
    return new SignedRank(positive, negative, ranks.length, pValue);
  }

  /** What the test would give if all the differences had one sign. */
  public double smallestPValue() {
    return Math.min(1, Math.pow(2, 1 - pairs));
  }
}

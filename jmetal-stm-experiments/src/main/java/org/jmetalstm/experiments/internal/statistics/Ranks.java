package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;

/** Ranks from 1 for the smallest value, in the order of the values given. */
final class Ranks {
  private Ranks() {}

  /** Equal values share the mean of their places: 1, 2.5, 2.5, 4. */
  static double[] average(double[] values) {
    double[] sorted = Samples.sorted(values);
    return Arrays.stream(values)
        .map(
            value ->
                (Samples.countBelow(sorted, value, false)
                        + 1
                        + Samples.countBelow(sorted, value, true))
                    / 2.0)
        .toArray();
  }

  /** Twice an average rank is a whole number. */
  static int[] doubled(double[] ranks) {
    return Arrays.stream(ranks).mapToInt(rank -> (int) (2 * rank)).toArray();
  }

  /** The sum of squared differences between average ranks and their mean, which ties reduce. */
  static double scatter(double[] ranks) {
    double mean = (ranks.length + 1) / 2.0;
    return Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
  }
}

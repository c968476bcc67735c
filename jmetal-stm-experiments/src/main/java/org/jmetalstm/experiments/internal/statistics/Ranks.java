package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;

/** Ranks from 1 for the best value, in the order of the values given. */
final class Ranks {
  private Ranks() {}

  /** Equal values share the mean of their places: 1, 2.5, 2.5, 4. */
  static double[] average(double[] values, boolean lowerIsBetter) {
    double[] keys = keys(values, lowerIsBetter);
    double[] sorted = Samples.sorted(keys);
    return Arrays.stream(keys)
        .map(
            key ->
                (Samples.countBelow(sorted, key, false) + 1 + Samples.countBelow(sorted, key, true))
                    / 2.0)
        .toArray();
  }

  /** The sum of squared differences between average ranks and their mean, which ties reduce. */
  static double scatter(double[] ranks) {
    double mean = (ranks.length + 1) / 2.0;
    return Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
  }

  private static double[] keys(double[] values, boolean lowerIsBetter) {
    return lowerIsBetter ? values : Arrays.stream(values).map(value -> -value).toArray();
  }
}

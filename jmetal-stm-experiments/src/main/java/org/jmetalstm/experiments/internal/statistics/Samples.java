package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** What every statistic asks of its input. */
final class Samples {
  private Samples() {}

  static void check(double[] sample) {
    if (sample.length == 0) {
      throw new IllegalArgumentException("the sample is empty");
    }
    for (int i = 0; i < sample.length; i++) {
      if (Double.isNaN(sample[i])) {
        throw new IllegalArgumentException("value " + (i + 1) + " of the sample is NaN");
      }
    }
  }

  /** A checked, sorted copy in which -0.0 is 0.0, so that sorting and {@code ==} agree. */
  static double[] sorted(double[] sample) {
    check(sample);
    return Arrays.stream(sample).map(value -> value + 0.0).sorted().toArray();
  }

  static double[] pool(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  /** How often each distinct value occurs, from the lowest. */
  static int[] tieSizes(double[] sample) {
    double[] sorted = sorted(sample);
    return Arrays.stream(sorted)
        .distinct()
        .mapToInt(value -> countBelow(sorted, value, true) - countBelow(sorted, value, false))
        .toArray();
  }

  /** How many sorted values are below the given one, or with {@code orEqual} not above it. */
  static int countBelow(double[] sorted, double value, boolean orEqual) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value || (orEqual && sorted[middle] == value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

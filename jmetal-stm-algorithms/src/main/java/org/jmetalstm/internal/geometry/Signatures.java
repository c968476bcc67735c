package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * Sums a point up in 64 bits, so that most dominance tests need one instruction: if one point
 * dominates another, its bits are a subset of the other's.
 */
public final class Signatures {
  private final double[] lower;
  private final double[] inverseRange;
  private final int levels;

  /** Any bounds give correct signatures; those that fit the points give telling ones. */
  public Signatures(double[] lower, double[] upper) {
    int objectives = Math.min(lower.length, Long.SIZE);
    this.lower = Arrays.copyOf(lower, objectives);
    inverseRange = new double[objectives];
    Arrays.setAll(inverseRange, k -> 1 / Math.max(upper[k] - lower[k], Double.MIN_NORMAL));
    // A shift by all 64 bits would be no shift.
    levels = Math.min(Long.SIZE - 1, Long.SIZE / objectives);
  }

  public long of(double[] point) {
    long signature = 0;
    for (int k = 0; k < lower.length; k++) {
      // The root makes the levels finer near zero, where most values of a many-objective front lie.
      double height = point[k] > lower[k] ? Math.sqrt((point[k] - lower[k]) * inverseRange[k]) : 0;
      int level = Math.min(levels, (int) (height * (levels + 1)));
      signature = signature << levels | ((1L << level) - 1);
    }
    return signature;
  }

  /** False if the first point cannot dominate the second. */
  public static boolean mayDominate(long first, long second) {
    return (first & ~second) == 0;
  }
}

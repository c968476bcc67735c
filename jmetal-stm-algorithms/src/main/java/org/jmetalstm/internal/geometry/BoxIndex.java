package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * Tells which of a set of non-negative points may lie in a box that starts at the origin.
 *
 * <p>Each axis is cut into buckets, and each bucket has the bit set of the points up to it. A query
 * is one AND per axis. The answer includes every point in the box, and a few just outside.
 */
public final class BoxIndex {
  /** Makes up for the caller having multiplied where the points were divided. */
  private static final double WIDENING = 1 + 1e-12;

  private static final double NARROWING = 1 - 1e-12;

  private static final int AXES_PER_PASS = 3;

  /** For each axis, an empty set and then each bucket's. */
  private long[] sets = new long[0];

  private double[] typical = new double[0];
  private double[] stretch = new double[0];

  /** Where the sets of the current query start. Spare entries repeat the first. */
  private int[] starts = new int[0];

  private int buckets;
  private int words;

  /** Indexes the first {@code count} points. */
  public void rebuild(double[][] points, int count) {
    int dimension = points[0].length;
    words = Bits.words(count);
    buckets = Math.max(16, Math.min(count, 512));
    int length = dimension * (buckets + 1) * words;
    if (typical.length != dimension || sets.length < length) {
      sets = new long[length];
      typical = new double[dimension];
      stretch = new double[dimension];
      starts = new int[(dimension + AXES_PER_PASS - 1) / AXES_PER_PASS * AXES_PER_PASS];
    }
    Arrays.fill(sets, 0, length, 0);
    for (int k = 0; k < dimension; k++) {
      fitBuckets(points, count, k);
      for (int i = 0; i < count; i++) {
        sets[start(k, bucket(k, points[i][k])) + (i >>> 6)] |= 1L << i;
      }
      int end = start(k, buckets);
      for (int word = start(k, 1); word < end; word++) {
        sets[word] |= sets[word - words];
      }
    }
  }

  /** Writes those of a set that may not exceed {@code size * shape} on any axis. */
  public void narrow(double[] shape, double size, long[] among, long[] into) {
    for (int k = 0; k < shape.length; k++) {
      starts[k] = start(k, bucket(k, size * shape[k] * WIDENING + Double.MIN_NORMAL));
    }
    intersect(among, into);
  }

  /** Writes only points of a set that are strictly inside the box: most of those that are. */
  public void keepInside(double[] shape, double size, long[] among, long[] into) {
    for (int k = 0; k < shape.length; k++) {
      starts[k] = start(k, bucket(k, size * shape[k] * NARROWING - Double.MIN_NORMAL) - 1);
    }
    intersect(among, into);
  }

  private void intersect(long[] among, long[] into) {
    for (int k = typical.length; k < starts.length; k++) {
      starts[k] = starts[0];
    }
    long[] from = among;
    for (int k = 0; k < starts.length; k += AXES_PER_PASS) {
      int first = starts[k];
      int second = starts[k + 1];
      int third = starts[k + 2];
      for (int word = 0; word < words; word++) {
        into[word] = from[word] & sets[first + word] & sets[second + word] & sets[third + word];
      }
      from = into;
    }
  }

  /** Spreads the buckets from zero to the largest value, most densely below the mean. */
  private void fitBuckets(double[][] points, int count, int axis) {
    double mean = 4 * Double.MIN_NORMAL;
    double largest = mean;
    double share = 1.0 / count;
    for (int i = 0; i < count; i++) {
      double value = points[i][axis];
      mean += value * share;
      if (value > largest) {
        largest = value;
      }
    }
    typical[axis] = mean;
    stretch[axis] = (buckets - 1) / (1 - mean / (largest + mean));
  }

  private int start(int axis, int bucket) {
    return (axis * (buckets + 1) + bucket + 1) * words;
  }

  /** Never decreases with the value, even as rounded, and is not thrown off by outliers. */
  private int bucket(int axis, double value) {
    double position = 1 - typical[axis] / (value + typical[axis]);
    return Math.max(0, Math.min(buckets - 1, (int) (position * stretch[axis])));
  }
}

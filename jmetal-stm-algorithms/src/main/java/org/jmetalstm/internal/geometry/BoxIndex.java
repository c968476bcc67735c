package org.jmetalstm.internal.geometry;

/**
 * Tells which of a set of non-negative points may lie in a box that starts at the origin.
 *
 * <p>Each axis is cut into buckets, which needs no sorting. The answer includes every point in the
 * box, and a few just outside.
 */
public final class BoxIndex {
  /** Makes up for the caller having multiplied where the points were divided. */
  private static final double WIDENING = 1 + 1e-12;

  private static final double NARROWING = 1 - 1e-12;

  private final PrefixSets sets = new PrefixSets();

  private double[] typical = new double[0];
  private double[] stretch = new double[0];

  private int buckets;

  public void rebuild(double[][] points) {
    int dimension = points[0].length;
    buckets = Math.max(16, Math.min(points.length, 512));
    typical = new double[dimension];
    stretch = new double[dimension];
    sets.reset(dimension, buckets, points.length);
    for (int k = 0; k < dimension; k++) {
      fitBuckets(points, k);
      for (int i = 0; i < points.length; i++) {
        sets.add(k, bucket(k, points[i][k]), i);
      }
      sets.accumulate(k);
    }
  }

  /** Writes those of a set that may not exceed {@code size * shape} on any axis. */
  public void narrow(double[] shape, double size, long[] among, long[] into) {
    for (int k = 0; k < shape.length; k++) {
      sets.limit(k, bucket(k, size * shape[k] * WIDENING + Double.MIN_NORMAL));
    }
    sets.intersect(among, into);
  }

  /** Writes only points of a set that are strictly inside the box: most of those that are. */
  public void keepInside(double[] shape, double size, long[] among, long[] into) {
    for (int k = 0; k < shape.length; k++) {
      sets.limit(k, bucket(k, size * shape[k] * NARROWING - Double.MIN_NORMAL) - 1);
    }
    sets.intersect(among, into);
  }

  /** Spreads the buckets from zero to the largest value, most densely below the mean. */
  private void fitBuckets(double[][] points, int axis) {
    double mean = 4 * Double.MIN_NORMAL;
    double largest = mean;
    double share = 1.0 / points.length;
    for (double[] point : points) {
      double value = point[axis];
      mean += value * share;
      if (value > largest) {
        largest = value;
      }
    }
    typical[axis] = mean;
    stretch[axis] = (buckets - 1) / (1 - mean / (largest + mean));
  }

  /** Never decreases with the value, even as rounded, and is not thrown off by outliers. */
  private int bucket(int axis, double value) {
    double position = 1 - typical[axis] / (value + typical[axis]);
    return Math.max(0, Math.min(buckets - 1, (int) (position * stretch[axis])));
  }
}

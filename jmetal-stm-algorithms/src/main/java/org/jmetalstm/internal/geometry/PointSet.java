package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** A fixed set of points to measure distances to. */
public final class PointSet {
  private final double[][] rows;
  private final double[][] columns;

  public PointSet(double[][] points) {
    rows = points;
    columns = Vectors.transpose(points);
  }

  /** The points with these indices. */
  PointSet subset(int[] indices) {
    double[][] chosen = new double[indices.length][];
    Arrays.setAll(chosen, i -> rows[indices[i]]);
    return new PointSet(chosen);
  }

  public int count() {
    return rows.length;
  }

  public int dimension() {
    return columns.length;
  }

  public double[] point(int index) {
    return rows[index];
  }

  /** One component of every point. */
  public double[] column(int component) {
    return columns[component];
  }

  public double squaredDistance(double[] point, int index) {
    return Vectors.squaredDistance(point, rows[index]);
  }

  /** {@link #squaredDistance} to every point, rounded in the same way. */
  public void squaredDistances(double[] point, double[] distances) {
    // A first pass that stores its sum instead of adding it is not vectorised on Java 17.
    Arrays.fill(distances, 0, rows.length, 0);
    int k = 0;
    for (; k + 1 < columns.length; k += 2) {
      addSquares(distances, columns[k], point[k], columns[k + 1], point[k + 1]);
    }
    if (k < columns.length) {
      addSquares(distances, columns[k], point[k]);
    }
  }

  /** {@link #squaredDistance} to some points. Four at a time keep the adder busy. */
  void squaredDistances(double[] point, int[] indices, double[] distances) {
    int i = 0;
    for (; point.length > 3 && i + 3 < indices.length; i += 4) {
      double[] a = rows[indices[i]];
      double[] b = rows[indices[i + 1]];
      double[] c = rows[indices[i + 2]];
      double[] d = rows[indices[i + 3]];
      double toA = 0;
      double toB = 0;
      double toC = 0;
      double toD = 0;
      for (int k = 0; k < point.length; k++) {
        toA += square(point[k] - a[k]);
        toB += square(point[k] - b[k]);
        toC += square(point[k] - c[k]);
        toD += square(point[k] - d[k]);
      }
      distances[i] = toA;
      distances[i + 1] = toB;
      distances[i + 2] = toC;
      distances[i + 3] = toD;
    }
    for (; i < indices.length; i++) {
      distances[i] = squaredDistance(point, indices[i]);
    }
  }

  private static double square(double value) {
    return value * value;
  }

  private static void addSquares(double[] sums, double[] xs, double x, double[] ys, double y) {
    for (int i = 0; i < xs.length; i++) {
      double dx = x - xs[i];
      double dy = y - ys[i];
      sums[i] = sums[i] + dx * dx + dy * dy;
    }
  }

  private static void addSquares(double[] sums, double[] xs, double x) {
    for (int i = 0; i < xs.length; i++) {
      double dx = x - xs[i];
      sums[i] += dx * dx;
    }
  }
}

package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** A fixed set of points to measure distances to. */
public final class Sites {
  private final double[][] rows;
  private final double[][] columns;

  public Sites(double[][] points) {
    rows = points;
    columns = Vectors.transpose(points);
  }

  /** The sites with these indices. */
  Sites subset(int[] indices) {
    return among(rows, indices);
  }

  /** The points with these indices. */
  public static Sites among(double[][] points, int[] indices) {
    double[][] chosen = new double[indices.length][];
    Arrays.setAll(chosen, i -> points[indices[i]]);
    return new Sites(chosen);
  }

  public int count() {
    return rows.length;
  }

  public int dimension() {
    return columns.length;
  }

  public double[] point(int site) {
    return rows[site];
  }

  /** One component of every site. */
  public double[] column(int component) {
    return columns[component];
  }

  public double squaredDistance(double[] point, int site) {
    return Vectors.squaredDistance(point, rows[site]);
  }

  /** {@link #squaredDistance} to every site, rounded in the same way. */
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

  /** {@link #squaredDistance} to some sites. Four at a time keep the adder busy. */
  void squaredDistances(double[] point, int[] sites, double[] distances) {
    int i = 0;
    for (; point.length > 3 && i + 3 < sites.length; i += 4) {
      double[] a = rows[sites[i]];
      double[] b = rows[sites[i + 1]];
      double[] c = rows[sites[i + 2]];
      double[] d = rows[sites[i + 3]];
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
    for (; i < sites.length; i++) {
      distances[i] = squaredDistance(point, sites[i]);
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

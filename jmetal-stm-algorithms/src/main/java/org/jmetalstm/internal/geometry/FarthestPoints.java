package org.jmetalstm.internal.geometry;

import java.util.Arrays;
import java.util.List;

/** Adds points one by one, each as far as possible from those before it. */
public final class FarthestPoints {
  private FarthestPoints() {}

  /** Fills a list, which must not be empty, up to a count with some of the samples. */
  public static void fill(List<double[]> points, double[][] samples, int count) {
    PointSet set = new PointSet(samples);
    double[] gaps = new double[samples.length];
    double[] distances = new double[samples.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int next = 0; points.size() < count; next++) {
      set.squaredDistances(points.get(next), distances);
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] = Math.min(gaps[i], distances[i]);
      }
      if (next == points.size() - 1) {
        points.add(samples[widest(gaps)]);
      }
    }
  }

  private static int widest(double[] gaps) {
    int widest = 0;
    double width = gaps[0];
    for (int i = 1; i < gaps.length; i++) {
      if (gaps[i] > width) {
        widest = i;
        width = gaps[i];
      }
    }
    return widest;
  }
}

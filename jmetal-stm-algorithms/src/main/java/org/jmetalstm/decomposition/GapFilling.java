package org.jmetalstm.decomposition;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Vectors;

/** Adds weight vectors one by one, each as far as possible from those before it. */
final class GapFilling {
  /** Enough samples to find the middle of a gap, however few vectors are missing. */
  private static final int SPARE_SAMPLES = 5_000;

  private GapFilling() {}

  static void fill(List<double[]> weights, int count) {
    int missing = count - weights.size();
    if (missing == 0) {
      return;
    }
    double[][] samples = sampleSimplex(weights.get(0).length, missing + SPARE_SAMPLES);
    PointSet set = new PointSet(samples);
    double[] gaps = new double[samples.length];
    double[] distances = new double[samples.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int next = 0; weights.size() < count; next++) {
      set.squaredDistances(weights.get(next), distances);
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] = Math.min(gaps[i], distances[i]);
      }
      if (next == weights.size() - 1) {
        weights.add(samples[widest(gaps)]);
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

  private static double[][] sampleSimplex(int objectives, int count) {
    RunRandom random = new RunRandom(0);
    double[][] samples = new double[count][objectives];
    for (double[] sample : samples) {
      Arrays.setAll(sample, k -> -StrictMath.log(1 - random.nextDouble()));
      Vectors.toUnitSum(sample);
    }
    return samples;
  }
}

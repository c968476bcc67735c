package org.jmetalstm.internal.settings;

import java.util.Arrays;

/** Checks a user's weight vectors. */
public final class WeightVectors {
  /** A weight computed as one less the others can fall this far below 0, and is then 0. */
  private static final double ROUNDING_NOISE = 1e-12;

  private WeightVectors() {}

  /** Copies that sum to one. */
  public static double[][] scaled(double[][] vectors, int objectives) {
    double[][] scaled = new double[vectors.length][];
    for (int i = 0; i < vectors.length; i++) {
      double sum = Arrays.stream(vectors[i]).sum();
      if (vectors[i].length != objectives
          || !(sum > 0)
          || Double.isInfinite(sum)
          || Arrays.stream(vectors[i]).anyMatch(w -> w < -ROUNDING_NOISE * sum)) {
        throw new IllegalArgumentException(
            "weight vector "
                + (i + 1)
                + " is "
                + Arrays.toString(vectors[i])
                + ", but must have "
                + objectives
                + " finite components, none negative and not all zero");
      }
      double[] vector = Arrays.stream(vectors[i]).map(w -> w < 0 ? 0 : w).toArray();
      // Vectors that already sum to one keep their digits, so a saved set gives the same run.
      scaled[i] =
          Math.abs(sum - 1) < 1e-12 ? vector : Arrays.stream(vector).map(w -> w / sum).toArray();
    }
    return scaled;
  }
}

package org.jmetalstm.internal.surrogate;

import java.util.Arrays;
import org.jmetalstm.internal.archive.FrontRange;

/** What a point would add to a front. */
final class FrontGain {
  /** Makes the least hypervolume that a ray sees worth more than any mere distance. */
  private static final double BELOW_A_RAY = 1e-9;

  private final FrontRange range;
  private final double[] longest;
  private final double[][] boxes;
  private final double[][] inverseRays;
  private final double[] reaches;

  /** A model may promise anything, so no promise counts beyond the given best point. */
  FrontGain(double[][] front, FrontRange range, double[] best, double[][] inverseRays) {
    longest = range.box(best);
    this.range = range;
    this.inverseRays = inverseRays;
    boxes = Arrays.stream(front).map(this::box).toArray(double[][]::new);
    reaches = new double[inverseRays.length];
    for (double[] box : boxes) {
      for (int ray = 0; ray < reaches.length; ray++) {
        reaches[ray] = Math.max(reaches[ray], reach(box, ray));
      }
    }
  }

  /**
   * The hypervolume that it adds, as the rays see it. Where they see none, it is how far the point
   * is from being dominated, which is negative if it is.
   */
  double of(double[] objectives) {
    double[] box = box(objectives);
    double lead = Double.POSITIVE_INFINITY;
    for (double[] other : boxes) {
      double most = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < box.length; k++) {
        most = box[k] - other[k] > most ? box[k] - other[k] : most;
      }
      lead = most < lead ? most : lead;
    }
    double volume = 0;
    for (int ray = 0; lead > 0 && ray < reaches.length; ray++) {
      double reach = reach(box, ray);
      if (reach > reaches[ray]) {
        volume += power(reach, box.length) - power(reaches[ray], box.length);
      }
    }
    return volume / reaches.length + BELOW_A_RAY * lead;
  }

  private double[] box(double[] objectives) {
    double[] box = range.box(objectives);
    for (int k = 0; k < box.length; k++) {
      box[k] = Math.min(longest[k], box[k]);
    }
    return box;
  }

  private double reach(double[] box, int ray) {
    double[] inverse = inverseRays[ray];
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < box.length; k++) {
      reach = box[k] * inverse[k] < reach ? box[k] * inverse[k] : reach;
    }
    return reach;
  }

  private static double power(double base, int exponent) {
    double power = base;
    for (int k = 1; k < exponent; k++) {
      power *= base;
    }
    return power;
  }
}

package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import org.jmetalstm.internal.engine.RunRandom;

/**
 * Shares the volume between a set of points and a reference point among the points that dominate
 * each part. The points lie in the unit box, and the reference point is the same on every axis.
 */
interface SharedVolume {
  /** A weight below this adds nothing to one of 1 in double precision. */
  double NEGLIGIBLE = 1e-16;

  /** Each point's fitness for mating: every part is shared equally among its dominators. */
  double[] shares(double[][] points, RunRandom random);

  /**
   * Removes the least fit point of a front until {@code count} are left, and returns those. After
   * each removal the fitness is taken anew, for the number of removals still to come.
   */
  int[] reduce(double[][] front, int count, RunRandom random);

  /**
   * α_i / i at index i: what a part with i dominators counts for each of them, if {@code removals}
   * of {@code size} points are to go. It ends where the weights become negligible.
   */
  static double[] weights(int size, int removals) {
    return weights(size, removals, NEGLIGIBLE);
  }

  /** The same, down to another least α. */
  static double[] weights(int size, int removals, double least) {
    double[] weights = new double[removals + 1];
    double allRemoved = 1;
    int dominators = 1;
    for (; dominators <= removals && allRemoved >= least; dominators++) {
      weights[dominators] = allRemoved / dominators;
      allRemoved *= (double) (removals - dominators) / (size - dominators);
    }
    return Arrays.copyOf(weights, dominators);
  }
}

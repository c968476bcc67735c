package org.jmetalstm.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;

/** Where the plane through a generation's extreme points meets the axes, as in NSGA-III. */
final class Intercepts {
  /** An intercept below this share of the objective's range comes from a degenerate plane. */
  private static final double TINY = 1e-4;

  private static final double OFF_AXIS = 1 / Tchebycheff.SMALLEST_WEIGHT;

  private Intercepts() {}

  /** The intercepts' distances from the ideal point, or null if there is no usable plane. */
  static double @Nullable [] find(
      Normalizer normalizer, List<? extends Member<?>> members, double[] worst) {
    int objectives = worst.length;
    int[] extremes = extremes(normalizer, members, objectives);
    // Powers of two remove the objectives' units without rounding anything.
    double[] units = new double[objectives];
    Arrays.setAll(units, k -> Math.scalb(1.0, Math.getExponent(worst[k] - normalizer.ideal(k))));
    double[][] points = new double[objectives][objectives];
    for (int axis = 0; axis < objectives; axis++) {
      if (extremes[axis] < 0) {
        return null;
      }
      double[] extreme = members.get(extremes[axis]).objectives();
      Arrays.setAll(points[axis], k -> (extreme[k] - normalizer.ideal(k)) / units[k]);
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(points, false)).getSolver();
    if (!solver.isNonSingular()) {
      return null;
    }
    double[] normal = solver.solve(new ArrayRealVector(objectives, 1)).toArray();
    double[] intercepts = new double[objectives];
    for (int k = 0; k < objectives; k++) {
      intercepts[k] = units[k] / normal[k];
      if (!(Double.isFinite(intercepts[k])
          && intercepts[k] > TINY * (worst[k] - normalizer.ideal(k)))) {
        return null;
      }
    }
    return intercepts;
  }

  /** For each axis, the member with the lowest Tchebycheff value for that axis as the weight. */
  private static int[] extremes(
      Normalizer normalizer, List<? extends Member<?>> members, int objectives) {
    int[] extremes = new int[objectives];
    double[] lowest = new double[objectives];
    Arrays.fill(extremes, -1);
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double ceiling = Double.POSITIVE_INFINITY;
    double[] point = new double[objectives];
    for (int i = 0; i < members.size(); i++) {
      if (!normalizer.counts(members.get(i))) {
        continue;
      }
      // Every axis but one is charged the largest component, and that one the second largest.
      double second = Vectors.secondLargest(normalizer.scale(members.get(i), point));
      if (second * OFF_AXIS < ceiling && challenge(point, second, i, extremes, lowest)) {
        ceiling = Arrays.stream(lowest).max().orElseThrow();
      }
    }
    return extremes;
  }

  /**
   * Makes a member the extreme of the axes on which it is lowest, and tells whether there are any.
   */
  private static boolean challenge(
      double[] point, double second, int member, int[] extremes, double[] lowest) {
    int top = 0;
    for (int k = 1; k < point.length; k++) {
      top = point[k] > point[top] ? k : top;
    }
    boolean won = false;
    for (int axis = 0; axis < point.length; axis++) {
      double value = axis == top ? Math.max(point[top], second * OFF_AXIS) : point[top] * OFF_AXIS;
      if (value < lowest[axis]) {
        lowest[axis] = value;
        extremes[axis] = member;
        won = true;
      }
    }
    return won;
  }
}

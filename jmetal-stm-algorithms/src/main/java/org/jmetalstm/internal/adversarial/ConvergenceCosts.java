package org.jmetalstm.internal.adversarial;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * The convergence population's scalarizing function, the augmented achievement function of equation
 * 7, which measures from the nadir point.
 */
public final class ConvergenceCosts {
  private static final double AUGMENTATION = 1e-6;

  /** The printed 10^-6 would cancel the augmentation, and does not give the paper's tables. */
  private static final double SMALLEST_WEIGHT = 1e-5;

  private final double[][] inverseWeights;
  private final double[][] inverseColumns;
  private final double[] sums;

  public ConvergenceCosts(PointSet weights) {
    inverseWeights = new double[weights.count()][];
    Arrays.setAll(
        inverseWeights,
        i -> Arrays.stream(weights.point(i)).map(w -> 1 / Math.max(w, SMALLEST_WEIGHT)).toArray());
    inverseColumns = Vectors.transpose(inverseWeights);
    sums = new double[weights.count()];
  }

  /** The cost of a scaled point for one subproblem. */
  double cost(int subproblem, double[] point) {
    double largest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int k = 0; k < point.length; k++) {
      double term = (point[k] - 1) * inverseWeights[subproblem][k];
      largest = Math.max(largest, term);
      sum += term;
    }
    return largest + AUGMENTATION * sum;
  }

  /** {@link #cost} for every subproblem, rounded in the same way. */
  public void costs(double[] point, double[] costs) {
    double first = point[0] - 1;
    double second = point[1] - 1;
    startTerms(inverseColumns[0], first, inverseColumns[1], second, costs, sums);
    for (int k = 2; k < point.length; k++) {
      addTerms(inverseColumns[k], point[k] - 1, costs, sums);
    }
    for (int i = 0; i < costs.length; i++) {
      costs[i] += AUGMENTATION * sums[i];
    }
  }

  private static void startTerms(
      double[] xs, double x, double[] ys, double y, double[] largest, double[] sums) {
    for (int i = 0; i < xs.length; i++) {
      double first = x * xs[i];
      double second = y * ys[i];
      largest[i] = Math.max(first, second);
      sums[i] = first + second;
    }
  }

  private static void addTerms(double[] inverses, double offset, double[] largest, double[] sums) {
    for (int i = 0; i < inverses.length; i++) {
      double term = offset * inverses[i];
      largest[i] = Math.max(largest[i], term);
      sums[i] += term;
    }
  }
}

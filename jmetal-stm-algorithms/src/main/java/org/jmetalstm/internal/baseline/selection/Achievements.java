package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;

/** Takes candidates out of a pool one by one, each by an augmented achievement function. */
final class Achievements {
  /** ε, the margin around the ideal and the nadir point, as a share of the range. */
  static final double MARGIN = 0.01;

  /** ρ, the weight of the sum beside the maximum. */
  private static final double AUGMENTATION = 0.001;

  final double[] utopian;
  final double[] nadir;

  private final double[][] columns;
  private final int[] remaining;
  private final double[] largest;
  private final double[] sums;
  private int left;

  /** The scale and the two points are those of the candidates in the basis. */
  Achievements(Pool pool, int[] basis) {
    double[] worst = Vectors.highest(pool.subset(basis).normalized());
    utopian = Arrays.stream(worst).map(range -> -MARGIN * range).toArray();
    nadir = Arrays.stream(worst).map(range -> (1 + MARGIN) * range).toArray();
    columns = Vectors.transpose(pool.onLastScale());
    left = pool.size();
    remaining = Order.identity(left);
    largest = new double[left];
    sums = new double[left];
  }

  /** The weights that project along these directions, once no component is below the least. */
  static double[][] inverses(double[][] directions, double least) {
    double[][] weights = new double[directions.length][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Arrays.stream(directions[i]).map(u -> 1 / Math.max(u, least)).toArray();
      Vectors.toUnitSum(weights[i]);
    }
    return weights;
  }

  /** Removes and returns the candidate with the lowest value, measured from the reference. */
  int takeBest(double[] reference, double[] weight, double[] weightInSum) {
    Arrays.fill(largest, 0, left, Double.NEGATIVE_INFINITY);
    Arrays.fill(sums, 0, left, 0);
    for (int k = 0; k < columns.length; k++) {
      accumulate(columns[k], reference[k], weight[k], weightInSum[k]);
    }
    int best = lowest();
    int taken = remaining[best];
    remaining[best] = remaining[--left];
    for (double[] column : columns) {
      column[best] = column[left];
    }
    return taken;
  }

  private void accumulate(double[] values, double reference, double weight, double weightInSum) {
    for (int i = 0; i < left; i++) {
      double offset = values[i] - reference;
      largest[i] = Math.max(largest[i], weight * offset);
      sums[i] += weightInSum * offset;
    }
  }

  private int lowest() {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < left; i++) {
      double achievement = largest[i] + AUGMENTATION * sums[i];
      if (achievement < lowest) {
        lowest = achievement;
        best = i;
      }
    }
    return best;
  }
}

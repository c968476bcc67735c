package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * Global WASF-GA: each weight vector in turn takes the remaining candidate with the lowest
 * achievement function, measured alternately from the utopian and from the nadir point.
 *
 * <p>There are as many vectors as survivors, so these are the paper's first front.
 */
public final class AchievementSelection implements PoolSelection {
  /** ε: the least component of a direction, and the margin around the two points. */
  private static final double MARGIN = 0.01;

  /** ρ, the weight of the sum beside the maximum. */
  private static final double AUGMENTATION = 0.001;

  private final double[][] weights;

  /** A weight vector is the inverse of the direction in which it projects. */
  public AchievementSelection(double[][] directions) {
    weights = new double[directions.length][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Arrays.stream(directions[i]).map(u -> 1 / Math.max(u, MARGIN)).toArray();
      Vectors.toUnitSum(weights[i]);
    }
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Pool front = pool.subset(new Fronts(pool.objectives()).front(0));
    double[] worst = Vectors.highest(front.normalized());
    double[] utopian = Arrays.stream(worst).map(range -> -MARGIN * range).toArray();
    double[] nadir = Arrays.stream(worst).map(range -> (1 + MARGIN) * range).toArray();
    double[][] columns = Vectors.transpose(pool.onLastScale());
    int[] remaining = Order.identity(pool.size());
    double[] largest = new double[remaining.length];
    double[] sums = new double[remaining.length];
    int[] survivors = new int[count];
    for (int i = 0; i < count; i++) {
      int left = remaining.length - i;
      double[] reference = i % 2 == 0 ? utopian : nadir;
      Arrays.fill(largest, 0, left, Double.NEGATIVE_INFINITY);
      Arrays.fill(sums, 0, left, 0);
      for (int k = 0; k < columns.length; k++) {
        accumulate(columns[k], reference[k], weights[i][k], left, largest, sums);
      }
      int best = lowest(largest, sums, left);
      survivors[i] = remaining[best];
      remaining[best] = remaining[left - 1];
      for (double[] column : columns) {
        column[best] = column[left - 1];
      }
    }
    return survivors;
  }

  private static void accumulate(
      double[] values,
      double reference,
      double weight,
      int count,
      double[] largest,
      double[] sums) {
    for (int i = 0; i < count; i++) {
      double term = weight * (values[i] - reference);
      largest[i] = Math.max(largest[i], term);
      sums[i] += term;
    }
  }

  private static int lowest(double[] largest, double[] sums, int count) {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double achievement = largest[i] + AUGMENTATION * sums[i];
      if (achievement < lowest) {
        lowest = achievement;
        best = i;
      }
    }
    return best;
  }
}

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

  /** Keeps the inverse of a direction finite. */
  private static final double LEAST = 1e-5;

  private final double[][] weights;
  private final boolean parentNadir;
  private double[][] survivorObjectives = new double[0][];

  /** A weight vector is the inverse of the direction in which it projects. */
  public AchievementSelection(double[][] directions, boolean parentNadir) {
    this.parentNadir = parentNadir;
    double least = parentNadir ? LEAST : MARGIN;
    weights = new double[directions.length][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Arrays.stream(directions[i]).map(u -> 1 / Math.max(u, least)).toArray();
      Vectors.toUnitSum(weights[i]);
    }
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    int[] basis = parentNadir ? Order.identity(count) : new Fronts(pool.objectives()).front(0);
    double[] worst = Vectors.highest(pool.subset(basis).normalized());
    double[] utopian = Arrays.stream(worst).map(range -> -MARGIN * range).toArray();
    double[] nadir = Arrays.stream(worst).map(range -> (1 + MARGIN) * range).toArray();
    double[][] columns = Vectors.transpose(pool.onLastScale());
    int[] remaining = Order.identity(pool.size());
    double[] largest = new double[remaining.length];
    double[] sums = new double[remaining.length];
    int[] survivors = new int[count];
    for (int i = 0; i < count; i++) {
      int left = remaining.length - i;
      double[] reference = (i % 2 == 0) != parentNadir ? utopian : nadir;
      Arrays.fill(largest, 0, left, Double.NEGATIVE_INFINITY);
      Arrays.fill(sums, 0, left, 0);
      for (int k = 0; k < columns.length; k++) {
        double weight = weights[i][k];
        accumulate(columns[k], reference[k], weight, parentNadir ? 1 : weight, left, largest, sums);
      }
      int best = lowest(largest, sums, left);
      survivors[i] = remaining[best];
      remaining[best] = remaining[left - 1];
      for (double[] column : columns) {
        column[best] = column[left - 1];
      }
    }
    survivorObjectives = pool.subset(survivors).objectives();
    return survivors;
  }

  @Override
  public int compare(int first, int second) {
    return parentNadir
        ? Vectors.byDominance(survivorObjectives[first], survivorObjectives[second])
        : 0;
  }

  private static void accumulate(
      double[] values,
      double reference,
      double weight,
      double weightInSum,
      int count,
      double[] largest,
      double[] sums) {
    for (int i = 0; i < count; i++) {
      double offset = values[i] - reference;
      largest[i] = Math.max(largest[i], weight * offset);
      sums[i] += weightInSum * offset;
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

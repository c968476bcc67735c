package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * Two_Arch2's convergence archive, which is IBEA's selection: the candidate that the others cover
 * most, by the additive ε-indicator, is removed again and again.
 */
public final class EpsilonSelection implements PoolSelection {
  /** κ. On their own range the largest indicator value is 1, so that needs no further scaling. */
  private static final double SCALING = 0.05;

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    // exp(-max(a - b) / κ) is the least of the quotients exp(b / κ) / exp(a / κ).
    double[][] powers = Vectors.transpose(pool.withinOwnRange());
    for (double[] column : powers) {
      Arrays.setAll(column, i -> Math.exp(column[i] / SCALING));
    }
    int size = pool.size();
    int[] remaining = Order.identity(size);
    double[] losses = new double[size];
    double[] scratch = new double[size];
    for (int i = 0; i < size; i++) {
      addCover(powers, i, 1, size, scratch, losses);
    }
    while (size > count) {
      int worst = 0;
      double largest = losses[0];
      for (int i = 1; i < size; i++) {
        if (losses[i] > largest) {
          largest = losses[i];
          worst = i;
        }
      }
      addCover(powers, worst, -1, size--, scratch, losses);
      remaining[worst] = remaining[size];
      losses[worst] = losses[size];
      for (double[] column : powers) {
        column[worst] = column[size];
      }
    }
    return Arrays.copyOf(remaining, count);
  }

  /** Adds or takes away what one candidate costs each of the others. */
  private static void addCover(
      double[][] powers, int candidate, double sign, int size, double[] least, double[] losses) {
    Arrays.fill(least, 0, size, Double.POSITIVE_INFINITY);
    for (double[] column : powers) {
      lower(least, column, 1 / column[candidate], size);
    }
    least[candidate] = 0;
    for (int i = 0; i < size; i++) {
      losses[i] += sign * least[i];
    }
  }

  private static void lower(double[] least, double[] column, double factor, int size) {
    for (int i = 0; i < size; i++) {
      least[i] = Math.min(least[i], column[i] * factor);
    }
  }
}

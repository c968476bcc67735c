package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/** The quirk {@code PARENT_NADIR}, in place of {@link AchievementSelection}. */
public final class ParentNadirSelection implements PoolSelection {
  /** Keeps the inverse of a direction finite. */
  private static final double LEAST = 1e-5;

  private final double[][] weights;
  private double[][] objectives = new double[0][];

  public ParentNadirSelection(double[][] directions) {
    weights = Achievements.inverses(directions, LEAST);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    // The parents stand first in the pool.
    Achievements candidates = new Achievements(pool, Order.identity(count));
    double[] ones = new double[pool.dimension()];
    Arrays.fill(ones, 1);
    int[] survivors = new int[count];
    for (int i = 0; i < count; i++) {
      double[] reference = i % 2 == 0 ? candidates.nadir : candidates.utopian;
      survivors[i] = candidates.takeBest(reference, weights[i], ones);
    }
    objectives = pool.subset(survivors).objectives();
    return survivors;
  }

  @Override
  public int compare(int first, int second) {
    return Vectors.byDominance(objectives[first], objectives[second]);
  }
}

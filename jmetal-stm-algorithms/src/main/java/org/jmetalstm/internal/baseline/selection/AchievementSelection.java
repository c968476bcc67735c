package org.jmetalstm.internal.baseline.selection;

import org.jmetalstm.internal.engine.RunRandom;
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
  private final double[][] weights;

  /** No component of a direction counts as less than ε. */
  public AchievementSelection(double[][] directions) {
    weights = Achievements.inverses(directions, Achievements.MARGIN);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Achievements candidates = new Achievements(pool, new Fronts(pool.objectives()).front(0));
    int[] survivors = new int[count];
    for (int i = 0; i < count; i++) {
      double[] reference = i % 2 == 0 ? candidates.utopian : candidates.nadir;
      survivors[i] = candidates.takeBest(reference, weights[i], weights[i]);
    }
    return survivors;
  }
}

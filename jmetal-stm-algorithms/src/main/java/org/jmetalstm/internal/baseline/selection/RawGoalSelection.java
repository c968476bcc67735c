package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.function.Function;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/** The selection of the quirk {@code RAW_GOAL_BOUNDS}, in place of {@link GoalSelection}. */
public final class RawGoalSelection implements PoolSelection {
  private final Goals goals;

  public RawGoalSelection(int goalCount) {
    goals = new Goals(goalCount);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    double[] lowest = pool.idealPoint();
    // A negative highest value moves inwards, and may even pass the lowest.
    double[] highest = Vectors.highest(pool.objectives());
    double[] widths = new double[lowest.length];
    Arrays.setAll(widths, k -> Goals.REACH * highest[k] - lowest[k]);
    double[][] newGoals = goals.draw(lowest, widths, 1, random);
    Function<double[], int[]> ranker = fitness -> descendingWithRandomTies(fitness, random);
    return Arrays.copyOf(goals.rank(pool.objectives(), newGoals, ranker), count);
  }

  private static int[] descendingWithRandomTies(double[] fitness, RunRandom random) {
    int[] shuffled = random.permutation(fitness.length);
    double[] keys = Arrays.stream(shuffled).mapToDouble(i -> fitness[i]).toArray();
    return Order.pick(shuffled, Order.descending(keys), keys.length);
  }
}

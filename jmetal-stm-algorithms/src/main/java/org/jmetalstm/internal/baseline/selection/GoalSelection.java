package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;
import org.jspecify.annotations.Nullable;

/** PICEA-g: solutions and {@link Goals} select each other. */
public final class GoalSelection implements PoolSelection {
  private final Goals goals;
  private @Nullable Pool boundary;

  public GoalSelection(int goalCount) {
    goals = new Goals(goalCount);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    double[][] ends = boundary(pool.subset(fronts.front(0)));
    double[] lowest = Vectors.lowest(ends);
    double[] highest = Vectors.highest(ends);
    double[] ranges = new double[lowest.length];
    Arrays.setAll(ranges, k -> highest[k] - lowest[k]);
    return select(
        pool.objectives(), fronts, count, goals.draw(lowest, ranges, Goals.REACH, random));
  }

  /** Non-dominated solutions go first, whatever their fitness. */
  int[] select(double[][] points, Fronts fronts, int count, double[][] newGoals) {
    int[] byFitness = goals.rank(points, newGoals, Order::descending);
    return IntStream.concat(
            Arrays.stream(byFitness).filter(i -> fronts.rank(i) == 0),
            Arrays.stream(byFitness).filter(i -> fronts.rank(i) > 0))
        .limit(count)
        .toArray();
  }

  /** The non-dominated points so far that are best or worst in an objective. */
  double[][] boundary(Pool current) {
    Pool known = boundary == null ? current : current.with(boundary);
    // Neither part dominates within itself.
    double[][] points = known.objectives();
    boolean[] dominated = new boolean[points.length];
    for (int old = current.size(); old < points.length; old++) {
      for (int i = 0; i < current.size(); i++) {
        dominated[i] |= Vectors.dominates(points[old], points[i]);
        dominated[old] |= Vectors.dominates(points[i], points[old]);
      }
    }
    Pool front =
        known.subset(IntStream.range(0, points.length).filter(i -> !dominated[i]).toArray());
    boundary = front.subset(front.boundary());
    return boundary.objectives();
  }
}

package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;
import org.jspecify.annotations.Nullable;

/**
 * PICEA-g: solutions and goals select each other. A goal is worth one point, shared among the
 * solutions that meet it, and is fitter the fewer they are, unless there are none.
 */
public final class GoalSelection implements PoolSelection {
  /** New goals reach this far from the best values, in units of the front's range. */
  private static final double REACH = 1.2;

  private static final double UNMET_FITNESS = 0.5;

  private final int goalCount;
  private double[][] goals = new double[0][];
  private @Nullable Pool boundary;

  public GoalSelection(int goalCount) {
    this.goalCount = goalCount;
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    double[][] newGoals = newGoals(boundary(pool.subset(fronts.front(0))), random);
    return select(pool.objectives(), fronts, count, newGoals);
  }

  /** Selects with the kept goals and the new ones, and keeps the fittest of those. */
  int[] select(double[][] points, Fronts fronts, int count, double[][] newGoals) {
    double[][] allGoals = ArrayUtils.addAll(goals, newGoals);
    DominatorIndex index = new DominatorIndex(points);
    double[] fitness = new double[points.length];
    double[] goalFitness = new double[allGoals.length];
    for (int goal = 0; goal < allGoals.length; goal++) {
      int meeting = index.find(allGoals[goal]);
      index.credit(fitness, 1.0 / meeting);
      goalFitness[goal] =
          meeting == 0 ? UNMET_FITNESS : 1 / (1 + (meeting - 1.0) / (points.length - 1));
    }
    goals =
        Arrays.stream(Order.descending(goalFitness), 0, goalCount)
            .mapToObj(goal -> allGoals[goal])
            .toArray(double[][]::new);

    // Non-dominated solutions go first, whatever their fitness.
    int[] byFitness = Order.descending(fitness);
    return IntStream.concat(
            Arrays.stream(byFitness).filter(i -> fronts.rank(i) == 0),
            Arrays.stream(byFitness).filter(i -> fronts.rank(i) > 0))
        .limit(count)
        .toArray();
  }

  double[][] goals() {
    return goals;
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

  private double[][] newGoals(double[][] points, RunRandom random) {
    double[] lowest = Vectors.lowest(points);
    double[] highest = Vectors.highest(points);
    double[][] drawn = new double[goalCount][];
    for (int goal = 0; goal < goalCount; goal++) {
      drawn[goal] = new double[lowest.length];
      for (int k = 0; k < lowest.length; k++) {
        drawn[goal][k] = lowest[k] + REACH * random.nextDouble() * (highest[k] - lowest[k]);
      }
    }
    return drawn;
  }
}

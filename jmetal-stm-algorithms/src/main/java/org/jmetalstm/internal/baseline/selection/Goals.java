package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.DominatorIndex;

/**
 * PICEA-g's population of goals. A goal is worth one point, shared among the solutions that meet
 * it, and is fitter the fewer they are, unless there are none.
 */
final class Goals {
  /** The factor by which new goals reach beyond the worst values. */
  static final double REACH = 1.2;

  private static final double UNMET_FITNESS = 0.5;

  private final int count;
  private double[][] kept = new double[0][];

  Goals(int count) {
    this.count = count;
  }

  /** One generation's new goals, uniform in a box whose widths are stretched by a factor. */
  double[][] draw(double[] lowest, double[] widths, double stretch, RunRandom random) {
    double[][] drawn = new double[count][];
    for (int goal = 0; goal < count; goal++) {
      drawn[goal] = new double[lowest.length];
      for (int k = 0; k < lowest.length; k++) {
        drawn[goal][k] = lowest[k] + stretch * random.nextDouble() * widths[k];
      }
    }
    return drawn;
  }

  /**
   * Ranks the points by the kept goals and the new ones, and keeps the fittest of those.
   *
   * @param fittestFirst orders by a fitness, and so breaks the ties
   */
  int[] rank(double[][] points, double[][] newGoals, Function<double[], int[]> fittestFirst) {
    double[][] all = ArrayUtils.addAll(kept, newGoals);
    DominatorIndex index = new DominatorIndex(points);
    double[] fitness = new double[points.length];
    double[] goalFitness = new double[all.length];
    for (int goal = 0; goal < all.length; goal++) {
      int meeting = index.find(all[goal]);
      index.credit(fitness, 1.0 / meeting);
      goalFitness[goal] =
          meeting == 0 ? UNMET_FITNESS : 1 / (1 + (meeting - 1.0) / (points.length - 1));
    }
    kept =
        Arrays.stream(fittestFirst.apply(goalFitness), 0, count)
            .mapToObj(goal -> all[goal])
            .toArray(double[][]::new);
    return fittestFirst.apply(fitness);
  }

  double[][] kept() {
    return kept;
  }
}

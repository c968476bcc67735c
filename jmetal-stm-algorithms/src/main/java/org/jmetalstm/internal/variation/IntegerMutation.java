package org.jmetalstm.internal.variation;

import org.jmetalstm.internal.engine.RandomScope;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Polynomial mutation on integers, by at least one step. In a short range a rounded step would
 * nearly always be zero. A variable on a bound moves inwards.
 */
@SuppressWarnings("serial")
record IntegerMutation(double mutationProbability, double index)
    implements MutationOperator<IntegerSolution> {
  @Override
  public IntegerSolution execute(IntegerSolution solution) {
    for (int i = 0; i < solution.variables().size(); i++) {
      if (RandomScope.uniform() < mutationProbability) {
        Bounds<Integer> bounds = solution.getBounds(i);
        double moved =
            moved(
                solution.variables().get(i), bounds.getLowerBound(), bounds.getUpperBound(), index);
        solution.variables().set(i, IntegerCrossover.nearest(moved, bounds));
      }
    }
    return solution;
  }

  /** Still to be rounded, and brought within the bounds. */
  static double moved(double value, double lowest, double highest, double index) {
    double share = 1 - Math.pow(RandomScope.uniform(), 1 / (index + 1));
    double step = Math.max(1, (highest - lowest) * share);
    boolean upwards = value == lowest || (value != highest && RandomScope.uniform() < 0.5);
    return upwards ? value + step : value - step;
  }
}

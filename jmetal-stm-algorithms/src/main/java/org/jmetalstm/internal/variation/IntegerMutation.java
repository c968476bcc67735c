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
        int value = solution.variables().get(i);
        double range = (double) bounds.getUpperBound() - bounds.getLowerBound();
        double step = Math.max(1, range * (1 - Math.pow(RandomScope.uniform(), 1 / (index + 1))));
        boolean upwards =
            value == bounds.getLowerBound()
                || (value != bounds.getUpperBound() && RandomScope.uniform() < 0.5);
        solution
            .variables()
            .set(i, IntegerCrossover.nearest(upwards ? value + step : value - step, bounds));
      }
    }
    return solution;
  }
}

package org.jmetalstm.internal.generational;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * The breeding of the quirk {@code RAW_GOAL_BOUNDS}. Parents pair off in random order, and a
 * polynomial mutation's step is a share of the way to the bound, not of the variable's range.
 */
record ShuffledReproduction<S extends Solution<?>>(
    SelectedPopulation<S> population, Variation<S> variation) implements Reproduction<S> {

  @Override
  public List<S> breed(Run<S> run) {
    int[] order = run.random().permutation(population.size());
    int[] parents = new int[variation.mateCount() + 1];
    List<S> children = new ArrayList<>(population.capacity() + 1);
    int next = 0;
    while (children.size() < population.capacity()) {
      for (int i = 0; i < parents.length; i++) {
        parents[i] = order[next++ % order.length];
      }
      for (S child :
          variation.crossed(
              population.solution(parents[0]), Parents.mates(parents, population::solution))) {
        children.add(mutated(child, run.random()));
      }
    }
    return children.subList(0, population.capacity());
  }

  private S mutated(S child, RunRandom random) {
    if (!(variation.mutation() instanceof PolynomialMutation mutation)) {
      return variation.mutated(child);
    }
    DoubleSolution solution = (DoubleSolution) child;
    List<Double> variables = solution.variables();
    for (int i = 0; i < variables.size(); i++) {
      if (random.nextDouble() < mutation.mutationProbability()) {
        Bounds<Double> bounds = solution.getBounds(i);
        double bound = random.nextDouble() < 0.5 ? bounds.getLowerBound() : bounds.getUpperBound();
        double left = Math.pow(random.nextDouble(), 1 / (mutation.getDistributionIndex() + 1));
        variables.set(i, bounds.restrict(bound + left * (variables.get(i) - bound)));
      }
    }
    return child;
  }
}

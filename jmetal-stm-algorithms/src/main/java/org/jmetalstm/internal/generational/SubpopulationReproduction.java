package org.jmetalstm.internal.generational;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Parents;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-M2M's breeding: every member has one child, with mates from its own subpopulation.
 *
 * @param subpopulations K; they stand one after another in the population
 * @param localProbability the probability that mates come from the subpopulation, not from anywhere
 */
public record SubpopulationReproduction<S extends Solution<?>>(
    SelectedPopulation<S> population,
    int subpopulations,
    double localProbability,
    Operator<S> operator)
    implements Reproduction<S> {

  /** Where a subpopulation starts. Their sizes differ by at most one. */
  public static int start(int subpopulation, int subpopulations, int populationSize) {
    return (int) ((long) subpopulation * populationSize / subpopulations);
  }

  @Override
  public List<S> breed(Run<S> run) {
    RunRandom random = run.random();
    int size = population.size();
    List<S> children = new ArrayList<>(size);
    int mateCount = operator.mateCount();
    int[] parents = new int[mateCount + 1];
    for (int subpopulation = 0; subpopulation < subpopulations; subpopulation++) {
      int from = start(subpopulation, subpopulations, size);
      int to = start(subpopulation + 1, subpopulations, size);
      for (int parent = from; parent < to; parent++) {
        boolean local = random.nextDouble() < localProbability && to - from > mateCount;
        parents[0] = parent;
        Parents.drawDistinct(
            parents, 1, () -> local ? from + random.nextInt(to - from) : random.nextInt(size));
        children.add(
            operator.child(
                population.solution(parent), Parents.mates(parents, population::solution), random));
      }
    }
    return children;
  }
}

package org.jmetalstm.experiments.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.FitnessComparator;

/**
 * jMetal's IBEA, with the hypervolume indicator. As in the paper, parents win by fitness, where
 * jMetal's builder has dominance, and the last generation's children count, which jMetal drops.
 */
@SuppressWarnings("serial")
public final class FitnessIbea extends IBEA<DoubleSolution> {
  private final List<DoubleSolution> unselected = new ArrayList<>();

  public FitnessIbea(Conditions run) {
    super(
        run.problem(),
        run.population(),
        run.population(),
        run.wholeGenerationsBudget(),
        new BinaryTournamentSelection<>(new FitnessComparator<>()),
        run.crossover(),
        run.mutation());
    // The loop keeps its children to itself, but each passes through the mutation.
    mutationOperator =
        new MutationOperator<>() {
          @Override
          public DoubleSolution execute(DoubleSolution child) {
            unselected.add(child);
            return run.mutation().execute(child);
          }

          @Override
          public double mutationProbability() {
            return run.mutation().mutationProbability();
          }
        };
  }

  @Override
  public void calculateFitness(List<DoubleSolution> candidates) {
    unselected.clear();
    super.calculateFitness(candidates);
  }

  @Override
  public void run() {
    super.run();
    archive.addAll(unselected);
    calculateFitness(archive);
    while (archive.size() > populationSize) {
      removeWorst(archive);
    }
  }
}

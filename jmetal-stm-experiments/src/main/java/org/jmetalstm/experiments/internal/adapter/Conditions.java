package org.jmetalstm.experiments.internal.adapter;

import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The checked settings of one run. An algorithm uses the operators that it has a place for. */
public record Conditions(
    DoubleProblem problem,
    int population,
    int budget,
    CrossoverOperator<DoubleSolution> crossover,
    MutationOperator<DoubleSolution> mutation) {

  /** As many as fit the budget, the initial population included. */
  int generations() {
    return budget / population;
  }

  /** jMetal's algorithms finish a generation that they have begun. */
  int wholeGenerationsBudget() {
    return generations() * population;
  }
}

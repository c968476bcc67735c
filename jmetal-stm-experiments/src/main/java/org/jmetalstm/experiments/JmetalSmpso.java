package org.jmetalstm.experiments;

import java.util.List;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.experiments.internal.adapter.Adapters;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * jMetal's own SMPSO with its defaults, as a column of a study. It is told of constraints, and does
 * as many whole iterations as fit the budget. The id {@code smpso} gives the same.
 */
public final class JmetalSmpso implements AlgorithmFactory<DoubleSolution> {
  /** For a study to call. */
  public JmetalSmpso() {}

  @Override
  public Algorithm<List<DoubleSolution>> create(
      Problem<DoubleSolution> problem, Settings settings) {
    return Adapters.smpso(
        (DoubleProblem) problem,
        settings.populationSize(),
        settings.maxEvaluations(),
        Operators.polynomialMutation(problem.numberOfVariables()));
  }
}

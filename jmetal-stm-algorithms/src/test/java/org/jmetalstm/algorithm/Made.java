package org.jmetalstm.algorithm;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** A two-objective problem from a way to make solutions and a way to evaluate them. */
@SuppressWarnings("serial")
record Made<S extends Solution<?>>(Supplier<S> maker, Function<S, double[]> objectives)
    implements Problem<S> {
  @Override
  public int numberOfVariables() {
    return InitialSolutions.sample(this).variables().size();
  }

  @Override
  public int numberOfObjectives() {
    return 2;
  }

  @Override
  public int numberOfConstraints() {
    return 0;
  }

  @Override
  public String name() {
    return "made";
  }

  @Override
  public S evaluate(S solution) {
    System.arraycopy(objectives.apply(solution), 0, solution.objectives(), 0, 2);
    return solution;
  }

  @Override
  public S createSolution() {
    return maker.get();
  }
}

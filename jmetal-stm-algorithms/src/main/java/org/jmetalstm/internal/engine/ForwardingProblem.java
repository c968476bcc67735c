package org.jmetalstm.internal.engine;

import org.uma.jmetal.problem.Problem;

/** Another problem in all but its evaluation. */
@SuppressWarnings("serial")
public abstract class ForwardingProblem<S> implements Problem<S> {
  private final Problem<S> problem;

  protected ForwardingProblem(Problem<S> problem) {
    this.problem = problem;
  }

  protected final Problem<S> problem() {
    return problem;
  }

  @Override
  public final S createSolution() {
    return problem.createSolution();
  }

  @Override
  public final int numberOfVariables() {
    return problem.numberOfVariables();
  }

  @Override
  public final int numberOfObjectives() {
    return problem.numberOfObjectives();
  }

  @Override
  public final int numberOfConstraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public final String name() {
    return problem.name();
  }
}

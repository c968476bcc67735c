package org.jmetalstm.algorithm;

import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.moead.Replacement;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-GRA: a subproblem breeds with a probability that follows its recent improvement, and the
 * child replaces the one solution that it improves most. Steady-state, on raw objectives.
 *
 * <p>By A. Zhou and Q. Zhang, as restated by the paper of {@link MoeadIra}.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadGra<S extends Solution<?>> extends Optimizer<S> {
  private MoeadGra(Assembly<S> assembly) {
    super("MOEA/D-GRA", "MOEA/D with generalised resource allocation", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadGra}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadGra<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.gra());
      setNeighborhoodSelectionProbability(0.8);
    }

    @Override
    public MoeadGra<S> build() {
      return new MoeadGra<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .steadyState(state -> Replacement.mostImproved()));
    }
  }
}

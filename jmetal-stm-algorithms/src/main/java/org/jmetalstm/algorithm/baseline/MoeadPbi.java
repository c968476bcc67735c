package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.MoeadBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.ResourceAllocation;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.baseline.moead.NeighborhoodReplacement;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * The original MOEA/D with PBI and penalty 5: every subproblem breeds in turn, and the child
 * replaces all neighbours that it improves. Steady-state, on raw objectives. Mates always come from
 * the neighbourhood unless δ is set.
 *
 * <p>jMetal's own class needs weight files, overshoots the budget and takes only DE.
 *
 * <p>Q. Zhang and H. Li, "MOEA/D: A Multiobjective Evolutionary Algorithm Based on Decomposition",
 * IEEE Trans. Evolutionary Computation 11(6), 2007.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadPbi<S extends Solution<?>> extends Optimizer<S> {
  private MoeadPbi(Assembly<S> assembly) {
    super("MOEA/D-PBI", "MOEA/D with penalty-based boundary intersection", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadPbi}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadPbi<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.all());
      setScalarizingFunction(ScalarizingFunction.pbi());
      setNeighborhoodSelectionProbability(1);
    }

    @Override
    public MoeadPbi<S> build() {
      return new MoeadPbi<>(
          new MoeadAssembly<>(settings, RealCrossover.SBX)
              .steadyState(NeighborhoodReplacement::new));
    }
  }
}

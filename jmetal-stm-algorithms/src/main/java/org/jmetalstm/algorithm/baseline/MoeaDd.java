package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.baseline.moead.SubregionSearch;
import org.jmetalstm.internal.engine.Assembly;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/DD: after each child, the worst member goes: by dominance, by the crowding of its subregion,
 * and by PBI with penalty 5. A member that is alone in its subregion always stays, unless it is
 * less feasible than another. Steady-state, on raw objectives.
 *
 * <p>Guessed: a mating has one child. jMetal's own class needs weight files, overshoots the budget
 * and can misplace duplicates.
 *
 * <p>K. Li, K. Deb, Q. Zhang and S. Kwong, "An Evolutionary Many-Objective Optimization Algorithm
 * Based on Dominance and Decomposition", IEEE Trans. Evolutionary Computation 19(5), 2015.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeaDd<S extends Solution<?>> extends Optimizer<S> {
  private MoeaDd(Assembly<S> assembly) {
    super("MOEA/DD", "Evolutionary algorithm based on dominance and decomposition", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeaDd}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends DecompositionBuilder<S, MoeaDd<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
      setScalarizingFunction(ScalarizingFunction.pbi());
    }

    @Override
    public MoeaDd<S> build() {
      return new MoeaDd<>(SubregionSearch.assemble(settings));
    }
  }
}

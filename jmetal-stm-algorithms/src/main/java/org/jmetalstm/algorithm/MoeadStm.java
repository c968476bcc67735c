package org.jmetalstm.algorithm;

import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-STM: each generation, a stable matching between subproblems and solutions chooses the
 * survivors. Subproblems compare raw objectives; solutions measure their distance on the range seen
 * so far.
 *
 * <p>K. Li, Q. Zhang, S. Kwong, M. Li and R. Wang, "Stable Matching-Based Selection in Evolutionary
 * Multiobjective Optimization", IEEE Trans. Evolutionary Computation 18(6), 2014, as restated by
 * the paper of {@link MoeadAoostm}.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadStm<S extends Solution<?>> extends Optimizer<S> {
  private MoeadStm(Assembly<S> assembly) {
    super("MOEA/D-STM", "MOEA/D with stable matching", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadStm}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadStm<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.dra());
    }

    @Override
    public MoeadStm<S> build() {
      return new MoeadStm<>(
          MoeadAssembly.forMatching(settings)
              .normalizing(Normalization.NONE, Normalization.WORST_SEEN)
              .generational((subproblems, progress) -> AssignmentRule.stableMatching()));
    }
  }
}

package org.jmetalstm.algorithm;

import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.selection.AdaptiveLengths;
import org.jmetalstm.internal.selection.TwoLevelSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-AOOSTM: a two-level stable matching in which a solution at first accepts only nearby
 * subproblems, between m and T of them. Objectives are normalised by {@link
 * Normalization#INTERCEPTS}.
 *
 * <p>Two readings of the paper:
 *
 * <ul>
 *   <li>It only cites NSGA-III for its normalisation. Here both preferences are scaled by
 *       intercepts, which are found in each generation among parents and children, with extreme
 *       points chosen on the previous scale. If the plane is singular, or an intercept is negative
 *       or below 1e-4 of the objective's range, each objective's largest value serves.
 *   <li>The longest list is T, as printed. The authors' released settings use N, which collapses
 *       with many objectives.
 * </ul>
 *
 * <p>M. Wu, K. Li, S. Kwong, Y. Zhou and Q. Zhang, "Matching-Based Selection With Incomplete Lists
 * for Decomposition Multiobjective Optimization", IEEE Trans. Evolutionary Computation 21(4), 2017.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadAoostm<S extends Solution<?>> extends Optimizer<S> {
  private MoeadAoostm(Assembly<S> assembly) {
    super("MOEA/D-AOOSTM", "MOEA/D with adaptive one-one stable matching", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadAoostm}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadAoostm<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.dra());
    }

    @Override
    public MoeadAoostm<S> build() {
      return new MoeadAoostm<>(
          MoeadAssembly.forMatching(settings)
              .generational(
                  (subproblems, progress) ->
                      new TwoLevelSelection(new AdaptiveLengths(subproblems))));
    }
  }
}

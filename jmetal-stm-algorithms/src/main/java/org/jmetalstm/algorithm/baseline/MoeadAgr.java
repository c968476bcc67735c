package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.moead.GlobalReplacement;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * gMOEA/D-AGR: each subproblem takes the best of the candidates nearest to it, of which there are
 * few at first and many later. Generational, with DE, on raw objectives.
 *
 * <p>Guessed: nearness is the angle. Mating is as in the rest of this library; the paper's own has
 * T = N / 10 and δ = 0.8.
 *
 * <p>Z. Wang, Q. Zhang, A. Zhou, M. Gong and L. Jiao, "Adaptive Replacement Strategies for MOEA/D",
 * IEEE Trans. Cybernetics 46(2), 2016.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadAgr<S extends Solution<?>> extends Optimizer<S> {
  private MoeadAgr(Assembly<S> assembly) {
    super("gMOEA/D-AGR", "Generational MOEA/D with adaptive global replacement", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadAgr}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends DecompositionBuilder<S, MoeadAgr<S>, Builder<S>> {
    private final Setting<Double> replacementShare = settings.declare("replacement-share", 0.4);

    private Builder(Problem<S> problem) {
      super(problem);
    }

    /**
     * T_max, the most candidates that a subproblem chooses from, as a share of N. By default 0.4.
     */
    public Builder<S> setReplacementShare(double replacementShare) {
      this.replacementShare.set(replacementShare);
      return this;
    }

    @Override
    public MoeadAgr<S> build() {
      double share = replacementShare.get();
      Require.that(
          share > 0 && share <= 1, "replacementShare", share, "must be above 0 and at most 1");
      return new MoeadAgr<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .generational((subproblems, progress) -> new GlobalReplacement(share, progress)));
    }
  }
}

package org.jmetalstm.algorithm;

import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.moead.Replacement;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-DE: every subproblem breeds in turn, and the child replaces a few worse solutions of its
 * mating pool. Steady-state, on raw objectives.
 *
 * <p>H. Li and Q. Zhang, "Multiobjective Optimization Problems With Complicated Pareto Sets, MOEA/D
 * and NSGA-II", IEEE Trans. Evolutionary Computation 13(2), 2009.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadDe<S extends Solution<?>> extends Optimizer<S> {
  private MoeadDe(Assembly<S> assembly) {
    super("MOEA/D-DE", "MOEA/D with differential evolution", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadDe}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadDe<S>, Builder<S>> {
    private final Setting<Integer> maxReplacements =
        settings.declare("max-replacements", 2).unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.all());
    }

    /** n_r, the most subproblems that one child may take. By default 2. */
    public Builder<S> setMaxReplacements(int maxReplacements) {
      this.maxReplacements.set(maxReplacements);
      return this;
    }

    @Override
    public MoeadDe<S> build() {
      int limit = maxReplacements.get();
      Require.atLeast("maxReplacements", limit, 1);
      return new MoeadDe<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .steadyState(state -> Replacement.inMatingPool(state, limit)));
    }
  }
}

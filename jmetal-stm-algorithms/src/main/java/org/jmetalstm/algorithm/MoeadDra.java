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
 * MOEA/D-DRA: {@link MoeadDe} in which the subproblems that have lately improved breed more.
 *
 * <p>Q. Zhang, W. Liu and H. Li, "The Performance of a New Version of MOEA/D on CEC09 Unconstrained
 * MOP Test Instances", IEEE Congress on Evolutionary Computation, 2009.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadDra<S extends Solution<?>> extends Optimizer<S> {
  private MoeadDra(Assembly<S> assembly) {
    super("MOEA/D-DRA", "MOEA/D with dynamic resource allocation", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadDra}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadDra<S>, Builder<S>> {
    private final Setting<Integer> maxReplacements =
        settings.declare("max-replacements", 2).unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.dra());
    }

    /** n_r, the most subproblems that one child may take. By default 2. */
    public Builder<S> setMaxReplacements(int maxReplacements) {
      this.maxReplacements.set(maxReplacements);
      return this;
    }

    @Override
    public MoeadDra<S> build() {
      int limit = maxReplacements.get();
      Require.atLeast("maxReplacements", limit, 1);
      return new MoeadDra<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .steadyState(state -> Replacement.inMatingPool(state, limit)));
    }
  }
}

package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.EpsilonSelection;
import org.jmetalstm.internal.baseline.selection.SpreadSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Two_Arch2: a convergence archive selects by the ε-indicator, and a diversity archive by dominance
 * and a fractional distance on raw objectives. Generational, with 2N children a generation.
 *
 * <p>The result is the diversity archive, which holds at most N solutions.
 *
 * <p>H. Wang, L. Jiao and X. Yao, "Two_Arch2: An Improved Two-Archive Algorithm for Many-Objective
 * Optimization", IEEE Trans. Evolutionary Computation 19(4), 2015.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class TwoArch2<S extends Solution<?>> extends Optimizer<S> {
  private TwoArch2(Assembly<S> assembly) {
    super("Two_Arch2", "Improved two-archive algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link TwoArch2}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, TwoArch2<S>, Builder<S>> {
    private final Setting<Integer> convergenceArchiveSize =
        settings.declare("convergence-archive-size", 100);

    private Builder(Problem<S> problem) {
      super(problem);
    }

    /** n_CA. By default 100. */
    public Builder<S> setConvergenceArchiveSize(int convergenceArchiveSize) {
      this.convergenceArchiveSize.set(convergenceArchiveSize);
      return this;
    }

    @Override
    public TwoArch2<S> build() {
      int capacity = convergenceArchiveSize.get();
      Require.atLeast("convergenceArchiveSize", capacity, 1);
      int objectives = settings.objectives();
      return new TwoArch2<>(
          GenerationalAssembly.twoArchives(
              settings, capacity, EpsilonSelection::new, () -> new SpreadSelection(objectives)));
    }
  }
}

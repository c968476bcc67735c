package org.jmetalstm.algorithm.baseline;

import java.util.function.Function;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.NadirFromZero;
import org.jmetalstm.internal.baseline.selection.ThetaSelection;
import org.jmetalstm.internal.decomposition.Pbi;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.settings.Quirks;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * θ-DEA: solutions are clustered around reference lines, which the weights give, and compete within
 * their cluster by PBI. Generational, with random mating, normalised by the intercepts of the
 * non-dominated solutions.
 *
 * <p>Y. Yuan, H. Xu, B. Wang and X. Yao, "A New Dominance Relation-Based Evolutionary Algorithm for
 * Many-Objective Optimization", IEEE Trans. Evolutionary Computation 20(1), 2016.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class ThetaDea<S extends Solution<?>> extends Optimizer<S> {
  private ThetaDea(Assembly<S> assembly) {
    super("theta-DEA", "Theta-dominance based evolutionary algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link ThetaDea}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends WeightedBuilder<S, ThetaDea<S>, Builder<S>> {
    private final Setting<Double> penalty = settings.declare("penalty", Pbi.USUAL_PENALTY);

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.NADIR_FROM_ZERO);
    }

    /** θ. By default 5. With a normalisation, the axes always have 10^6. */
    public Builder<S> setPenalty(double penalty) {
      this.penalty.set(penalty);
      return this;
    }

    @Override
    public ThetaDea<S> build() {
      double theta = penalty.get();
      Require.notNegative("penalty", theta);

      boolean normalized = settings.normalization != Normalization.NONE;
      Function<Pool, double[][]> scale =
          Quirks.nadirFromZero(settings) ? NadirFromZero::normalized : Pool::normalized;
      return new ThetaDea<>(
          GenerationalAssembly.of(
              settings,
              Normalization.INTERCEPTS,
              weights -> new ThetaSelection(weights.get(), theta, normalized, scale)));
    }
  }
}

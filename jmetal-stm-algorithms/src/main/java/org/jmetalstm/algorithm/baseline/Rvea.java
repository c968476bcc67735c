package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.AnglePenaltySelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * RVEA: each reference vector keeps one of the solutions nearest to it, at first for its distance
 * from the ideal point and later more for its angle. Generational, with random mating, on raw
 * objectives: the vectors are stretched to the population's ranges instead.
 *
 * <p>A vector without a solution keeps none, so the result may hold fewer than N. The ideal point
 * is that of the whole run, where the paper takes each generation's.
 *
 * <p>R. Cheng, Y. Jin, M. Olhofer and B. Sendhoff, "A Reference Vector Guided Evolutionary
 * Algorithm for Many-Objective Optimization", IEEE Trans. Evolutionary Computation 20(5), 2016.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class Rvea<S extends Solution<?>> extends Optimizer<S> {
  private Rvea(Assembly<S> assembly) {
    super("RVEA", "Reference vector guided evolutionary algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds an {@link Rvea}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends WeightedBuilder<S, Rvea<S>, Builder<S>> {
    private final Setting<Double> penaltyRate = settings.declare("penalty-rate", 2.0);
    private final Setting<Double> adaptationPeriod = settings.declare("adaptation-period", 0.1);

    private Builder(Problem<S> problem) {
      super(problem);
    }

    /** α: the larger it is, the later in the run the angle counts. By default 2. */
    public Builder<S> setPenaltyRate(double penaltyRate) {
      this.penaltyRate.set(penaltyRate);
      return this;
    }

    /** f_r, the share of the budget between two adaptations of the vectors. By default 0.1. */
    public Builder<S> setAdaptationPeriod(double adaptationPeriod) {
      this.adaptationPeriod.set(adaptationPeriod);
      return this;
    }

    @Override
    public Rvea<S> build() {
      double rate = penaltyRate.get();
      Require.notNegative("penaltyRate", rate);
      double period = adaptationPeriod.get();
      Require.that(
          period > 0 && period <= 1, "adaptationPeriod", period, "must be above 0 and at most 1");
      return new Rvea<>(
          GenerationalAssembly.of(
              settings,
              Normalization.NONE,
              weights -> new AnglePenaltySelection(weights.get(), rate, period)));
    }
  }
}

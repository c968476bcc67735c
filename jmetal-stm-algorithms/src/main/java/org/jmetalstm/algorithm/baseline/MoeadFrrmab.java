package org.jmetalstm.algorithm.baseline;

import java.util.List;
import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.allocation.UtilityTournament;
import org.jmetalstm.internal.baseline.moead.BanditOperator;
import org.jmetalstm.internal.baseline.moead.DifferentialOperator;
import org.jmetalstm.internal.baseline.moead.OperatorBandit;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.moead.Replacement;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-FRRMAB: MOEA/D-DRA in which a bandit chooses among four DE operators by their recent
 * success. Steady-state, on raw objectives, for real variables only. A crossover that is set must
 * be DE/rand/1/bin, and gives CR and F to all four.
 *
 * <p>As in the authors' code, CR applies to all four operators, and utilities change every 50
 * generations. The redrawing repair is refused.
 *
 * <p>K. Li, Á. Fialho, S. Kwong and Q. Zhang, "Adaptive Operator Selection With Bandits for a
 * Multiobjective Evolutionary Algorithm Based on Decomposition", IEEE Trans. Evolutionary
 * Computation 18(1), 2014.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadFrrmab<S extends Solution<?>> extends Optimizer<S> {
  private MoeadFrrmab(Assembly<S> assembly) {
    super("MOEA/D-FRRMAB", "MOEA/D with bandit-based operator selection", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadFrrmab}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends DecompositionBuilder<S, MoeadFrrmab<S>, Builder<S>> {
    private static final int UTILITY_PERIOD = 50;
    private static final int OPERATORS = DifferentialOperator.values().length;

    private final Setting<Integer> maxReplacements = settings.declare("max-replacements", 2);
    private final Setting<Integer> windowSize =
        settings.declareDerived(
            "window-size", () -> Math.max(OPERATORS, Validation.populationSize(settings) / 2));
    private final Setting<Double> exploration = settings.declare("exploration", 5.0);
    private final Setting<Double> decay = settings.declare("decay", 1.0);

    private Builder(Problem<S> problem) {
      super(problem);
      settings.allocation =
          state -> new UtilityTournament(state, state.subproblems().axes(), UTILITY_PERIOD);
    }

    /** n_r, the most subproblems that one child may take. By default 2. */
    public Builder<S> setMaxReplacements(int maxReplacements) {
      this.maxReplacements.set(maxReplacements);
      return this;
    }

    /** W, how many children the bandit remembers. By default N / 2. */
    public Builder<S> setWindowSize(int windowSize) {
      this.windowSize.set(windowSize);
      return this;
    }

    /** C, how much the bandit favours rarely used operators. By default 5. */
    public Builder<S> setExploration(double exploration) {
      this.exploration.set(exploration);
      return this;
    }

    /** D, the factor by which each rank lowers an operator's credit. By default 1. */
    public Builder<S> setDecay(double decay) {
      this.decay.set(decay);
      return this;
    }

    @Override
    public MoeadFrrmab<S> build() {
      int window = windowSize.get();
      Require.that(
          window >= OPERATORS && window <= 1_000_000,
          "windowSize",
          window,
          "must be between " + OPERATORS + " and 1000000");
      double scaling = exploration.get();
      Require.notNegative("exploration", scaling);
      double factor = decay.get();
      Require.probability("decay", factor);
      int limit = maxReplacements.get();
      Require.atLeast("maxReplacements", limit, 1);
      return new MoeadFrrmab<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .mixing(
                  checked -> {
                    List<BanditOperator<S>> all = BanditOperator.all(checked);
                    return () ->
                        new OperatorMix<>(
                            all, new OperatorBandit(OPERATORS, window, scaling, factor));
                  })
              .steadyState(state -> Replacement.inMatingPool(state, limit)));
    }
  }
}

package org.jmetalstm.algorithm.baseline;

import java.util.function.Function;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.selection.NadirFromZero;
import org.jmetalstm.internal.baseline.selection.NicheSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.settings.Quirks;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * NSGA-III: non-dominated sorting, and then niching around reference lines, which the weights give.
 * Generational, with random mating, normalised by intercepts.
 *
 * <p>The population has exactly one member per line; the paper rounds it up to a multiple of four.
 * jMetal's own class has one layer of lines only, and fails on negative objectives.
 *
 * <p>K. Deb and H. Jain, "An Evolutionary Many-Objective Optimization Algorithm Using
 * Reference-Point-Based Nondominated Sorting Approach, Part I", IEEE Trans. Evolutionary
 * Computation 18(4), 2014.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class NsgaIII<S extends Solution<?>> extends Optimizer<S> {
  private NsgaIII(Assembly<S> assembly) {
    super("NSGA-III", "Non-dominated sorting genetic algorithm III", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds an {@link NsgaIII}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends WeightedBuilder<S, NsgaIII<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.NADIR_FROM_ZERO);
    }

    @Override
    public NsgaIII<S> build() {
      Function<Pool, double[][]> scale =
          Quirks.nadirFromZero(settings) ? NadirFromZero::normalized : Pool::normalized;
      return new NsgaIII<>(
          GenerationalAssembly.of(
              settings,
              Normalization.INTERCEPTS,
              weights -> new NicheSelection(weights.get(), scale)));
    }
  }
}

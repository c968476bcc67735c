package org.jmetalstm.algorithm.baseline;

import java.util.function.Function;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.selection.AchievementSelection;
import org.jmetalstm.internal.baseline.selection.ParentNadirSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.selection.PoolSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Global WASF-GA: every other weight vector selects from the utopian point, and the rest from the
 * nadir point. Generational, normalised by the range of the non-dominated solutions. The weights
 * are directions of projection, as in the other algorithms; the function multiplies by their
 * inverses.
 *
 * <p>Guessed: the nadir point is taken anew from each generation's non-dominated solutions, and
 * both points lie 1% of the range further out. jMetal's own class gives NaN for weights with a
 * zero.
 *
 * <p>R. Saborido, A. B. Ruiz and M. Luque, "Global WASF-GA: An Evolutionary Algorithm in
 * Multiobjective Optimization to Approximate the Whole Pareto Optimal Front", Evolutionary
 * Computation 25(2), 2017.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class GwasfGa<S extends Solution<?>> extends Optimizer<S> {
  private GwasfGa(Assembly<S> assembly) {
    super(
        "GWASF-GA",
        "Global weighting achievement scalarizing function genetic algorithm",
        assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link GwasfGa}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends WeightedBuilder<S, GwasfGa<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.PARENT_NADIR);
    }

    @Override
    public GwasfGa<S> build() {
      Function<double[][], PoolSelection> selection =
          settings.quirks.contains(Quirk.PARENT_NADIR)
              ? ParentNadirSelection::new
              : AchievementSelection::new;
      return new GwasfGa<>(
          GenerationalAssembly.of(
              settings, Normalization.POPULATION, weights -> selection.apply(weights.get())));
    }
  }
}

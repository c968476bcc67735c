package org.jmetalstm.algorithm.baseline;

import java.util.Objects;
import java.util.function.Function;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.selection.AngleSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.settings.Resolution;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * VaEA: non-dominated sorting, and then the widest angles between solutions, without weight
 * vectors. Generational, with random mating, normalised by the range of each generation's
 * candidates.
 *
 * <p>Y. Xiang, Y. Zhou, M. Li and Z. Chen, "A Vector Angle-Based Evolutionary Algorithm for
 * Unconstrained Many-Objective Optimization", IEEE Trans. Evolutionary Computation 21(1), 2017.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class Vaea<S extends Solution<?>> extends Optimizer<S> {
  private Vaea(Assembly<S> assembly) {
    super("VaEA", "Vector angle based evolutionary algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link Vaea}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, Vaea<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
      settings.report(
          "normalization",
          () -> Objects.requireNonNullElse(settings.normalization, Resolution.OWN));
    }

    @Override
    public Vaea<S> build() {
      Function<Pool, double[][]> scale =
          settings.normalization != null ? Pool::normalized : Pool::withinOwnRange;
      return new Vaea<>(
          GenerationalAssembly.of(
              settings, Normalization.NONE, weights -> new AngleSelection(scale)));
    }
  }
}

package org.jmetalstm.algorithm.baseline;

import java.util.function.Supplier;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.KneeFinder;
import org.jmetalstm.internal.baseline.selection.KneeSelection;
import org.jmetalstm.internal.baseline.selection.Knees;
import org.jmetalstm.internal.baseline.selection.RawPlaneKnees;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * KnEA: non-dominated sorting, and then knee points: the solutions that bulge most towards the
 * ideal point within their neighbourhood. Generational. Only the distances in its tournaments
 * depend on the objectives' scales; they are raw by default.
 *
 * <p>Guessed: the share of knees is 0.5 on every problem; the paper tunes it for some.
 *
 * <p>X. Zhang, Y. Tian and Y. Jin, "A Knee Point-Driven Evolutionary Algorithm for Many-Objective
 * Optimization", IEEE Trans. Evolutionary Computation 19(6), 2015.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class Knea<S extends Solution<?>> extends Optimizer<S> {
  private Knea(Assembly<S> assembly) {
    super("KnEA", "Knee point driven evolutionary algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link Knea}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, Knea<S>, Builder<S>> {
    private final Setting<Double> kneeShare = settings.declare("knee-share", 0.5);

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.RAW_KNEE_PLANE);
    }

    /** T, the share of each front that is to be knees. By default 0.5. */
    public Builder<S> setKneeShare(double kneeShare) {
      this.kneeShare.set(kneeShare);
      return this;
    }

    @Override
    public Knea<S> build() {
      double share = kneeShare.get();
      Require.that(share > 0 && share < 1, "kneeShare", share, "must be above 0 and below 1");
      Supplier<KneeFinder> finder =
          settings.quirks.contains(Quirk.RAW_KNEE_PLANE)
              ? () -> new RawPlaneKnees(share)
              : () -> new Knees(share);
      return new Knea<>(
          GenerationalAssembly.of(
              settings, Normalization.NONE, weights -> new KneeSelection(finder)));
    }
  }
}

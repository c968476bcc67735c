package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.hype.FixedBoxSelection;
import org.jmetalstm.internal.baseline.hype.HypervolumeSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * HypE: non-dominated sorting, and then the hypervolume that is expected to be lost with a
 * solution. Generational. It does not depend on the objectives' scales, and refuses a
 * normalisation.
 *
 * <p>The fitness is exact for two objectives and sampled beyond, where the paper is exact for three
 * as well. One set of samples serves all removals of a generation. Guessed: the reference point,
 * which the paper leaves to the user, moves with the range of the fronts that each generation
 * selects from. An end of the best front stays in that range until it is dominated.
 *
 * <p>Without that rule the population shrinks into a corner of WFG3. A weight α below 1e-16 counts
 * as 0. The stable-matching paper ran HypE exactly up to five objectives.
 *
 * <p>J. Bader and E. Zitzler, "HypE: An Algorithm for Fast Hypervolume-Based Many-Objective
 * Optimization", Evolutionary Computation 19(1), 2011.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class Hype<S extends Solution<?>> extends Optimizer<S> {
  private Hype(Assembly<S> assembly) {
    super("HypE", "Hypervolume estimation algorithm", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link Hype}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, Hype<S>, Builder<S>> {
    private final Setting<Integer> samples =
        settings
            .declare("samples", 10_000)
            .unless(() -> isSampled() ? null : "the fitness is exact");
    private final Setting<Double> referencePoint = settings.declare("reference-point", 1.2);

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.FIXED_SAMPLE_BOX);
    }

    /** M, the samples per estimate, for three objectives or more. By default 10,000. */
    public Builder<S> setSamples(int samples) {
      this.samples.set(samples);
      return this;
    }

    /**
     * The reference point in every objective, where the best value is 0 and the worst 1. By default
     * 1.2.
     */
    public Builder<S> setReferencePoint(double referencePoint) {
      this.referencePoint.set(referencePoint);
      return this;
    }

    private boolean isSampled() {
      return settings.objectives() > 2 || settings.quirks.contains(Quirk.FIXED_SAMPLE_BOX);
    }

    @Override
    public Hype<S> build() {
      double reference = referencePoint.get();
      Require.that(
          reference > 1 && reference <= 1e6,
          "referencePoint",
          reference,
          "must be above 1 and at most 1000000");
      int objectives = settings.objectives();
      int count = samples.get();
      boolean fixedBox = settings.quirks.contains(Quirk.FIXED_SAMPLE_BOX);
      Require.that(
          samples.given() == null || isSampled(),
          "samples",
          count,
          "with two objectives the fitness is exact; leave it unset");
      Require.that(
          count >= 1 && count <= 1_000_000, "samples", count, "must be between 1 and 1000000");
      return new Hype<>(
          GenerationalAssembly.scaleFree(
              "HypE",
              settings,
              () ->
                  fixedBox
                      ? new FixedBoxSelection(reference, count)
                      : new HypervolumeSelection(objectives, reference, count)));
    }
  }
}

package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.SubregionSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.settings.Validation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-M2M: the objective space is cut into K cones, each with its own subpopulation, which
 * selects as NSGA-II does. Generational, on raw objectives.
 *
 * <p>Real variables are bred by the paper's own crossover and mutation, whose steps shrink as the
 * budget is used. Setting either operator replaces both, the other by its usual default.
 *
 * <p>Guessed: K is the square root of N, which gives the paper's 10 for N = 100 and 17 for N = 300.
 *
 * <p>The mating probability, the repair, and that at least one variable mutates are from the
 * authors' code.
 *
 * <p>H.-L. Liu, F. Gu and Q. Zhang, "Decomposition of a Multiobjective Optimization Problem Into a
 * Number of Simple Multiobjective Subproblems", IEEE Trans. Evolutionary Computation 18(3), 2014.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadM2m<S extends Solution<?>> extends Optimizer<S> {
  private MoeadM2m(Assembly<S> assembly) {
    super("MOEA/D-M2M", "MOEA/D that decomposes into multi-objective subproblems", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadM2m}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, MoeadM2m<S>, Builder<S>> {
    private final Setting<Integer> subpopulations =
        settings.declareDerived(
            "subpopulations",
            () ->
                Math.max(
                    settings.objectives(),
                    (int) Math.round(Math.sqrt(Validation.populationSize(settings)))));
    private final Setting<Double> neighborhoodSelectionProbability =
        settings.declare("neighborhood-probability", 0.7);

    private Builder(Problem<S> problem) {
      super(problem);
    }

    /** K. By default the square root of N, but at least the number of objectives. */
    public Builder<S> setSubpopulations(int subpopulations) {
      this.subpopulations.set(subpopulations);
      return this;
    }

    /**
     * The probability that mates come from the parent's own subpopulation. By default 0.7, as in
     * the authors' code.
     */
    public Builder<S> setNeighborhoodSelectionProbability(double neighborhoodSelectionProbability) {
      this.neighborhoodSelectionProbability.set(neighborhoodSelectionProbability);
      return this;
    }

    @Override
    public MoeadM2m<S> build() {
      int size = Validation.populationSize(settings);
      int objectives = settings.objectives();
      int count = subpopulations.get();
      Require.that(
          count >= objectives && count <= size,
          "subpopulations",
          count,
          "must be between the number of objectives, "
              + objectives
              + ", and populationSize, "
              + size);
      double local = neighborhoodSelectionProbability.get();
      Require.probability("neighborhoodSelectionProbability", local);

      return new MoeadM2m<>(
          GenerationalAssembly.subpopulations(
              settings,
              count,
              local,
              () -> new SubregionSelection(Weights.generate(objectives, count))));
    }
  }
}

package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.internal.baseline.selection.CrowdingSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * NSGA-II: non-dominated sorting, and then the crowding distance. Generational. It does not depend
 * on the objectives' scales, and refuses a normalisation. With differential evolution, all three
 * parents are winners of tournaments.
 *
 * <p>jMetal's own class overshoots the budget, refuses odd population sizes and takes no
 * differential evolution.
 *
 * <p>K. Deb, A. Pratap, S. Agarwal and T. Meyarivan, "A Fast and Elitist Multiobjective Genetic
 * Algorithm: NSGA-II", IEEE Trans. Evolutionary Computation 6(2), 2002.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class NsgaII<S extends Solution<?>> extends Optimizer<S> {
  private NsgaII(Assembly<S> assembly) {
    super("NSGA-II", "Non-dominated sorting genetic algorithm II", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds an {@link NsgaII}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, NsgaII<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
    }

    @Override
    public NsgaII<S> build() {
      return new NsgaII<>(
          GenerationalAssembly.scaleFree("NSGA-II", settings, CrowdingSelection::new));
    }
  }
}

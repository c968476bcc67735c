package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.baseline.selection.GoalSelection;
import org.jmetalstm.internal.baseline.selection.NearestPairSelection;
import org.jmetalstm.internal.baseline.selection.RawGoalSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * PICEA-g: solutions evolve together with goal vectors, and score by meeting goals that few others
 * meet. Generational, with random mating. It does not depend on the objectives' scales, and refuses
 * a normalisation.
 *
 * <p>Guessed: the paper knows the front's range, and draws new goals within 1.2 times it. Here it
 * is estimated from the non-dominated solutions, whose extremes count until they are dominated. The
 * result is the population; no archive is kept.
 *
 * <p>R. Wang, R. C. Purshouse and P. J. Fleming, "Preference-Inspired Coevolutionary Algorithms for
 * Many-Objective Optimization", IEEE Trans. Evolutionary Computation 17(4), 2013.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class PiceaG<S extends Solution<?>> extends Optimizer<S> {
  private PiceaG(Assembly<S> assembly) {
    super("PICEA-g", "Preference-inspired coevolutionary algorithm with goals", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link PiceaG}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, PiceaG<S>, Builder<S>> {
    private final Setting<Integer> goals =
        settings.declareDerived("goals", () -> 100 * settings.objectives());

    private Builder(Problem<S> problem) {
      super(problem);
      settings.possibleQuirks.add(Quirk.RAW_GOAL_BOUNDS);
    }

    /** The number of goals that are kept, and of new ones. By default 100 per objective. */
    public Builder<S> setGoals(int goals) {
      this.goals.set(goals);
      return this;
    }

    @Override
    public PiceaG<S> build() {
      int count = goals.get();
      Require.that(count >= 1 && count <= 100_000, "goals", count, "must be between 1 and 100000");
      return new PiceaG<>(
          settings.quirks.contains(Quirk.RAW_GOAL_BOUNDS)
              ? GenerationalAssembly.archived(
                  "PICEA-g", settings, () -> new RawGoalSelection(count), NearestPairSelection::new)
              : GenerationalAssembly.scaleFree(
                  "PICEA-g", settings, () -> new GoalSelection(count)));
    }
  }
}

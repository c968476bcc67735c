package org.jmetalstm.internal.allocation;

import java.util.function.ToDoubleFunction;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Population;
import org.jmetalstm.internal.engine.Member;

/** How much each subproblem has improved between two looks at the population. */
public final class Improvements {
  private final Decomposition<?> state;
  private final Member<?>[] saved;

  Improvements(Decomposition<?> state) {
    this.state = state;
    saved = state.population().members().toArray(Member<?>[]::new);
  }

  /** The share of a cost that has been saved. It is negative for a loss, and never NaN. */
  public static double relative(double before, double after) {
    double share = (before - after) / Math.abs(before);
    return Double.isFinite(share) ? share : Double.compare(before + 0.0, after + 0.0);
  }

  /** The same between two members. While the violation changes, that is what counts. */
  public static <M extends Member<?>> double relative(M before, M after, ToDoubleFunction<M> cost) {
    if (before.violation() != after.violation()) {
      return relative(before.violation(), after.violation());
    }
    return before == after ? 0 : relative(cost.applyAsDouble(before), cost.applyAsDouble(after));
  }

  /**
   * Each subproblem's relative improvement since the last call, Δ, with both costs on today's
   * scale. It is zero for a subproblem that holds nothing.
   */
  double[] sinceLastLook() {
    Population<?> population = state.population();
    double[] improvements = new double[saved.length];
    int index = 0;
    while (index < population.size()) {
      int subproblem = population.holder(index);
      Member<?> best = population.member(index++);
      for (; index < population.size() && population.holder(index) == subproblem; index++) {
        if (state.cost(subproblem, population.member(index)) < state.cost(subproblem, best)) {
          best = population.member(index);
        }
      }
      improvements[subproblem] =
          relative(saved[subproblem], best, member -> state.cost(subproblem, member));
      saved[subproblem] = best;
    }
    return improvements;
  }
}

package org.jmetalstm.internal.moead;

import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.variation.Breeder;
import org.uma.jmetal.solution.Solution;

/** Each child enters the population, or does not, before the next is bred. */
final class SteadyStateMoead<S extends Solution<?>> extends MoeadSearch<S> {
  private final Replacement replacement;
  private final Incumbents<S> incumbents;
  private final int[] chosen;

  SteadyStateMoead(
      Run<S> run,
      Decomposition<S> state,
      Allocation allocation,
      Breeder<S> breeder,
      Replacement replacement) {
    super(run, state, allocation, breeder);
    this.replacement = replacement;
    incumbents = new Incumbents<>(state);
    chosen = new int[state.subproblems().count()];
  }

  @Override
  void update(int[] parents) {
    for (int i = 0; i < parents.length && run.remaining() > 0; i++) {
      Breeder.Child<S> bred = breeder.child(parents[i]);
      Member<S> child = run.evaluate(bred.solution());
      state.observe(child);
      incumbents.challenge(child);
      int count = replacement.choose(child, incumbents, parents[i], bred.local(), chosen);
      double reward = 0;
      for (int j = 0; j < count; j++) {
        reward += incumbents.replace(chosen[j], child);
      }
      breeder.reward(bred, reward);
    }
    state.rescale(state.population().members());
  }
}

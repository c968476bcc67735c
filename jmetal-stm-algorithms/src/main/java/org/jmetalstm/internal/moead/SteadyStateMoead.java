package org.jmetalstm.internal.moead;

import java.util.List;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.variation.Breeder;
import org.uma.jmetal.solution.Solution;

/** Each child enters the population, or does not, before the next is bred. */
final class SteadyStateMoead<S extends Solution<?>> extends MoeadSearch<S> {
  private final Replacement replacement;
  private final Incumbents<S> incumbents;
  private final int[] chosen;
  private int[] parents = {};
  private int done;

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
  public List<Child<S>> ask() {
    if (done == parents.length) {
      parents = nextParents();
      done = 0;
    }
    return parents.length == 0 ? List.of() : List.of(breeder.child(parents[done]));
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    if (!children.isEmpty()) {
      offer(children.get(0), parents[done++]);
    }
    boolean over = done == parents.length || run.remaining() == 0;
    if (over) {
      state.rescale(state.population().members());
    }
    return over;
  }

  private void offer(Child<S> bred, int parent) {
    Member<S> child = bred.result();
    state.observe(child);
    incumbents.challenge(child);
    int count = replacement.choose(child, incumbents, parent, bred.local(), chosen);
    double reward = 0;
    for (int j = 0; j < count; j++) {
      reward += incumbents.replace(chosen[j], child);
    }
    breeder.reward(bred, reward);
  }
}

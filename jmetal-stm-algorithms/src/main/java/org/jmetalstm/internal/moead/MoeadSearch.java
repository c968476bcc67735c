package org.jmetalstm.internal.moead;

import java.util.List;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.variation.Breeder;
import org.uma.jmetal.solution.Solution;

/** One run of a MOEA/D: allocate, breed, update. */
public abstract class MoeadSearch<S extends Solution<?>> implements Search<S> {
  final Run<S> run;
  final Decomposition<S> state;
  final Breeder<S> breeder;
  private final Allocation allocation;
  private int generation;

  MoeadSearch(Run<S> run, Decomposition<S> state, Allocation allocation, Breeder<S> breeder) {
    this.run = run;
    this.state = state;
    this.allocation = allocation;
    this.breeder = breeder;
  }

  /** Begins a generation, and gives the indices of the members that breed in it. */
  final int[] nextParents() {
    breeder.prepare();
    return allocation.choose(generation++);
  }

  @Override
  public final List<List<Member<S>>> populations() {
    return List.of(state.population().members());
  }
}

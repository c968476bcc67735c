package org.jmetalstm.internal.baseline.moead;

import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.moead.Incumbents;
import org.jmetalstm.internal.moead.Replacement;

/** The original MOEA/D's rule: a child takes every neighbour that it improves. */
public record NeighborhoodReplacement(Decomposition<?> state) implements Replacement {
  @Override
  public int choose(
      Member<?> child, Incumbents<?> incumbents, int parent, boolean local, int[] chosen) {
    return incumbents.improvedAmong(state.subproblems().neighborhood(parent), chosen);
  }
}

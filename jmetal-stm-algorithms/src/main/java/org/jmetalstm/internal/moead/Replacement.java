package org.jmetalstm.internal.moead;

import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.Vectors;

/** Chooses the subproblems that take a new child. One serves one run. */
@FunctionalInterface
public interface Replacement {
  /**
   * Writes those subproblems to the front of {@code chosen}, which has room for all, and returns
   * how many there are.
   *
   * @param incumbents already challenged by the child
   * @param parent the subproblem that bred the child
   * @param local whether its mates came from that subproblem's neighbourhood
   */
  int choose(Member<?> child, Incumbents<?> incumbents, int parent, boolean local, int[] chosen);

  /** MOEA/D-DE's rule: up to {@code limit}, n_r, random improved subproblems of the mating pool. */
  static Replacement inMatingPool(Decomposition<?> state, int limit) {
    return (child, incumbents, parent, local, chosen) -> {
      int improved =
          local
              ? incumbents.improvedAmong(state.subproblems().neighborhood(parent), chosen)
              : incumbents.improved(chosen);
      if (improved > limit) {
        state.random().sample(chosen, improved, limit);
      }
      return Math.min(improved, limit);
    };
  }

  /** The rule of MOEA/D-GRA and -IRA: the one subproblem, of all, that improves most. */
  static Replacement mostImproved() {
    return (child, incumbents, parent, local, chosen) ->
        keepMostImproved(incumbents, chosen, incumbents.improved(chosen));
  }

  /** As {@link #mostImproved()}, among the subproblems nearest to the child. */
  static Replacement mostImprovedNearby(Decomposition<?> state, int range) {
    NearestSearch search = new NearestSearch(state.subproblems().directions(), range);
    double[] direction = new double[state.subproblems().objectives()];
    int[] nearest = new int[range];
    return (child, incumbents, parent, local, chosen) -> {
      Vectors.toUnitLength(state.distanceNormalizer().scale(child, direction));
      search.find(direction).copyItemsTo(nearest);
      return keepMostImproved(incumbents, chosen, incumbents.improvedAmong(nearest, chosen));
    };
  }

  /** The most violating incumbent goes first; then the largest relative improvement decides. */
  private static int keepMostImproved(Incumbents<?> incumbents, int[] improved, int count) {
    double largestViolation = -1;
    double largestImprovement = 0;
    for (int i = 0; i < count; i++) {
      double violation = incumbents.violation(improved[i]);
      double improvement = incumbents.relativeImprovement(improved[i]);
      if (violation > largestViolation
          || (violation == largestViolation && improvement > largestImprovement)) {
        largestViolation = violation;
        largestImprovement = improvement;
        improved[0] = improved[i];
      }
    }
    return Math.min(count, 1);
  }
}

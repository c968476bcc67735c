package org.jmetalstm.internal.matching;

import org.jmetalstm.internal.geometry.Bits;

/** Counts the solutions that a subproblem prefers to a given one, as far as the answer matters. */
final class PreferenceRanks {
  private final Preferences preferences;
  private final CostIndex index;
  private final long[] everyone;
  private final long[] rivals;
  private final long[] cheaper;

  /** For each subproblem, whatever costs more than this has at least that rank. */
  private final double[] knownCosts;

  private final int[] knownRanks;

  PreferenceRanks(Preferences preferences) {
    this.preferences = preferences;
    index = preferences.index();
    everyone = Bits.below(preferences.solutionCount());
    rivals = new long[everyone.length];
    cheaper = new long[everyone.length];
    knownCosts = new double[preferences.subproblemCount()];
    knownRanks = new int[knownCosts.length];
  }

  /** The rank of a solution with this cost, or if that exceeds the limit, any number that does. */
  int upTo(int limit, int subproblem, int solution, double cost) {
    if (knownRanks[subproblem] > limit && cost > knownCosts[subproblem]) {
      return knownRanks[subproblem];
    }
    int rank = count(limit, subproblem, solution, cost);
    if (rank > limit) {
      knownCosts[subproblem] = cost;
      knownRanks[subproblem] = rank;
    }
    return rank;
  }

  int exact(int subproblem, int solution, double cost) {
    return count(Integer.MAX_VALUE, subproblem, solution, cost);
  }

  private int count(int limit, int subproblem, int solution, double cost) {
    index.keepCheaper(subproblem, cost, everyone, cheaper);
    int rank = Bits.count(cheaper);
    if (rank > limit) {
      return rank;
    }
    index.narrow(subproblem, cost, everyone, rivals);
    for (int word = 0; word < rivals.length; word++) {
      for (long bits = rivals[word] & ~cheaper[word]; bits != 0; bits &= bits - 1) {
        int rival = Bits.first(word, bits);
        double rivalCost = preferences.cost(subproblem, rival);
        rank += rivalCost < cost ? 1 : 0;
        if (rivalCost == cost && rival < solution) {
          rank++;
        }
      }
    }
    return rank;
  }
}

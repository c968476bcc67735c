package org.jmetalstm.internal.matching;

import org.jmetalstm.internal.geometry.Bits;

/**
 * Finds a subproblem's cheapest solution among those on offer, without sorting a preference list.
 * It looks at the solutions below a guessed cost, and raises the guess until it has found one.
 */
public final class CheapestSearch {
  /** Tells which of 64 solutions would refuse a subproblem. */
  @FunctionalInterface
  interface Refusals {
    long among(long solutions, int word, int subproblem);
  }

  /** The first rise of a guess that was too low. Each further one is four times as much. */
  private static final double FIRST_RISE = 0.02;

  private static final double LAST_RISE = 20;

  private final Preferences preferences;
  private final CostIndex index;
  private final Refusals refusals;
  private final long[] offered;
  private final long[] unseen;
  private final long[] batch;

  /** All solutions are on offer, and none refuses. */
  public CheapestSearch(Preferences preferences) {
    this(preferences, Bits.below(preferences.solutionCount()), (solutions, word, subproblem) -> 0);
  }

  CheapestSearch(Preferences preferences, long[] offered, Refusals refusals) {
    this.preferences = preferences;
    this.offered = offered;
    this.refusals = refusals;
    index = preferences.index();
    unseen = new long[offered.length];
    batch = new long[offered.length];
  }

  /** Takes a solution off offer. */
  public void withdraw(int solution) {
    Bits.remove(offered, solution);
  }

  /** The cheapest solution that would accept the subproblem, or {@link StableMatching#NONE}. */
  public int cheapest(int subproblem) {
    return search(subproblem, offered, index.expectedCost(subproblem));
  }

  /** The same, where every solution below a cost is known to refuse. */
  int cheapestFrom(int subproblem, double cost) {
    index.keepCheaper(subproblem, cost, offered, unseen);
    for (int word = 0; word < unseen.length; word++) {
      unseen[word] ^= offered[word];
    }
    return search(subproblem, unseen, cost * (1 + FIRST_RISE));
  }

  private int search(int subproblem, long[] among, double guess) {
    long[] remaining = among;
    int best = StableMatching.NONE;
    double bestCost = Double.POSITIVE_INFINITY;
    double bound = guess;
    for (double rise = FIRST_RISE; ; rise *= 4) {
      index.narrow(subproblem, bound, remaining, batch);
      long left = 0;
      for (int word = 0; word < batch.length; word++) {
        unseen[word] = remaining[word] & ~batch[word];
        left |= unseen[word];
        long accepting =
            batch[word] == 0 ? 0 : batch[word] & ~refusals.among(batch[word], word, subproblem);
        for (long bits = accepting; bits != 0; bits &= bits - 1) {
          int solution = Bits.first(word, bits);
          double cost = preferences.cost(subproblem, solution);
          if (best == StableMatching.NONE
              || cost < bestCost
              || (cost == bestCost && solution < best)) {
            best = solution;
            bestCost = cost;
          }
        }
      }
      if ((best != StableMatching.NONE && bestCost <= bound) || left == 0) {
        return best;
      }
      remaining = unseen;
      if (best != StableMatching.NONE) {
        bound = bestCost;
      } else {
        bound = rise > LAST_RISE ? Double.POSITIVE_INFINITY : bound * (1 + rise);
      }
    }
  }
}

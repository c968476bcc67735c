package org.jmetalstm.internal.matching;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 2 of Wu et al. (2017): a solution accepts a proposal if it is free, or if the proposer
 * is nearer than the subproblem that holds it. Only proposals that will be accepted are made.
 *
 * <p>No preference list is sorted. A search looks at the solutions below a guessed cost, and raises
 * the guess until one of them accepts. The others that would have accepted are kept in reserve, in
 * case the subproblem is displaced.
 */
public final class Proposals {
  /** The first rise of a guess that was too low. Each further one is four times as much. */
  private static final double FIRST_RISE = 0.02;

  private static final double LAST_RISE = 20;

  /** Fewer are not worth keeping. */
  private static final int SMALLEST_RESERVE = 8;

  /** Keeps the memory in proportion to N. */
  private static final int LARGEST_RESERVE = 512;

  private final Preferences preferences;
  private final CostIndex index;
  private final int[] holders;

  /** Infinite for a free solution. */
  private final double[] holderDistances;

  /** For each subproblem, all solutions up to some cost that have not refused it yet. */
  private final @Nullable Reserve[] reserves;

  private final long[] offered;
  private final long[] unseen;
  private final long[] batch;
  private final int[] listed;
  private final double[] costs;

  /** The last search's best solution and its cost. */
  private int best;

  private double bestCost;

  private static final class Reserve {
    private final int[] solutions;
    private final double completeUpTo;
    private int count;

    Reserve(int[] solutions, double completeUpTo) {
      this.solutions = solutions;
      this.completeUpTo = completeUpTo;
      count = solutions.length;
    }
  }

  /** All solutions take part. */
  public Proposals(Preferences preferences) {
    this(preferences, Bits.below(preferences.solutionCount()));
  }

  /** The solutions in the bit set take part. */
  Proposals(Preferences preferences, long[] offered) {
    this.preferences = preferences;
    this.offered = offered;
    index = preferences.index();
    holders = new int[preferences.solutionCount()];
    holderDistances = new double[holders.length];
    Arrays.fill(holders, StableMatching.NONE);
    Arrays.fill(holderDistances, Double.POSITIVE_INFINITY);
    reserves = new Reserve[preferences.subproblemCount()];
    unseen = new long[offered.length];
    batch = new long[offered.length];
    listed = new int[holders.length + Bits.SPARE_PLACES];
    costs = new double[holders.length];
  }

  /** Takes a solution off offer. */
  public void withdraw(int solution) {
    Bits.remove(offered, solution);
  }

  /** The cheapest solution that would accept the subproblem, or {@link StableMatching#NONE}. */
  public int cheapest(int subproblem) {
    search(subproblem, offered, index.expectedCost(subproblem));
    return best;
  }

  /**
   * Gives a subproblem the best solution that accepts it, and returns that solution's last holder.
   *
   * @param partners where the subproblem's entry is NONE, or the solution that it has just lost
   */
  int propose(int subproblem, int[] partners) {
    int lost = partners[subproblem];
    int solution = lost == StableMatching.NONE ? cheapest(subproblem) : next(subproblem, lost);
    int displaced = holders[solution];
    partners[subproblem] = solution;
    holders[solution] = subproblem;
    holderDistances[solution] = preferences.squaredDistance(solution, subproblem);
    return displaced;
  }

  private int next(int subproblem, int lost) {
    // The solutions that are cheaper than the lost one refused before, and would again.
    double refusedBelow = preferences.cost(subproblem, lost);
    Reserve reserve = reserves[subproblem];
    if (reserve != null) {
      forgetBest();
      reserve.count = consider(subproblem, reserve.solutions, 0, reserve.count);
      if (best != StableMatching.NONE && bestCost <= reserve.completeUpTo) {
        return best;
      }
      refusedBelow = reserve.completeUpTo;
    }
    index.keepCheaper(subproblem, refusedBelow, offered, unseen);
    for (int word = 0; word < unseen.length; word++) {
      unseen[word] ^= offered[word];
    }
    search(subproblem, unseen, refusedBelow * (1 + FIRST_RISE));
    return best;
  }

  private void search(int subproblem, long[] among, double guess) {
    forgetBest();
    long[] remaining = among;
    int accepting = 0;
    double bound = guess;
    for (double rise = FIRST_RISE; ; rise *= 4) {
      index.narrow(subproblem, bound, remaining, batch);
      accepting = consider(subproblem, listed, accepting, Bits.append(batch, listed, accepting));
      if ((best != StableMatching.NONE && bestCost <= bound) || !anyUnseen(remaining)) {
        break;
      }
      remaining = unseen;
      if (best != StableMatching.NONE) {
        bound = bestCost;
      } else {
        bound = rise > LAST_RISE ? Double.POSITIVE_INFINITY : bound * (1 + rise);
      }
    }
    reserves[subproblem] =
        accepting < SMALLEST_RESERVE || accepting > LARGEST_RESERVE
            ? null
            : new Reserve(Arrays.copyOf(listed, accepting), bound);
  }

  private void forgetBest() {
    best = StableMatching.NONE;
    bestCost = Double.POSITIVE_INFINITY;
  }

  /**
   * Drops those who refuse from a part of a list, notes the best, and returns the part's new end.
   */
  private int consider(int subproblem, int[] solutions, int from, int to) {
    int end = preferences.keepWithin(holderDistances, subproblem, solutions, from, to);
    preferences.costs(subproblem, solutions, from, end, costs);
    double lowest = bestCost;
    for (int i = from; i < end; i++) {
      if (costs[i] <= lowest
          && (best == StableMatching.NONE || costs[i] < lowest || solutions[i] < best)
          && !losesTie(subproblem, solutions[i])) {
        best = solutions[i];
        lowest = costs[i];
      }
    }
    bestCost = lowest;
    return end;
  }

  /** Of two equally near subproblems, a solution prefers the first. */
  private boolean losesTie(int subproblem, int solution) {
    return holders[solution] != StableMatching.NONE
        && holderDistances[solution] == preferences.squaredDistance(solution, subproblem)
        && holders[solution] < subproblem;
  }

  /** Notes which of a set were not in the last batch. */
  private boolean anyUnseen(long[] among) {
    long any = 0;
    for (int word = 0; word < batch.length; word++) {
      unseen[word] = among[word] & ~batch[word];
      any |= unseen[word];
    }
    return any != 0;
  }
}

package org.jmetalstm.internal.matching;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Many-one matching with a common quota of N solutions: Algorithm 5 of Wu et al. (2017).
 *
 * <p>Solutions propose in random order. Once the quota is exceeded, one of the fullest subproblems
 * releases its worst solution. The paper chooses among them by that solution's rank in the
 * subproblem's full list; a rank is computed here only when that choice arises.
 */
public final class ManyOneMatching {
  private final Preferences preferences;
  private final int unknownRank;

  /** Each subproblem's solutions form a chain from its worst to its best. */
  private final int[] worst;

  private final int[] nextBetter;
  private final double[] costs;
  private final int[] holders;

  /** Each held solution's rank with its holder, as far as it has been needed. */
  private final int[] heldRanks;

  private final int[] sizes;
  private final int[] subproblemsOfSize;
  private final MaxTree crowding;
  private final PreferenceRanks ranks;
  private int largestSize;

  private ManyOneMatching(Preferences preferences) {
    this.preferences = preferences;
    int subproblems = preferences.subproblemCount();
    int solutions = preferences.solutionCount();
    unknownRank = solutions;
    worst = new int[subproblems];
    nextBetter = new int[solutions];
    costs = new double[solutions];
    holders = new int[solutions];
    heldRanks = new int[solutions];
    sizes = new int[subproblems];
    subproblemsOfSize = new int[solutions + 1];
    crowding = new MaxTree(subproblems);
    ranks = new PreferenceRanks(preferences);
    Arrays.fill(worst, StableMatching.NONE);
    Arrays.fill(holders, StableMatching.NONE);
    subproblemsOfSize[0] = subproblems;
  }

  /** Returns each solution's subproblem, or {@link StableMatching#NONE}. */
  public static int[] match(Preferences preferences, ShortLists lists, RandomGenerator random) {
    return new ManyOneMatching(preferences).run(lists, random);
  }

  private int[] run(ShortLists lists, RandomGenerator random) {
    int[] free = IntStream.range(0, holders.length).toArray();
    int freeCount = free.length;
    int[] proposalsMade = new int[holders.length];
    int matched = 0;
    while (freeCount > 0) {
      int pick = random.nextInt(freeCount);
      int solution = free[pick];
      free[pick] = free[--freeCount];
      if (proposalsMade[solution] == lists.lengths()[solution]) {
        continue;
      }
      int subproblem = lists.subproblems()[solution][proposalsMade[solution]++];
      double cost = preferences.cost(subproblem, solution);
      if (matched < worst.length) {
        matched++;
        admit(subproblem, solution, cost);
        markChanged(subproblem);
      } else {
        free[freeCount++] = exchange(subproblem, solution, cost, random);
      }
    }
    return holders;
  }

  /** Answers a proposal that exceeds the quota, and returns the solution that is released. */
  private int exchange(int subproblem, int solution, double cost, RandomGenerator random) {
    boolean last =
        worst[subproblem] == StableMatching.NONE || !isWorse(worst[subproblem], solution, cost);
    int size = sizes[subproblem] + 1;
    int rank = last ? unknownRank : heldRanks[worst[subproblem]];
    if (size == largestSize) {
      rankFullest();
      int rankToBeat = (int) crowding.largest();
      rank = last ? ranks.upTo(rankToBeat, subproblem, solution, cost) : rankOfWorst(subproblem);
    }
    boolean mostCrowded = key(size, rank) > crowding.largest();
    if (mostCrowded && last) {
      // The usual case, in which nothing changes.
      return solution;
    }
    admit(subproblem, solution, cost);
    int crowded = subproblem;
    if (!mostCrowded) {
      heldRanks[worst[subproblem]] = rank;
      markChanged(subproblem);
      crowded = mostCrowded(random);
    }
    int released = release(crowded);
    markChanged(crowded);
    return released;
  }

  private boolean isWorse(int held, int solution, double cost) {
    return costs[held] > cost || (costs[held] == cost && held > solution);
  }

  private void admit(int subproblem, int solution, double cost) {
    int before = StableMatching.NONE;
    int after = worst[subproblem];
    while (after != StableMatching.NONE && isWorse(after, solution, cost)) {
      before = after;
      after = nextBetter[after];
    }
    nextBetter[solution] = after;
    if (before == StableMatching.NONE) {
      worst[subproblem] = solution;
    } else {
      nextBetter[before] = solution;
    }
    costs[solution] = cost;
    holders[solution] = subproblem;
    heldRanks[solution] = unknownRank;
    resize(subproblem, 1);
  }

  private int release(int subproblem) {
    int solution = worst[subproblem];
    worst[subproblem] = nextBetter[solution];
    holders[solution] = StableMatching.NONE;
    resize(subproblem, -1);
    return solution;
  }

  private void resize(int subproblem, int change) {
    subproblemsOfSize[sizes[subproblem]]--;
    sizes[subproblem] += change;
    subproblemsOfSize[sizes[subproblem]]++;
    if (sizes[subproblem] > largestSize || subproblemsOfSize[largestSize] == 0) {
      largestSize = sizes[subproblem];
    }
  }

  /** An unknown rank counts as the worst, so it surfaces as soon as it could matter. */
  private void markChanged(int subproblem) {
    int rank = sizes[subproblem] == 0 ? 0 : heldRanks[worst[subproblem]];
    crowding.set(subproblem, key(sizes[subproblem], rank));
  }

  private void rankFullest() {
    while (crowding.largest() == key(largestSize, unknownRank)) {
      int subproblem = crowding.holderOfLargest(0);
      crowding.set(subproblem, key(largestSize, rankOfWorst(subproblem)));
    }
  }

  private int rankOfWorst(int subproblem) {
    int solution = worst[subproblem];
    if (heldRanks[solution] == unknownRank) {
      heldRanks[solution] = ranks.exact(subproblem, solution, costs[solution]);
    }
    return heldRanks[solution];
  }

  private int mostCrowded(RandomGenerator random) {
    if (subproblemsOfSize[largestSize] > 1) {
      rankFullest();
    }
    int ties = crowding.ties();
    return crowding.holderOfLargest(ties == 1 ? 0 : random.nextInt(ties));
  }

  private static long key(int size, int rank) {
    return (long) size << 32 | rank;
  }
}

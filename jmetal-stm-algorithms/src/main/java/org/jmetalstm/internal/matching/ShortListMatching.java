package org.jmetalstm.internal.matching;

import java.util.Arrays;

/**
 * Deferred acceptance where each solution accepts only the subproblems on its short list: Algorithm
 * 3 of Wu et al. (2017). Time and memory grow with the lists' total length, not with N times Q.
 */
public final class ShortListMatching {
  private int[] suitors = new int[0];
  private int[] positions = new int[0];
  private double[] costs = new double[0];

  /**
   * Returns each subproblem's solution, or {@link StableMatching#NONE}.
   *
   * @param listCosts what each solution costs the subproblems on its list
   */
  public int[] match(int subproblems, ShortLists lists, double[][] listCosts) {
    // A solution accepts a subproblem that stands before this position on its list.
    int[] acceptedBefore = lists.lengths().clone();
    int[] partners = firstRound(subproblems, lists, listCosts, acceptedBefore);
    int[] starts =
        invert(subproblems, new ShortLists(lists.subproblems(), acceptedBefore), listCosts);
    for (int subproblem = 0; subproblem < partners.length; subproblem++) {
      int proposer = partners[subproblem] == StableMatching.NONE ? subproblem : StableMatching.NONE;
      while (proposer != StableMatching.NONE) {
        int pair = bestAccepted(starts[proposer], starts[proposer + 1], acceptedBefore);
        if (pair == StableMatching.NONE) {
          partners[proposer] = StableMatching.NONE;
          break;
        }
        int solution = suitors[pair];
        int held = acceptedBefore[solution];
        partners[proposer] = solution;
        acceptedBefore[solution] = positions[pair];
        proposer =
            held < lists.lengths()[solution]
                ? lists.subproblems()[solution][held]
                : StableMatching.NONE;
      }
    }
    return partners;
  }

  /** All propose at once. That needs no inverted lists, and leaves few pairs to invert. */
  private static int[] firstRound(
      int subproblems, ShortLists lists, double[][] allCosts, int[] acceptedBefore) {
    int[] favorites = new int[subproblems];
    int[] standings = new int[favorites.length];
    double[] lowest = new double[favorites.length];
    Arrays.fill(favorites, StableMatching.NONE);
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    for (int solution = 0; solution < acceptedBefore.length; solution++) {
      int[] list = lists.subproblems()[solution];
      int length = acceptedBefore[solution];
      double[] listCosts = allCosts[solution];
      for (int position = 0; position < length; position++) {
        int subproblem = list[position];
        if (listCosts[position] < lowest[subproblem]) {
          lowest[subproblem] = listCosts[position];
          favorites[subproblem] = solution;
          standings[subproblem] = position;
        }
      }
    }
    for (int subproblem = 0; subproblem < favorites.length; subproblem++) {
      int solution = favorites[subproblem];
      if (solution != StableMatching.NONE) {
        acceptedBefore[solution] = Math.min(acceptedBefore[solution], standings[subproblem]);
      }
    }
    for (int subproblem = 0; subproblem < favorites.length; subproblem++) {
      int solution = favorites[subproblem];
      if (solution != StableMatching.NONE && acceptedBefore[solution] < standings[subproblem]) {
        favorites[subproblem] = StableMatching.NONE;
      }
    }
    return favorites;
  }

  private int bestAccepted(int from, int to, int[] acceptedBefore) {
    int best = StableMatching.NONE;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int pair = from; pair < to; pair++) {
      if ((costs[pair] < bestCost || best == StableMatching.NONE)
          && positions[pair] < acceptedBefore[suitors[pair]]) {
        best = pair;
        bestCost = costs[pair];
      }
    }
    return best;
  }

  /** Groups the acceptable pairs by subproblem, in the order of the solutions. */
  private int[] invert(int subproblems, ShortLists lists, double[][] allCosts) {
    int[] lengths = lists.lengths();
    int[] starts = new int[subproblems + 1];
    for (int solution = 0; solution < lengths.length; solution++) {
      int[] list = lists.subproblems()[solution];
      for (int position = 0; position < lengths[solution]; position++) {
        starts[list[position] + 1]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int pairs = starts[starts.length - 1];
    if (suitors.length < pairs) {
      suitors = new int[pairs + pairs / 4];
      positions = new int[suitors.length];
      costs = new double[suitors.length];
    }
    int[] next = starts.clone();
    for (int solution = 0; solution < lengths.length; solution++) {
      int[] list = lists.subproblems()[solution];
      double[] listCosts = allCosts[solution];
      for (int position = 0; position < lengths[solution]; position++) {
        int pair = next[list[position]]++;
        suitors[pair] = solution;
        positions[pair] = position;
        costs[pair] = listCosts[position];
      }
    }
    return starts;
  }
}

package org.jmetalstm.internal.matching;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import org.jmetalstm.internal.geometry.Bits;

/**
 * Deferred acceptance with complete lists, the subproblems proposing: Algorithms 1 and 2 of Wu et
 * al. (2017).
 *
 * <p>The outcome does not depend on the order of proposals, and a solution that would refuse now
 * would refuse later. So a subproblem goes straight to the best solution that would accept it.
 * Those whose last partner lies close to them go first, which leaves few to be displaced. One that
 * loses a solution farther than that waits until the nearer ones have had their turn.
 */
public final class StableMatching {
  /** Stands for no partner. */
  public static final int NONE = -1;

  private StableMatching() {}

  /** Returns each subproblem's solution. */
  public static int[] match(Preferences preferences) {
    int[] partners = new int[preferences.subproblemCount()];
    Arrays.fill(partners, NONE);
    complete(preferences, partners, IntUnaryOperator.identity());
    return partners;
  }

  /**
   * Matches the subproblems that have no partner yet with the solutions that have none.
   *
   * @param lastPartner a guess at each subproblem's solution, which affects speed only
   */
  public static void complete(
      Preferences preferences, int[] partners, IntUnaryOperator lastPartner) {
    long[] offered = Bits.below(preferences.solutionCount());
    long[] order = new long[partners.length];
    int unmatched = 0;
    for (int subproblem = 0; subproblem < partners.length; subproblem++) {
      if (partners[subproblem] == NONE) {
        order[unmatched++] =
            turn(
                preferences.squaredDistance(lastPartner.applyAsInt(subproblem), subproblem),
                subproblem);
      } else {
        Bits.remove(offered, partners[subproblem]);
      }
    }
    if (unmatched == 0) {
      return;
    }
    Arrays.sort(order, 0, unmatched);
    IntUnaryOperator propose = proposals(preferences, offered, partners);
    PriorityQueue<Long> postponed = new PriorityQueue<>();
    int next = 0;
    while (next < unmatched || !postponed.isEmpty()) {
      boolean resume =
          next == unmatched || (!postponed.isEmpty() && postponed.peek() < order[next]);
      long now = resume ? postponed.remove() : order[next++];
      for (int loser = propose.applyAsInt((int) now);
          loser != NONE;
          loser = propose.applyAsInt(loser)) {
        long turn = turn(preferences.squaredDistance(partners[loser], loser), loser);
        if (turn > now) {
          postponed.add(turn);
          break;
        }
      }
    }
  }

  /** Orders the subproblems by a distance. */
  private static long turn(double distance, int subproblem) {
    return (long) Float.floatToRawIntBits((float) distance) << 32 | subproblem;
  }

  /** Lets a subproblem propose, and gives the one that it displaces. */
  private static IntUnaryOperator proposals(
      Preferences preferences, long[] offered, int[] partners) {
    if (preferences.index() != CostIndex.NONE) {
      Proposals indexed = new Proposals(preferences, offered);
      return subproblem -> indexed.propose(subproblem, partners);
    }
    ScannedProposals scanned = new ScannedProposals(preferences, offered);
    return subproblem -> scanned.propose(subproblem, partners);
  }
}

package org.jmetalstm.internal.matching;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Bits;

/**
 * The solutions that are on offer and who holds them, with the search for a subproblem's best
 * chance among them. No preference list is ever stored or sorted.
 */
public final class Market {
  public static final int NONE = -1;

  /**
   * The first widening of a search whose guess was too low. Each further one is four times as much.
   */
  private static final double FIRST_WIDENING = 0.02;

  private static final double LAST_WIDENING = 20;

  private final Preferences preferences;
  private final long[] offered;
  private final long[] unseen;
  private final long[] batch;
  private final long[] held;
  private final int[] holders;

  private final double[] heldAt;

  public Market(Preferences preferences) {
    this(preferences, Bits.below(preferences.solutionCount()));
  }

  /** A market of the solutions in a bit set. */
  Market(Preferences preferences, long[] offered) {
    this.preferences = preferences;
    this.offered = offered;
    int count = preferences.solutionCount();
    unseen = new long[offered.length];
    batch = new long[offered.length];
    held = new long[offered.length];
    holders = new int[count];
    heldAt = new double[count];
    Arrays.fill(holders, NONE);
  }

  /** Takes a solution off the market. */
  public void withdraw(int solution) {
    Bits.remove(offered, solution);
  }

  /** The subproblem's favourite among the offered solutions that would accept it, or NONE. */
  public int favorite(int subproblem) {
    return search(subproblem, offered, preferences.expectedCost(subproblem));
  }

  /**
   * Gives a subproblem its favourite, and returns the subproblem that lost it, or NONE.
   *
   * @param partners where the subproblem's entry is NONE, or the solution that it has just lost
   */
  int propose(int subproblem, int[] partners) {
    int lost = partners[subproblem];
    int solution = lost == NONE ? favorite(subproblem) : favoriteAfter(subproblem, lost);
    int displaced = holders[solution];
    partners[subproblem] = solution;
    holders[solution] = subproblem;
    held[solution >>> 6] |= 1L << solution;
    heldAt[solution] = preferences.remoteness(solution, subproblem);
    return displaced;
  }

  /** As {@link #favorite}, for a subproblem that all it prefers to the lost one have refused. */
  private int favoriteAfter(int subproblem, int lost) {
    double cost = preferences.cost(subproblem, lost);
    preferences.keepCheaper(subproblem, cost, offered, unseen);
    for (int word = 0; word < unseen.length; word++) {
      unseen[word] ^= offered[word];
    }
    return search(subproblem, unseen, cost * (1 + FIRST_WIDENING));
  }

  /** Searches a set of solutions, first those that cost at most the guess. */
  private int search(int subproblem, long[] among, double guess) {
    long[] remaining = among;
    int best = NONE;
    double bestCost = Double.POSITIVE_INFINITY;
    double bound = guess;
    for (double widening = FIRST_WIDENING; ; widening *= 4) {
      preferences.narrow(subproblem, bound, remaining, batch);
      for (int word = 0; word < batch.length; word++) {
        if (batch[word] == 0) {
          continue;
        }

        for (long bits = accepting(subproblem, word); bits != 0; bits &= bits - 1) {
          int solution = (word << 6) + Long.numberOfTrailingZeros(bits);
          double cost = preferences.cost(subproblem, solution);
          if (best == NONE || cost < bestCost || (cost == bestCost && solution < best)) {
            best = solution;
            bestCost = cost;
          }
        }
      }
      if ((best != NONE && bestCost <= bound) || !anyLeft(remaining)) {
        return best;
      }
      remaining = unseen;
      if (best != NONE) {
        bound = bestCost;
      } else {
        bound = widening > LAST_WIDENING ? Double.POSITIVE_INFINITY : bound * (1 + widening);
      }
    }
  }

  /** Makes the unseen solutions those of a set that were not in the batch. */
  private boolean anyLeft(long[] searched) {
    long left = 0;
    for (int word = 0; word < batch.length; word++) {
      unseen[word] = searched[word] & ~batch[word];
      left |= unseen[word];
    }
    return left != 0;
  }

  /**
   * Those in one word of the batch that are free, or would leave their holder for the subproblem.
   */
  private long accepting(int subproblem, int word) {
    long refusing = 0;
    for (long bits = batch[word] & held[word]; bits != 0; bits &= bits - 1) {
      int solution = (word << 6) + Long.numberOfTrailingZeros(bits);
      double remoteness = preferences.remoteness(solution, subproblem);
      // The sign of the difference, as a mask: a branch on it could not be predicted.
      refusing |= bits & -bits & (Double.doubleToRawLongBits(heldAt[solution] - remoteness) >> 63);
      if (remoteness == heldAt[solution] && subproblem > holders[solution]) {
        refusing |= bits & -bits;
      }
    }

    return batch[word] & ~refusing;
  }
}

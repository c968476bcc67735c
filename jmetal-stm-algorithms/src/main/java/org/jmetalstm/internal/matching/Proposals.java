package org.jmetalstm.internal.matching;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Bits;

/**
 * Algorithm 2 of Wu et al. (2017): a solution accepts a proposal if it is free, or if the proposer
 * is nearer than the subproblem that holds it. Only proposals that will be accepted are made.
 */
final class Proposals {
  private final Preferences preferences;
  private final CheapestSearch search;
  private final long[] held;
  private final int[] holders;
  private final double[] holderDistances;

  /** The solutions in the bit set take part. */
  Proposals(Preferences preferences, long[] offered) {
    this.preferences = preferences;
    held = new long[offered.length];
    holders = new int[preferences.solutionCount()];
    holderDistances = new double[holders.length];
    Arrays.fill(holders, StableMatching.NONE);
    search = new CheapestSearch(preferences, offered, this::refusing);
  }

  /**
   * Gives a subproblem the best solution that accepts it, and returns that solution's last holder.
   *
   * @param partners where the subproblem's entry is NONE, or the solution that it has just lost
   */
  int propose(int subproblem, int[] partners) {
    int lost = partners[subproblem];
    // The solutions that are cheaper than the lost one refused before, and would again.
    int solution =
        lost == StableMatching.NONE
            ? search.cheapest(subproblem)
            : search.cheapestFrom(subproblem, preferences.cost(subproblem, lost));
    int displaced = holders[solution];
    partners[subproblem] = solution;
    holders[solution] = subproblem;
    holderDistances[solution] = preferences.squaredDistance(solution, subproblem);
    Bits.add(held, solution);
    return displaced;
  }

  private long refusing(long solutions, int word, int subproblem) {
    long refusing = 0;
    for (long bits = solutions & held[word]; bits != 0; bits &= bits - 1) {
      refusing |= Long.lowestOneBit(bits) & refusal(Bits.first(word, bits), subproblem);
    }
    return refusing;
  }

  /** All ones if the solution prefers its holder: a mask, as a branch could not be predicted. */
  private long refusal(int solution, int subproblem) {
    double margin = holderDistances[solution] - preferences.squaredDistance(solution, subproblem);
    return margin == 0
        ? (holders[solution] - subproblem) >> 31
        : Double.doubleToRawLongBits(margin) >> 63;
  }
}

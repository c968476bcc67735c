package org.jmetalstm.internal.selection;

import java.util.Arrays;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.matching.ShortLists;

/**
 * Ends each solution's list before the first subproblem whose representative it dominates:
 * Algorithm 6 of Wu et al. (2017). Lists have at least m entries.
 */
public final class AdaptiveLengths implements ListLengths {
  private final int shortest;
  private final int longest;
  private final NearestTracker tracker;

  /** For each subproblem, the objectives of the best solution that has it as its nearest. */
  private final double[][] representatives;

  /** Their first, second and last objectives, side by side, which settle nearly every test. */
  private final double[] probes;

  /** What a subproblem with no representative is given: nothing dominates it. */
  private final double[] unbeatable;

  /** The longest list, ℓ_max, has as many entries as a neighbourhood. */
  public AdaptiveLengths(Subproblems subproblems) {
    shortest = subproblems.objectives();
    longest = Math.max(shortest, subproblems.neighborhood(0).length);
    tracker = new NearestTracker(subproblems.directions(), longest);
    representatives = new double[subproblems.count()][];
    probes = new double[3 * subproblems.count()];
    unbeatable = new double[shortest];
    Arrays.fill(unbeatable, Double.NEGATIVE_INFINITY);
  }

  @Override
  public ShortLists lists(CandidatePreferences pool) {
    int[][] nearest = pool.nearestSubproblems(tracker);
    chooseRepresentatives(pool, nearest);
    int[] lengths = new int[nearest.length];
    for (int solution = 0; solution < nearest.length; solution++) {
      lengths[solution] = length(pool.member(solution).objectives(), nearest[solution]);
    }
    return new ShortLists(nearest, lengths);
  }

  private int length(double[] objectives, int[] list) {
    double first = objectives[0];
    double second = objectives[1];
    double last = objectives[objectives.length - 1];
    for (int length = shortest; length < longest; length++) {
      int probe = 3 * list[length];
      // One branch on three signs can be predicted, where three comparisons could not.
      long signs =
          Double.doubleToRawLongBits(probes[probe] - first)
              | Double.doubleToRawLongBits(probes[probe + 1] - second)
              | Double.doubleToRawLongBits(probes[probe + 2] - last);
      if (signs >= 0 && Vectors.dominates(objectives, representatives[list[length]])) {
        return length;
      }
    }
    return longest;
  }

  private void chooseRepresentatives(CandidatePreferences pool, int[][] nearest) {
    double[] costs = new double[representatives.length];
    Arrays.fill(representatives, unbeatable);
    for (int solution = 0; solution < nearest.length; solution++) {
      int subproblem = nearest[solution][0];
      double cost = pool.cost(subproblem, solution);
      if (representatives[subproblem] == unbeatable || cost < costs[subproblem]) {
        representatives[subproblem] = pool.member(solution).objectives();
        costs[subproblem] = cost;
      }
    }
    for (int subproblem = 0; subproblem < representatives.length; subproblem++) {
      double[] objectives = representatives[subproblem];
      // Adding zero takes the sign off a negative zero.
      probes[3 * subproblem] = objectives[0] + 0.0;
      probes[3 * subproblem + 1] = objectives[1] + 0.0;
      probes[3 * subproblem + 2] = objectives[objectives.length - 1] + 0.0;
    }
  }
}

package org.jmetalstm.internal.baseline.moead;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.selection.Assignment;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.jmetalstm.internal.selection.CandidatePreferences;

/**
 * gMOEA/D-AGR's selection: each subproblem takes the best of the T_r candidates at the smallest
 * angle from its weight vector. T_r grows along a sigmoid as the budget is used.
 */
public final class GlobalReplacement implements AssignmentRule {
  private static final double STEEPNESS = 20;

  /** γ, the share of the budget at which T_r is half its largest value. */
  private static final double MIDPOINT = 0.25;

  private final double largestShare;
  private final DoubleSupplier progress;
  private double[] costs = new double[0];
  private double[] nearer = new double[0];
  private int[] rivals = new int[0];

  /**
   * Starts a run.
   *
   * @param largestShare T_max, as a share of N
   * @param progress the share of the budget used
   */
  public GlobalReplacement(double largestShare, DoubleSupplier progress) {
    this.largestShare = largestShare;
    this.progress = progress;
  }

  /** T_r. */
  static int range(double largest, double progress) {
    return (int) Math.ceil(largest / (1 + StrictMath.exp(-STEEPNESS * (progress - MIDPOINT))));
  }

  @Override
  public Assignment select(CandidatePreferences pool, RunRandom random) {
    int range = range(largestShare * pool.subproblemCount(), progress.getAsDouble());
    double[][] positions = new double[pool.solutionCount()][];
    Arrays.setAll(positions, pool::position);
    PointSet candidates = new PointSet(positions);
    double[] chords = new double[positions.length];
    costs = new double[positions.length];
    nearer = new double[positions.length];
    rivals = new int[positions.length];
    int[] chosen = new int[pool.subproblemCount()];
    for (int subproblem = 0; subproblem < chosen.length; subproblem++) {
      candidates.squaredDistances(pool.references().point(subproblem), chords);
      chosen[subproblem] = bestInRange(pool, subproblem, chords, range);
    }
    return Assignment.oneEach(chosen);
  }

  /**
   * The nearest candidate is in range, so only the few that cost less matter. A candidate is in
   * range if fewer than T_r are nearer.
   */
  private int bestInRange(CandidatePreferences pool, int subproblem, double[] chords, int range) {
    int nearest = Order.ofSmallest(chords);
    double bound = pool.cost(subproblem, nearest);
    long[] cheaper = Bits.below(chords.length);
    pool.index().narrow(subproblem, bound, cheaper, cheaper);
    int count = 0;
    for (int word = 0; word < cheaper.length; word++) {
      for (long bits = cheaper[word]; bits != 0; bits &= bits - 1) {
        int candidate = Bits.first(word, bits);
        costs[candidate] = pool.cost(subproblem, candidate);
        if (costs[candidate] < bound) {
          rivals[count++] = candidate;
        }
      }
    }
    // Each rival that is out of range rules out all that are no nearer.
    double[] left = chords;
    int leftCount = chords.length;
    while (count > 0) {
      int best = rivals[0];
      for (int i = 1; i < count; i++) {
        best = costs[rivals[i]] < costs[best] ? rivals[i] : best;
      }
      leftCount = keepBelow(left, leftCount, chords[best], nearer);
      left = nearer;
      if (leftCount < range) {
        return best;
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (chords[rivals[i]] < chords[best]) {
          rivals[kept++] = rivals[i];
        }
      }
      count = kept;
    }
    return nearest;
  }

  private static int keepBelow(double[] values, int count, double limit, double[] target) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double value = values[i];
      target[kept] = value;
      kept += value < limit ? 1 : 0;
    }
    return kept;
  }
}

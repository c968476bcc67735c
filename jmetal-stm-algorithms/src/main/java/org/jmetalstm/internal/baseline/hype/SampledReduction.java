package org.jmetalstm.internal.baseline.hype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.geometry.Bits;

/**
 * Removes the least fit points of a front one by one, given which points dominate which samples.
 *
 * <p>A sample with many dominators has no weight, and is set aside because tallying it is dear. It
 * must be back before enough of them have gone, or a crowd of like points would lose all its
 * members.
 */
final class SampledReduction {
  private final List<long[]> samples;
  private final List<long[]> setAside = new ArrayList<>();
  private final int[] remaining;
  private final long[] alive;

  /**
   * Starts from the whole front.
   *
   * @param samples each as the set of its dominators, from which removed points are cleared
   * @param order the points; of equally fit ones, the earlier goes
   */
  SampledReduction(List<long[]> samples, int[] order) {
    this.samples = samples;
    remaining = order.clone();
    alive = Bits.below(order.length);
  }

  /** The {@code count} points that stay. */
  int[] reduceTo(int count) {
    SampleTally tally = null;
    int safeRemovals = 0;
    for (int size = remaining.length; size > count; size--) {
      double[] weights = SharedVolume.weights(size, size - count);
      // The most dominators that a sample with any weight has. It never rises.
      int depth = weights.length - 1;
      if (safeRemovals == 0) {
        safeRemovals = fewestDominatorsSetAside() - depth;
      }
      if (tally == null || safeRemovals <= 0) {
        // The tally goes deeper than the weights, so that it lasts for a while.
        safeRemovals = depth / 2 + 1;
        tally = tallyUpTo(depth + safeRemovals - 1, depth);
      }
      int worst = tally.leastFit(remaining, size, weights);
      tally.remove(remaining[worst]);
      Bits.remove(alive, remaining[worst]);
      System.arraycopy(remaining, worst + 1, remaining, worst, size - worst - 1);
      safeRemovals--;
    }
    return Arrays.copyOf(remaining, count);
  }

  private SampleTally tallyUpTo(int mostDominators, int depth) {
    List<int[]> tallied = new ArrayList<>();
    setAside.clear();
    for (long[] sample : samples) {
      int dominators = Bits.retain(sample, alive);
      if (dominators > mostDominators) {
        setAside.add(sample);
      } else {
        tallied.add(Bits.list(sample, new int[dominators]));
      }
    }
    return new SampleTally(remaining.length, tallied, mostDominators, depth);
  }

  private int fewestDominatorsSetAside() {
    int fewest = Integer.MAX_VALUE;
    for (long[] sample : setAside) {
      fewest = Math.min(fewest, Bits.retain(sample, alive));
    }
    return fewest;
  }
}

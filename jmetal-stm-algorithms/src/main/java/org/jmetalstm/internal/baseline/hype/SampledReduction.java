package org.jmetalstm.internal.baseline.hype;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.geometry.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A reduction from one set of samples, given which points dominate which samples.
 *
 * <p>A sample with many dominators has no weight, and is set aside because tallying it is dear. It
 * must be back before enough of them have gone, or a crowd of like points would lose all its
 * members.
 */
final class SampledReduction implements Reduction {
  private final List<long[]> samples;
  private final List<long[]> setAside = new ArrayList<>();
  private final int points;
  private final int count;
  private final long[] alive;
  private @Nullable SampleTally tally;
  private int safeRemovals;

  /**
   * Starts from all points, of which {@code count} are to stay.
   *
   * @param samples each as the set of its dominators, from which removed points are cleared
   */
  SampledReduction(List<long[]> samples, int points, int count) {
    this.samples = samples;
    this.points = points;
    this.count = count;
    alive = Bits.below(points);
  }

  @Override
  public int removeLeastFit(int[] remaining, int size) {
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
    safeRemovals--;
    return worst;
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
    return new SampleTally(points, tallied, mostDominators, depth);
  }

  private int fewestDominatorsSetAside() {
    int fewest = Integer.MAX_VALUE;
    for (long[] sample : setAside) {
      fewest = Math.min(fewest, Bits.retain(sample, alive));
    }
    return fewest;
  }
}

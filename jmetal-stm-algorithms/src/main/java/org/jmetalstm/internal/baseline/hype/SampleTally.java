package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the least fit of a shrinking set of points, from the samples that each dominates.
 *
 * <p>A sample counts for more once it has fewer dominators, and it never gains any. So a point's
 * old tally of samples by their number of dominators gives a lower bound of its fitness, and only
 * points whose bound is low enough need a new tally.
 */
final class SampleTally {
  /** The bounds leave out samples with more dominators, which limits the memory. */
  private static final int DEEPEST = 256;

  private final int[] counts;
  private final int[][] samplesOf;

  /** By number of dominators, and then by point. */
  private final double[][] tallies;

  private final int[] tally;
  private final double[] bounds;

  /**
   * Tallies every point.
   *
   * @param samples each as the list of its dominators, of which none has over {@code most}
   * @param depth the most dominators that a sample with any weight has
   */
  SampleTally(int points, List<int[]> samples, int most, int depth) {
    counts = samples.stream().mapToInt(dominators -> dominators.length).toArray();
    int[] sizes = new int[points];
    for (int[] dominators : samples) {
      for (int point : dominators) {
        sizes[point]++;
      }
    }
    samplesOf = new int[points][];
    Arrays.setAll(samplesOf, point -> new int[sizes[point]]);
    for (int sample = 0; sample < counts.length; sample++) {
      for (int point : samples.get(sample)) {
        samplesOf[point][--sizes[point]] = sample;
      }
    }
    tally = new int[most + 1];
    tallies = new double[Math.min(depth, DEEPEST) + 1][points];
    bounds = new double[points];
    for (int point = 0; point < points; point++) {
      recount(point);
    }
  }

  void remove(int point) {
    for (int sample : samplesOf[point]) {
      counts[sample]--;
    }
  }

  /** The first position, below {@code size}, of a point that no other is less fit than. */
  int leastFit(int[] remaining, int size, double[] weights) {
    Arrays.fill(bounds, 0);
    for (int i = 1; i < Math.min(weights.length, tallies.length); i++) {
      addMultiple(bounds, weights[i], tallies[i]);
    }
    int worst = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      if (bounds[remaining[i]] < lowest) {
        lowest = bounds[remaining[i]];
        worst = i;
      }
    }
    int guess = worst;
    lowest = fitness(remaining[guess], weights);
    for (int i = 0; i < size; i++) {
      if (i != guess && precedes(bounds[remaining[i]], i, lowest, worst)) {
        double fitness = fitness(remaining[i], weights);
        if (precedes(fitness, i, lowest, worst)) {
          lowest = fitness;
          worst = i;
        }
      }
    }
    return worst;
  }

  private static boolean precedes(double fitness, int position, double other, int otherPosition) {
    return fitness < other || (fitness == other && position < otherPosition);
  }

  private double fitness(int point, double[] weights) {
    recount(point);
    double fitness = 0;
    for (int i = 1; i < weights.length; i++) {
      fitness += weights[i] * tally[i];
    }
    return fitness;
  }

  private void recount(int point) {
    Arrays.fill(tally, 0);
    for (int sample : samplesOf[point]) {
      tally[counts[sample]]++;
    }
    for (int i = 1; i < tallies.length; i++) {
      tallies[i][point] = tally[i];
    }
  }

  private static void addMultiple(double[] sums, double factor, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }
}

package org.jmetalstm.experiments.internal.statistics;

import java.util.Arrays;
import java.util.List;

/** Exact tails of whole-number statistics whose mean is 0. */
final class RandomSum {
  private RandomSum() {}

  /**
   * The chance that a sum of independent terms is at least as far from 0 as the observed one.
   *
   * @param terms for each term, its equally likely values
   */
  static double tail(List<int[]> terms, long observed) {
    double[] chances = {1};
    for (int[] values : terms) {
      int reach = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      double[] next = new double[chances.length + 2 * reach];
      for (int value : values) {
        for (int i = 0; i < chances.length; i++) {
          next[i + reach + value] += chances[i] / values.length;
        }
      }
      chances = next;
    }
    return shareBeyond(chances, observed);
  }

  /** The share of the weight that lies at least so far from the middle of the array. */
  static double shareBeyond(double[] weights, long distance) {
    double beyond = 0;
    double all = 0;
    for (int i = 0; i < weights.length; i++) {
      beyond += Math.abs(i - weights.length / 2) >= Math.abs(distance) ? weights[i] : 0;
      all += weights[i];
    }
    return beyond / all;
  }
}

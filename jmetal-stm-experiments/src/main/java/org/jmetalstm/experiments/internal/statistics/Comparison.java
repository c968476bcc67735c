package org.jmetalstm.experiments.internal.statistics;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The outcome of a two-sided test of two samples.
 *
 * @param direction 1 if the first sample tends to be larger, -1 if smaller, 0 if neither
 */
public record Comparison(double pValue, int direction) {
  /**
   * What either exact test gives for distinct values, if one sample lies wholly below the other.
   */
  public static double smallestPValue(int firstSize, int secondSize) {
    return 2 / CombinatoricsUtils.binomialCoefficientDouble(firstSize + secondSize, firstSize);
  }
}

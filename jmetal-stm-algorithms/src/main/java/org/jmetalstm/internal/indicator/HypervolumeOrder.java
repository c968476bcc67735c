package org.jmetalstm.internal.indicator;

import org.jmetalstm.internal.indicator.HypervolumeEstimator.Effort;

/** Tells cheaply, at any number of objectives, which of two fronts has the larger hypervolume. */
public final class HypervolumeOrder {
  /** The most points that are measured exactly in milliseconds, by number of objectives. */
  private static final int[] EXACT_UP_TO = {
    0, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, 2_000, 600, 200, 100
  };

  private HypervolumeOrder() {}

  /**
   * Returns a positive number if the first front's hypervolume is larger, a negative one if the
   * second's is, and 0 if they are equal. The answer is repeatable. Where it is sampled, a near tie
   * may come out in either order.
   */
  public static int compare(double[][] first, double[][] second, double[] referencePoint) {
    IndicatorInput.checkReferencePoint(referencePoint);
    double[][] firstBoxes = IndicatorInput.boxes(first, referencePoint);
    double[][] secondBoxes = IndicatorInput.boxes(second, referencePoint);
    int objectives = referencePoint.length;
    if (objectives < EXACT_UP_TO.length
        && Math.max(firstBoxes.length, secondBoxes.length) <= EXACT_UP_TO[objectives]) {
      return Double.compare(ExactHypervolume.of(firstBoxes), ExactHypervolume.of(secondBoxes));
    }
    Estimate lead = lead(firstBoxes, secondBoxes, Effort.ROUGH);
    if (Math.abs(lead.value()) < 3 * lead.standardError()) {
      lead = lead(firstBoxes, secondBoxes, Effort.CLOSER);
    }
    return (int) Math.signum(lead.value());
  }

  private static Estimate lead(double[][] firstBoxes, double[][] secondBoxes, Effort effort) {
    Estimate first = HypervolumeEstimator.estimate(firstBoxes, effort);
    Estimate second = HypervolumeEstimator.estimate(secondBoxes, effort);
    return new Estimate(
        first.value() - second.value(), Math.hypot(first.standardError(), second.standardError()));
  }
}

package org.jmetalstm.indicator;

import java.util.stream.Stream;
import org.jmetalstm.internal.indicator.IndicatorInput;
import org.jmetalstm.internal.indicator.NearestPoint;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * Inverted generational distance: the mean Euclidean distance from each reference point to the
 * nearest point of a front. jMetal's class by default divides the root of the summed squares
 * instead, which is many times smaller.
 *
 * <pre>{@code
 * double igd = new Igd(referenceFront).compute(front);
 * }</pre>
 *
 * <p>Objectives are not scaled. Any number of threads may compute with one instance, as long as
 * none replaces its reference front.
 */
public final class Igd extends QualityIndicator {
  /** Copies the reference front, which must hold at least one point and only finite values. */
  public Igd(double[][] referenceFront) {
    super(checkedCopy(referenceFront));
  }

  /**
   * Returns the front's IGD.
   *
   * @throws IllegalArgumentException if the front is empty, holds NaN or negative infinity, or
   *     differs from the reference front in its number of objectives
   */
  @Override
  public double compute(double[][] front) {
    if (front.length == 0) {
      throw new IllegalArgumentException("the front is empty, so its IGD is undefined");
    }
    IndicatorInput.checkFront(front, referenceFront[0].length, "the reference front");
    NearestPoint nearest = new NearestPoint(front);
    double sum = 0;
    for (double[] point : referenceFront) {
      sum += nearest.distanceFrom(point);
    }
    return sum / referenceFront.length;
  }

  @Override
  public void referenceFront(double[][] referenceFront) {
    super.referenceFront(checkedCopy(referenceFront));
  }

  @Override
  public double[][] referenceFront() {
    return checkedCopy(referenceFront);
  }

  /** Returns a copy. jMetal 7 declares this method; 6.6 does not. */
  public QualityIndicator newInstance() {
    return new Igd(referenceFront);
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return true;
  }

  @Override
  public String name() {
    return "IGD";
  }

  @Override
  public String description() {
    return "Inverted generational distance (mean distance)";
  }

  private static double[][] checkedCopy(double[][] referenceFront) {
    IndicatorInput.checkReferenceFront(referenceFront);
    return Stream.of(referenceFront).map(double[]::clone).toArray(double[][]::new);
  }
}

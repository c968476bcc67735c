package org.jmetalstm.indicator;

import java.util.Objects;
import org.jmetalstm.internal.indicator.Estimate;
import org.jmetalstm.internal.indicator.ExactHypervolume;
import org.jmetalstm.internal.indicator.HypervolumeEstimator;
import org.jmetalstm.internal.indicator.IndicatorInput;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * The volume that a front dominates, up to a reference point.
 *
 * <pre>{@code
 * double volume = new Hypervolume(new double[] {2, 2}).compute(front);
 * }</pre>
 *
 * <p>Objectives are neither scaled nor clipped. Duplicates, dominated points and points beyond the
 * reference point add nothing, and an empty front has volume 0. A reference front, which jmetal-lab
 * sets on every indicator, is ignored. Instances are thread-safe and leave their input untouched.
 */
public final class Hypervolume extends QualityIndicator {
  private static final int MOST_OBJECTIVES_FOR_EXACT = 8;

  /** How the volume is found. */
  public enum Method {
    /** Exact up to eight objectives, estimated beyond. */
    AUTOMATIC,
    /**
     * Exact: by a sweep for two and three objectives, by the box decomposition of Lacour, Klamroth
     * and Fonseca (2017) for four and five, and beyond, or where that is faster, by Quick
     * Hypervolume II. The time grows exponentially with the number of objectives.
     */
    EXACT,
    /**
     * Sampled with a fixed seed, so that a front always gets the same value. The standard error
     * aims below both 0.1% of the value and 1% of the volume that is not dominated. Sampling goes
     * on to half of each, or to about 8 million samples. For rounding, the error is given as at
     * least 1e-14 of the value.
     */
    ESTIMATE
  }

  /**
   * A hypervolume and how well it is known.
   *
   * @param value the volume
   * @param standardError the standard error of an estimate; 0 for an exact value
   * @param estimated whether the value is an estimate
   */
  public record Measurement(double value, double standardError, boolean estimated) {}

  private final double[] referencePoint;
  private final Method method;

  /** Measures exactly up to eight objectives, and estimates beyond. */
  public Hypervolume(double[] referencePoint) {
    this(referencePoint, Method.AUTOMATIC);
  }

  /** Measures with the given method. The reference point must be finite. */
  public Hypervolume(double[] referencePoint, Method method) {
    IndicatorInput.checkReferencePoint(referencePoint);
    this.referencePoint = referencePoint.clone();
    this.method = Objects.requireNonNull(method, "method");
  }

  /** Returns the value of {@link #measure}. */
  @Override
  public double compute(double[][] front) {
    return measure(front).value();
  }

  /**
   * Returns the front's hypervolume with its error.
   *
   * @throws IllegalArgumentException if the front holds NaN or negative infinity, or differs from
   *     the reference point in its number of objectives
   */
  public Measurement measure(double[][] front) {
    double[][] boxes = IndicatorInput.boxes(front, referencePoint);
    if (method == Method.EXACT
        || (method == Method.AUTOMATIC && referencePoint.length <= MOST_OBJECTIVES_FOR_EXACT)) {
      return new Measurement(ExactHypervolume.of(boxes), 0, false);
    }
    Estimate estimate = HypervolumeEstimator.precise(boxes);
    return new Measurement(estimate.value(), estimate.standardError(), true);
  }

  /** Returns a copy. jMetal 7 declares this method; 6.6 does not. */
  public QualityIndicator newInstance() {
    return new Hypervolume(referencePoint, method);
  }

  @Override
  public boolean isTheLowerTheIndicatorValueTheBetter() {
    return false;
  }

  @Override
  public String name() {
    return "HV";
  }

  @Override
  public String description() {
    return "Hypervolume";
  }
}

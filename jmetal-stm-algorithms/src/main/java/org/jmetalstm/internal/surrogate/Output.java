package org.jmetalstm.internal.surrogate;

import java.util.Arrays;

/**
 * The model of one objective or constraint. It is fitted to the values and to their logarithms,
 * since some span orders of magnitude.
 */
final class Output {
  /** Logarithms are considered where the largest value is so many times the median. */
  private static final double HEAVY_TAIL = 4;

  private final double origin;
  private final double unit;
  private final double[] plain;
  private final double[] logarithmic;
  private final boolean usesLogarithms;

  /** The logarithms are those of the distances from the origin, softened near it. */
  Output(Interpolant interpolant, double[] values, double origin, boolean logarithmsLead) {
    this.origin = origin;
    double[] distances =
        Arrays.stream(values).map(y -> Math.abs(y - origin)).filter(y -> y > 0).sorted().toArray();
    unit = distances.length == 0 ? 1 : distances[distances.length / 8];
    usesLogarithms =
        logarithmsLead
            && distances.length > 0
            && distances[distances.length - 1] > HEAVY_TAIL * distances[distances.length / 2];
    plain = interpolant.fit(Arrays.stream(values).map(y -> (y - origin) / unit).toArray());
    logarithmic = interpolant.fit(Arrays.stream(values).map(this::compressed).toArray());
  }

  double predict(double[] basis) {
    return usesLogarithms ? expanded(dot(logarithmic, basis)) : origin + unit * dot(plain, basis);
  }

  /** Positive if the logarithms have come nearer to the true value, negative if the values have. */
  double verdict(double[] basis, double value) {
    double byValues = compressed(origin + unit * dot(plain, basis));
    double truth = compressed(value);
    return Math.signum(Math.abs(byValues - truth) - Math.abs(dot(logarithmic, basis) - truth));
  }

  private double compressed(double value) {
    return Math.copySign(Math.log1p(Math.abs(value - origin) / unit), value - origin);
  }

  private double expanded(double compressed) {
    return origin + unit * Math.copySign(Math.expm1(Math.abs(compressed)), compressed);
  }

  private static double dot(double[] weights, double[] basis) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * basis[i];
    }
    return sum;
  }
}

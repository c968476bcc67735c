package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * The four axes on which a point is largest, one to a byte of an {@code int}.
 *
 * <p>With many objectives, a lattice weight has its smallest value on all axes but three. One of
 * the four leading axes then has that weight, and no later axis can give a larger quotient. So the
 * Tchebycheff function takes four products instead of m.
 */
public final class LeadingAxes {
  /** Stands for every axis, where four will not do. */
  public static final int ALL = -1;

  private static final int COUNT = 4;
  private static final int MASK = 0xff;

  private LeadingAxes() {}

  /** Whether the leading axes of any point hold its largest product with these factors. */
  public static boolean suffice(double[] factors) {
    double largest = Arrays.stream(factors).max().orElse(0);
    return factors.length > COUNT
        && Arrays.stream(factors).filter(factor -> factor < largest).count() < COUNT;
  }

  /** Those of a point with more than four components, none of them negative. */
  public static int of(double[] point) {
    double first = -1;
    double second = -1;
    double third = -1;
    double fourth = -1;
    int axes = 0;
    for (int k = 0; k < point.length; k++) {
      double value = point[k];
      if (value <= fourth) {
        continue;
      }
      if (value <= third) {
        fourth = value;
        axes = insert(axes, 3, k);
      } else if (value <= second) {
        fourth = third;
        third = value;
        axes = insert(axes, 2, k);
      } else {
        fourth = third;
        third = second;
        axes = insert(axes, value <= first ? 1 : 0, k);
        second = Math.min(first, value);
        first = Math.max(first, value);
      }
    }
    return axes;
  }

  /** {@link Vectors#largestProduct}, from the point's leading axes alone. */
  public static double largestProduct(double[] point, int axes, double[] factors) {
    int first = axes & MASK;
    int second = (axes >>> 8) & MASK;
    int third = (axes >>> 16) & MASK;
    int fourth = axes >>> 24;
    return Vectors.largest(
        point[first] * factors[first],
        point[second] * factors[second],
        point[third] * factors[third],
        point[fourth] * factors[fourth]);
  }

  private static int insert(int axes, int place, int axis) {
    int before = (1 << (8 * place)) - 1;
    return (axes & before) | (axis << (8 * place)) | ((axes & ~before) << 8);
  }
}

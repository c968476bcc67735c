package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * Arithmetic on short vectors. Two and three objectives have their own branches, because entering a
 * loop costs more than the arithmetic does.
 */
public final class Vectors {
  private Vectors() {}

  public static double squaredDistance(double[] a, double[] b) {
    double first = a[0] - b[0];
    double second = a[1] - b[1];
    double sum = first * first + second * second;
    if (a.length == 2) {
      return sum;
    }
    if (a.length == 3) {
      double third = a[2] - b[2];
      return sum + third * third;
    }
    for (int k = 2; k < a.length; k++) {
      double difference = a[k] - b[k];
      sum += difference * difference;
    }
    return sum;
  }

  /** The largest product of corresponding components, none of which is negative or NaN. */
  public static double largestProduct(double[] a, double[] b) {
    long largest = larger(bits(a[0] * b[0]), bits(a[1] * b[1]));
    if (a.length == 3) {
      largest = larger(largest, bits(a[2] * b[2]));
    } else if (a.length > 3) {
      for (int k = 2; k < a.length; k++) {
        largest = larger(largest, bits(a[k] * b[k]));
      }
    }
    return Double.longBitsToDouble(largest);
  }

  /** The second largest component, of which none is negative or NaN. */
  public static double secondLargest(double[] vector) {
    long first = 0;
    long second = 0;
    for (double component : vector) {
      long largest = larger(first, bits(component));
      second = larger(second, first + bits(component) - largest);
      first = largest;
    }
    return Double.longBitsToDouble(second);
  }

  /** The largest of four values, none of which is negative or NaN. */
  static double largest(double a, double b, double c, double d) {
    return Double.longBitsToDouble(larger(larger(bits(a), bits(b)), larger(bits(c), bits(d))));
  }

  /** Non-negative doubles order like their bits, whose maximum needs no branch. */
  private static long larger(long first, long second) {
    long difference = first - second;
    return first - (difference & (difference >> 63));
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  public static double dot(double[] a, double[] b) {
    double sum = a[0] * b[0] + a[1] * b[1];
    if (a.length == 2) {
      return sum;
    }
    if (a.length == 3) {
      return sum + a[2] * b[2];
    }
    for (int k = 2; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** Whether {@code a} Pareto-dominates {@code b}. */
  @SuppressWarnings("ShortCircuitBoolean")
  public static boolean dominates(double[] a, double[] b) {
    // Without short-circuits: which comparison fails cannot be predicted.
    if (a[0] > b[0] | a[1] > b[1] | a[a.length - 1] > b[a.length - 1]) {
      return false;
    }
    boolean better = false;
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
      better |= a[k] < b[k];
    }
    return better;
  }

  /** Negative if the first dominates, positive if the second does, and otherwise 0. */
  public static int byDominance(double[] a, double[] b) {
    return dominates(a, b) ? -1 : dominates(b, a) ? 1 : 0;
  }

  /** Scales a vector to length one, unless it is zero, and returns its former length. */
  public static double toUnitLength(double[] vector) {
    double squared = dot(vector, vector);
    double factor = 1;
    if (!(squared > 1e-200 && squared < 1e200)) {
      factor = Arrays.stream(vector).map(Math::abs).max().orElse(0);
      if (factor == 0) {
        return 0;
      }
      for (int k = 0; k < vector.length; k++) {
        vector[k] /= factor;
      }
      squared = dot(vector, vector);
    }
    double length = Math.sqrt(squared);
    double inverse = 1 / length;
    for (int k = 0; k < vector.length; k++) {
      vector[k] *= inverse;
    }
    return length * factor;
  }

  /** Scales a vector to sum to one. A zero vector becomes the centre of the simplex. */
  public static void toUnitSum(double[] vector) {
    double sum = 0;
    for (double component : vector) {
      sum += component;
    }
    for (int k = 0; k < vector.length; k++) {
      vector[k] = sum > 0 ? vector[k] / sum : 1.0 / vector.length;
    }
  }

  /** The smallest value of each component. */
  public static double[] lowest(double[][] points) {
    double[] lowest = points[0].clone();
    for (double[] point : points) {
      for (int k = 0; k < lowest.length; k++) {
        if (point[k] < lowest[k]) {
          lowest[k] = point[k];
        }
      }
    }
    return lowest;
  }

  /** The largest value of each component. */
  public static double[] highest(double[][] points) {
    double[] highest = points[0].clone();
    for (double[] point : points) {
      for (int k = 0; k < highest.length; k++) {
        if (point[k] > highest[k]) {
          highest[k] = point[k];
        }
      }
    }
    return highest;
  }

  /** One array per component, the layout in which the JIT vectorises a scan. */
  public static double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < columns.length; k++) {
        columns[k][i] = rows[i][k];
      }
    }
    return columns;
  }
}

package org.jmetalstm.benchmark.frozen;

import java.util.Random;
import java.util.stream.IntStream;

/** A problem's seeded data. Java specifies the sequence of {@link Random}, so they never change. */
final class Instance {
  private final Random random;

  Instance(long seed) {
    random = new Random(seed);
  }

  double real(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  double[] reals(int count, double from, double to) {
    return IntStream.range(0, count).mapToDouble(i -> real(from, to)).toArray();
  }

  double[][] reals(int rows, int columns, double from, double to) {
    return IntStream.range(0, rows)
        .mapToObj(i -> reals(columns, from, to))
        .toArray(double[][]::new);
  }

  /** Both ends are included. */
  int whole(int from, int to) {
    return from + random.nextInt(to - from + 1);
  }

  int[] wholes(int count, int from, int to) {
    return IntStream.range(0, count).map(i -> whole(from, to)).toArray();
  }

  /** Random orthogonal axes, whose squared lengths fall evenly from 1 to 1 / condition. */
  double[][] axes(int size, double condition) {
    double[][] axes = reals(size, size, -1, 1);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double shared = dot(axes[i], axes[j]) / dot(axes[j], axes[j]);
        for (int k = 0; k < size; k++) {
          axes[i][k] -= shared * axes[j][k];
        }
      }
      double factor = Math.sqrt(Math.pow(condition, -i / (size - 1.0)) / dot(axes[i], axes[i]));
      for (int k = 0; k < size; k++) {
        axes[i][k] *= factor;
      }
    }
    return axes;
  }

  /** The squared distance between two points, measured along these axes. */
  static double misfit(double[][] axes, double[] point, double[] target) {
    double sum = 0;
    for (double[] axis : axes) {
      sum += square(dot(axis, point) - dot(axis, target));
    }
    return sum;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  static double square(double value) {
    return value * value;
  }
}

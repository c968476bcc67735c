package org.jmetalstm.benchmark;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random point sets in the unit cube, for timing indicators. */
enum FrontShape {
  SPHERE,
  PLANE,
  /** The sphere turned inside out. */
  INVERTED,
  /** A degenerate front, like that of DTLZ5. */
  CURVE,
  /** Points of the plane in tenths, so with many ties and duplicates. */
  LATTICE,
  /** The whole cube, so mostly dominated points. */
  CLOUD;

  double[][] sample(int objectives, int count, Random random) {
    return Stream.generate(() -> point(objectives, random)).limit(count).toArray(double[][]::new);
  }

  private double[] point(int objectives, Random random) {
    return switch (this) {
      case SPHERE -> unit(DoubleStream.generate(random::nextGaussian), objectives, 2);
      case PLANE -> unit(random.doubles().map(Math::log), objectives, 1);
      case INVERTED -> Arrays.stream(SPHERE.point(objectives, random)).map(f -> 1 - f).toArray();
      case CURVE -> {
        double[] arc = SPHERE.point(2, random);
        yield IntStream.range(0, objectives)
            .mapToDouble(k -> k < objectives - 1 ? arc[0] / (k + 1) : arc[1])
            .toArray();
      }
      case LATTICE -> {
        int[] tenths = new int[objectives];
        random.ints(10, 0, objectives).forEach(k -> tenths[k]++);
        yield Arrays.stream(tenths).mapToDouble(f -> f / 10.0).toArray();
      }
      case CLOUD -> random.doubles(objectives).toArray();
    };
  }

  private static double[] unit(DoubleStream values, int objectives, int norm) {
    double[] point = values.limit(objectives).map(Math::abs).toArray();
    double length = Math.pow(Arrays.stream(point).map(f -> Math.pow(f, norm)).sum(), 1.0 / norm);
    return Arrays.stream(point).map(f -> f / length).toArray();
  }
}

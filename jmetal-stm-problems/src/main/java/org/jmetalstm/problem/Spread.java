package org.jmetalstm.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;

/** Evenly spread points on the shapes from which fronts are made. */
final class Spread {
  private Spread() {}

  /** The largest simplex lattice that fits, filled up with interior points. */
  static double[][] simplex(int dimensions, int count) {
    int divisions = 1;
    long latticeSize = dimensions;
    while (latticeSize * (divisions + dimensions) / (divisions + 1) <= count) {
      latticeSize = latticeSize * (divisions + dimensions) / (divisions + 1);
      divisions++;
    }
    List<double[]> points = new ArrayList<>(count);
    addLattice(points, new double[dimensions], 0, divisions, divisions);
    for (double[] cuts : cube(dimensions - 1, count - points.size())) {
      points.add(gapsBetween(cuts));
    }
    return points.toArray(double[][]::new);
  }

  /** The directions of {@link #simplex} at length 1. */
  static double[][] sphere(int dimensions, int count) {
    return Stream.of(simplex(dimensions, count)).map(Spread::unit).toArray(double[][]::new);
  }

  static double[] unit(double[] point) {
    return times(point, 1 / Math.sqrt(Arrays.stream(point).map(x -> x * x).sum()));
  }

  /** A Kronecker sequence in the unit cube, whose steps are the square roots of the primes. */
  static double[][] cube(int dimensions, int count) {
    double[][] points = new double[count][dimensions];
    int prime = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      prime = Primes.nextPrime(prime + 1);
      for (int i = 0; i < count; i++) {
        points[i][axis] = (i + 1) * Math.sqrt(prime) % 1;
      }
    }
    return points;
  }

  /** A quarter of the unit circle at equal angles. */
  static double[][] arc(int count) {
    return Arrays.stream(Pieces.WHOLE.spread(count))
        .mapToObj(x -> new double[] {quarterSine(x), quarterSine(1 - x)})
        .toArray(double[][]::new);
  }

  /** Returns sin(x pi / 2). With 1 - x it gives a cosine that is exactly 0 at x = 1. */
  static double quarterSine(double x) {
    return StrictMath.sin(x * Math.PI / 2);
  }

  static double[] times(double[] point, double factor) {
    // Adding 0 turns -0.0 into 0.0.
    return Arrays.stream(point).map(x -> x * factor + 0).toArray();
  }

  private static void addLattice(
      List<double[]> points, double[] point, int axis, int left, int divisions) {
    if (axis == point.length - 1) {
      point[axis] = left / (double) divisions;
      points.add(point.clone());
      return;
    }
    for (int taken = 0; taken <= left; taken++) {
      point[axis] = taken / (double) divisions;
      addLattice(points, point, axis + 1, left - taken, divisions);
    }
  }

  /** Uniform cuts of [0, 1] leave gaps that are uniform on the simplex. */
  private static double[] gapsBetween(double[] cuts) {
    Arrays.sort(cuts);
    double[] gaps = new double[cuts.length + 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = (i < cuts.length ? cuts[i] : 1) - (i > 0 ? cuts[i - 1] : 0);
    }
    return gaps;
  }
}

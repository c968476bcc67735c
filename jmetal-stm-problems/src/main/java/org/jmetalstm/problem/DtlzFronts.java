package org.jmetalstm.problem;

import static org.jmetalstm.problem.Spread.quarterSine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fronts of the DTLZ problems. A Minus front lies where the distance function g is largest. */
final class DtlzFronts {
  private DtlzFronts() {}

  /** The points whose objectives add up to {@code sum}, which may be negative. */
  static Front plane(int objectives, double sum) {
    return scaled(objectives, () -> Spread.simplex(objectives, Front.size(objectives)), sum);
  }

  /** Part of a sphere; a negative radius mirrors it through the origin. */
  static Front sphere(int objectives, double radius) {
    return scaled(objectives, () -> Spread.sphere(objectives, Front.size(objectives)), radius);
  }

  static Front dtlz1Minus(Dimensions size) {
    return plane(size.objectives(), -0.5 * (1 + largestMultimodalDistance(size)));
  }

  static Front dtlz2Minus(Dimensions size) {
    return sphere(size.objectives(), -(1 + 0.25 * size.distanceVariables()));
  }

  static Front dtlz3Minus(Dimensions size) {
    return sphere(size.objectives(), -(1 + largestMultimodalDistance(size)));
  }

  static Front dtlz5(Dimensions size) {
    if (size.objectives() > 3) {
      return Front.unknown(
          "beyond 3 objectives it holds more than the intended curve, and has no closed form");
    }
    return size.objectives() == 2 ? sphere(2, 1) : curve(size.objectives());
  }

  /** The quarter circle on which every angle but the first is half a right angle. */
  static Front curve(int objectives) {
    return Front.spanning(
        Arrays.stream(Pieces.WHOLE.spread(Front.size(objectives)))
            .mapToObj(
                x -> {
                  double[] point = new double[objectives];
                  point[0] = quarterSine(1 - x);
                  point[objectives - 1] = quarterSine(x);
                  for (int i = objectives - 2; i > 0; i--) {
                    point[0] *= Math.sqrt(0.5);
                    point[i] = point[0];
                  }
                  return point;
                })
            .toArray(double[][]::new));
  }

  static Front dtlz7(Dimensions size) {
    int last = size.objectives() - 1;
    int count = Front.size(size.objectives());
    DoubleUnaryOperator term = x -> -x * (1 + StrictMath.sin(3 * Math.PI * x));
    Pieces pieces = Pieces.recordLows(term);
    double[][] fractions = Spread.cube(last, count);
    for (int i = 0; i < count; i++) {
      fractions[i][0] = i / (count - 1.0);
    }
    // These two corners hold the extremes of every objective.
    Arrays.fill(fractions[0], 0);
    Arrays.fill(fractions[count - 1], 1);
    double[][] points = new double[count][last + 1];
    for (int i = 0; i < count; i++) {
      points[i][last] = 2.0 * size.objectives();
      for (int axis = 0; axis < last; axis++) {
        points[i][axis] = pieces.at(fractions[i][axis]);
        points[i][last] += term.applyAsDouble(points[i][axis]);
      }
    }
    return Front.spanning(points);
  }

  /** Each variable's term peaks just beyond 0.45 from the centre, the cosine's outermost trough. */
  private static double largestMultimodalDistance(Dimensions size) {
    DoubleUnaryOperator negatedTerm = x -> StrictMath.cos(20 * Math.PI * x) - x * x;
    double peak = -negatedTerm.applyAsDouble(Pieces.minimizer(negatedTerm, 0.43, 0.47));
    return 100.0 * size.distanceVariables() * (1 + peak);
  }

  private static Front scaled(int objectives, Supplier<double[][]> unit, double factor) {
    return Front.of(
        () ->
            Stream.of(unit.get())
                .map(point -> Spread.times(point, factor))
                .toArray(double[][]::new),
        Front.range(objectives, i -> Math.min(0, factor), i -> Math.max(0, factor)));
  }
}

package org.jmetalstm.problem;

import static org.jmetalstm.problem.Spread.quarterSine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fronts of the MaF problems of Cheng et al. (2017), except those that repeat DTLZ7 or WFG. */
final class MafFronts {
  private static final int TABLE_STEPS = 1_000;

  /** An objective's value at a place in the plane. */
  private interface Distance {
    double of(int objective, double x, double y);
  }

  private MafFronts() {}

  static Front invertedPlane(int objectives) {
    return Front.mapped(objectives, i -> 1, point -> of(objectives, i -> 1 - point[i]));
  }

  /** The part of the unit sphere whose angles lie from pi / 8 to 3 pi / 8, by equal areas. */
  static Front patch(int objectives) {
    int last = objectives - 1;
    double[][] shares = Spread.cube(last, Front.size(objectives));
    // These corners hold the extremes of every objective.
    for (int corner = 0; corner < 2 * last; corner++) {
      int step = corner / 2;
      int side = corner % 2;
      Arrays.setAll(shares[corner], axis -> axis < step ? side : 1 - side);
    }
    DoubleUnaryOperator[] angles = new DoubleUnaryOperator[last];
    Arrays.setAll(angles, axis -> angleByArea(last - 1 - axis));
    double[][] points = new double[shares.length][objectives];
    for (int i = 0; i < points.length; i++) {
      points[i][0] = 1;
      for (int axis = 0; axis < last; axis++) {
        double angle = angles[axis].applyAsDouble(shares[i][axis]);
        points[i][last - axis] = points[i][0] * quarterSine(angle);
        points[i][0] *= quarterSine(1 - angle);
      }
    }
    return Front.spanning(points);
  }

  /** From a share of the area to right angles, where the area grows as a power of the cosine. */
  private static DoubleUnaryOperator angleByArea(int power) {
    double[] areas = new double[TABLE_STEPS + 1];
    for (int step = 0; step < TABLE_STEPS; step++) {
      double cosine = quarterSine(0.75 - 0.5 * (step + 0.5) / TABLE_STEPS);
      areas[step + 1] = areas[step] + StrictMath.pow(cosine, power);
    }
    return share -> {
      double area = share * areas[TABLE_STEPS];
      int found = Arrays.binarySearch(areas, area);
      double steps = found;
      if (found < 0) {
        int below = -found - 2;
        steps = below + (area - areas[below]) / (areas[below + 1] - areas[below]);
      }
      return share == 1 ? 0.75 : 0.25 + 0.5 * steps / TABLE_STEPS;
    };
  }

  /** The last objective and the roots of the others add up to 1. */
  static Front convex(int objectives) {
    return Front.mapped(
        objectives,
        i -> 1,
        point -> {
          double roots = Arrays.stream(point, 0, objectives - 1).map(Math::sqrt).sum();
          double root = 2 / (roots + Math.sqrt(roots * roots + 4 * point[objectives - 1]));
          return Spread.times(point, root * root);
        });
  }

  static Front invertedScaledSphere(int objectives) {
    IntToDoubleFunction scale = i -> Math.scalb(2.0, i);
    return Front.mapped(
        objectives,
        scale,
        point -> {
          double[] unit = Spread.unit(point);
          return of(objectives, i -> scale.applyAsDouble(i) * (1 - unit[i]));
        });
  }

  static Front scaledSphere(int objectives) {
    IntToDoubleFunction scale = i -> Math.scalb(1.0, objectives - i);
    return Front.mapped(
        objectives,
        scale,
        point -> {
          double[] unit = Spread.unit(point);
          return of(objectives, i -> scale.applyAsDouble(i) * unit[i]);
        });
  }

  static Front distancesToCorners(int objectives) {
    return polygon(
        objectives,
        (i, x, y) -> {
          double[] corner = towards(i + 1, objectives);
          return StrictMath.hypot(x - corner[0], y - corner[1]);
        });
  }

  static Front distancesToEdges(int objectives) {
    double apothem = StrictMath.cos(Math.PI / objectives);
    return polygon(
        objectives,
        (i, x, y) -> {
          double[] normal = towards(i + 1.5, objectives);
          return Math.abs(apothem - x * normal[0] - y * normal[1]);
        });
  }

  /** The corners of a regular polygon, which hold the extremes, and then its inside. */
  private static Front polygon(int corners, Distance distance) {
    Stream<double[]> outside =
        IntStream.range(0, corners).mapToObj(i -> new double[] {(double) i / corners, 1});
    return Front.spanning(
        Stream.concat(outside, Stream.of(Spread.cube(2, Front.SURFACE_POINTS - corners)))
            .map(
                shares -> {
                  double around = shares[0] * corners;
                  double[] from = towards(Math.floor(around), corners);
                  double[] to = towards(Math.floor(around) + 1, corners);
                  double[] place =
                      of(2, i -> Math.sqrt(shares[1]) * (from[i] + around % 1 * (to[i] - from[i])));
                  return of(corners, i -> distance.of(i, place[0], place[1]));
                })
            .toArray(double[][]::new));
  }

  /** The unit vector so many corners clockwise from the top. */
  private static double[] towards(double corner, int corners) {
    double angle = 2 * Math.PI * corner / corners;
    return new double[] {StrictMath.sin(angle), StrictMath.cos(angle)};
  }

  /** A sphere in three objectives, of which all others are one function. */
  static Front degenerateSphere(int objectives) {
    double[][] sphere = Spread.sphere(3, Front.SURFACE_POINTS);
    // The function is lowest here.
    sphere[sphere.length - 1] = Spread.unit(new double[] {0, 1, 1});
    return Front.spanning(
        Stream.of(sphere)
            .map(
                f -> {
                  double rest = f[0] * f[0] + StrictMath.pow(f[1], 10) + StrictMath.pow(f[2], 10);
                  return of(objectives, i -> i < 3 ? f[i] : rest);
                })
            .toArray(double[][]::new));
  }

  private static double[] of(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }
}

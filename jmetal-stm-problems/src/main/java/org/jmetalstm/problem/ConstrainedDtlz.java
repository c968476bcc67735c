package org.jmetalstm.problem;

import java.util.Arrays;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ3;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ4;

/**
 * The constrained DTLZ problems of Jain and Deb, IEEE TEVC 18(4), 2014. Each of jMetal's six
 * classes has a wrong formula. A constraint is met where it is not negative.
 */
final class ConstrainedDtlz {
  private ConstrainedDtlz() {}

  static DoubleProblem c1Dtlz1(int n, int m) {
    return new Amended(
        "C1_DTLZ1",
        new DTLZ1(n, m),
        m,
        1,
        solution -> {
          double[] f = solution.objectives();
          solution.constraints()[0] = 1 - f[m - 1] / 0.6 - Arrays.stream(f, 0, m - 1).sum() / 0.5;
        });
  }

  static DoubleProblem c1Dtlz3(int n, int m) {
    double radius = m < 5 ? 9 : m < 10 ? 12.5 : 15;
    return new Amended(
        "C1_DTLZ3",
        new DTLZ3(n, m),
        m,
        1,
        solution -> {
          double squares = squaredDistance(solution.objectives(), 0);
          solution.constraints()[0] = (squares - 16) * (squares - radius * radius);
        });
  }

  static DoubleProblem c2Dtlz2(int n, int m) {
    return new Amended(
        "C2_DTLZ2",
        new DTLZ2(n, m),
        m,
        1,
        solution -> solution.constraints()[0] = inBalls(solution.objectives()));
  }

  static Front c2Dtlz2Front(int m) {
    return DtlzFronts.sphere(m, 1).where(f -> inBalls(f) >= 0);
  }

  /** Feasible inside a ball around each corner of the front, and one around its centre. */
  private static double inBalls(double[] f) {
    double radius = f.length == 3 ? 0.4 : 0.5;
    double toCorner = squaredDistance(f, 0) - 2 * Arrays.stream(f).max().orElseThrow() + 1;
    double toCentre = squaredDistance(f, 1 / Math.sqrt(f.length));
    return radius * radius - Math.min(toCorner, toCentre);
  }

  static DoubleProblem convexC2Dtlz2(int n, int m) {
    return new Amended(
        "ConvexC2_DTLZ2",
        new DTLZ2(n, m),
        m,
        1,
        solution -> {
          double[] f = solution.objectives();
          Arrays.setAll(f, i -> StrictMath.pow(f[i], i < m - 1 ? 4 : 2));
          solution.constraints()[0] = outsideCylinder(f);
        });
  }

  static Front convexC2Dtlz2Front(int m) {
    return MafFronts.convex(m).where(f -> outsideCylinder(f) >= 0);
  }

  /** Infeasible inside a cylinder around the diagonal. */
  private static double outsideCylinder(double[] f) {
    double radius = f.length < 8 ? 0.225 : f.length < 15 ? 0.26 : 0.27;
    return squaredDistance(f, Arrays.stream(f).sum() / f.length) - radius * radius;
  }

  static DoubleProblem c3Dtlz1(int n, int m) {
    return new Amended(
        "C3_DTLZ1",
        new DTLZ1(n, m),
        m,
        m,
        solution -> {
          double[] f = solution.objectives();
          double sum = Arrays.stream(f).sum();
          Arrays.setAll(solution.constraints(), j -> sum - f[j] + f[j] / 0.5 - 1);
        });
  }

  /** The constraint of the smallest objective binds. */
  static Front c3Dtlz1Front(int m) {
    return Front.mapped(
        m, i -> 1, f -> Spread.times(f, 1 / (1 + Arrays.stream(f).min().orElseThrow())));
  }

  static DoubleProblem c3Dtlz4(int n, int m) {
    return new Amended(
        "C3_DTLZ4",
        new DTLZ4(n, m),
        m,
        m,
        solution -> {
          double[] f = solution.objectives();
          double squares = squaredDistance(f, 0);
          Arrays.setAll(solution.constraints(), j -> squares - f[j] * f[j] + f[j] * f[j] / 4 - 1);
        });
  }

  /** The constraint of the largest objective binds. */
  static Front c3Dtlz4Front(Dimensions size) {
    if (size.distanceVariables() < 4) {
      return Front.unknown("with fewer than 4 distance variables, its corners cannot be reached");
    }
    return Front.mapped(
        size.objectives(),
        i -> 2,
        f -> {
          double largest = Arrays.stream(f).max().orElseThrow();
          return Spread.times(f, 1 / Math.sqrt(squaredDistance(f, 0) - 0.75 * largest * largest));
        });
  }

  /** From the point that has this value in every objective. */
  private static double squaredDistance(double[] point, double value) {
    return Arrays.stream(point).map(f -> (f - value) * (f - value)).sum();
  }
}

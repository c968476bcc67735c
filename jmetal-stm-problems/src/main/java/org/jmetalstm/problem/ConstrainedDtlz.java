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

  /** Feasible inside a ball around each corner of the front, and one around its centre. */
  static DoubleProblem c2Dtlz2(int n, int m) {
    double radius = m == 3 ? 0.4 : 0.5;
    return new Amended(
        "C2_DTLZ2",
        new DTLZ2(n, m),
        m,
        1,
        solution -> {
          double[] f = solution.objectives();
          double toCorner = squaredDistance(f, 0) - 2 * Arrays.stream(f).max().orElseThrow() + 1;
          double toCentre = squaredDistance(f, 1 / Math.sqrt(m));
          solution.constraints()[0] = radius * radius - Math.min(toCorner, toCentre);
        });
  }

  /** Infeasible inside a cylinder around the diagonal. */
  static DoubleProblem convexC2Dtlz2(int n, int m) {
    double radius = m < 8 ? 0.225 : m < 15 ? 0.26 : 0.27;
    return new Amended(
        "ConvexC2_DTLZ2",
        new DTLZ2(n, m),
        m,
        1,
        solution -> {
          double[] f = solution.objectives();
          Arrays.setAll(f, i -> StrictMath.pow(f[i], i < m - 1 ? 4 : 2));
          solution.constraints()[0] =
              squaredDistance(f, Arrays.stream(f).sum() / m) - radius * radius;
        });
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

  /** From the point that has this value in every objective. */
  private static double squaredDistance(double[] point, double value) {
    return Arrays.stream(point).map(f -> (f - value) * (f - value)).sum();
  }
}

package org.jmetalstm.problem;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.maf.MaF09;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/**
 * The optimal distance variables of each problem, with which the problem itself draws its front.
 */
final class ParetoSets {
  /** Where the distance function of DTLZ1 and DTLZ3 is largest. */
  private static final double WORST_MULTIMODAL = 0.9502280886;

  private ParetoSets() {}

  static double[] evaluate(DoubleProblem problem, double[] variables) {
    return solve(problem, variables).objectives();
  }

  private static DoubleSolution solve(DoubleProblem problem, double[] variables) {
    DoubleSolution solution = problem.createSolution();
    for (int i = 0; i < variables.length; i++) {
      solution.variables().set(i, variables[i]);
    }
    return problem.evaluate(solution);
  }

  static boolean isPlanar(String name) {
    return name.matches("MaF(08|09|13)");
  }

  /**
   * The objectives at a position in the unit cube, with optimal and feasible distance variables.
   */
  static Optional<double[]> objectives(DoubleProblem problem, double[] position) {
    String name = problem.name();
    double[] variables = Arrays.copyOf(position, problem.numberOfVariables());
    if (name.matches("WFG.*|MaF1[12]")) {
      completeWfg(name.equals("MaF12") ? "WFG9" : name, variables, position.length);
    } else if (name.matches("MaF0[89]")) {
      return inPolygon(problem, 2 * position[0] - 1, 2 * position[1] - 1);
    } else if (name.startsWith("C3_")) {
      moveOutToFeasible(problem, variables, position.length);
    } else {
      for (int i = position.length; i < variables.length; i++) {
        variables[i] = optimum(name, position, i + 1, variables.length);
      }
    }
    return Optional.of(solve(problem, variables))
        .filter(ConstraintHandling::isFeasible)
        .map(DoubleSolution::objectives);
  }

  private static Optional<double[]> inPolygon(DoubleProblem problem, double x, double y) {
    Path2D polygon = new Path2D.Double();
    double[][] corners = MaF09.polygonpoints(problem.numberOfObjectives(), 1);
    polygon.moveTo(corners[0][0], corners[0][1]);
    Stream.of(corners).forEach(corner -> polygon.lineTo(corner[0], corner[1]));
    return polygon.contains(x, y)
        ? Optional.of(evaluate(problem, new double[] {x, y}))
        : Optional.empty();
  }

  /** By bisection, within the interval where the distance only grows. */
  private static void moveOutToFeasible(DoubleProblem problem, double[] variables, int from) {
    double infeasible = 0.5;
    double feasible = problem.name().endsWith("1") ? 0.55 : 1;
    while (feasible - infeasible > 1e-12) {
      double middle = (infeasible + feasible) / 2;
      Arrays.fill(variables, from, variables.length, middle);
      if (ConstraintHandling.isFeasible(solve(problem, variables))) {
        feasible = middle;
      } else {
        infeasible = middle;
      }
    }
    Arrays.fill(variables, from, variables.length, feasible);
  }

  private static double optimum(String name, double[] position, int j, int n) {
    double x = position[0];
    double angle = 6 * PI * x + j * PI / n;
    double wave = j % 2 == 1 ? cos(angle) : sin(angle);
    return switch (name) {
      case "UF1", "UF4", "UF5", "UF6", "UF7" -> sin(angle);
      case "UF2" -> 0.3 * x * (x * cos(4 * angle) + 2) * wave;
      case "UF3" -> pow(x, 0.5 * (1 + 3.0 * (j - 2) / (n - 2)));
      case "UF8", "UF9", "UF10", "MaF13" -> 2 * position[1] * sin(2 * PI * x + j * PI / n);
      case "MOP1", "MOP1Liu", "MOP2", "MOP3", "MOP3Li", "MOP4", "MOP5" -> sin(0.5 * PI * x);
      case "MOP6", "MOP7" -> x * position[1];
      case "LZ09F1", "LZ09F7", "LZ09F8" -> 0.5 + optimum("UF3", position, j, n) / 2;
      case "LZ09F2", "LZ09F9" -> 0.5 + sin(angle) / 2;
      case "LZ09F3" -> 0.5 + 0.4 * x * wave;
      case "LZ09F4" -> 0.5 + 0.4 * x * (j % 2 == 1 ? cos(angle / 3) : sin(angle));
      case "LZ09F5" -> 0.5 + optimum("UF2", position, j, n) / 2;
      case "LZ09F6" -> 0.5 + optimum("UF8", position, j, n) / 4;
      case "DTLZ1", "DTLZ2", "DTLZ3", "DTLZ4", "DTLZ5" -> 0.5;
      case "C1_DTLZ1", "C1_DTLZ3", "C2_DTLZ2", "ConvexC2_DTLZ2" -> 0.5;
      case "MaF01", "MaF02", "MaF03", "MaF04", "MaF05", "MaF06" -> 0.5;
      case "DTLZ1Minus", "DTLZ3Minus" -> WORST_MULTIMODAL;
      case "DTLZ6", "DTLZ7", "MaF07", "DTLZ2Minus", "DTLZ4Minus" -> 0;
      case "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6" -> 0;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static void completeWfg(String name, double[] y, int k) {
    for (int i = k; i < y.length; i++) {
      y[i] =
          switch (name) {
            case "WFG1Minus", "WFG4Minus", "WFG7Minus", "WFG8Minus" -> i % 2;
            case "WFG2Minus", "WFG3Minus", "WFG6Minus", "WFG9Minus" -> i % 2 * 0.35;
            case "WFG5Minus" -> 0.351;
            case "WFG8" -> unbiased(0.35, Arrays.stream(y, 0, i).average().orElseThrow());
            default -> 0.35;
          };
    }
    if (name.startsWith("WFG7") || name.startsWith("WFG9")) {
      for (int i = name.startsWith("WFG7") ? k - 1 : y.length - 2; i >= 0; i--) {
        y[i] = unbiased(y[i], Arrays.stream(y, i + 1, y.length).average().orElseThrow());
      }
    }
    Arrays.setAll(y, i -> 2 * (i + 1) * y[i]);
  }

  /** The value that WFG's parameter-dependent bias maps to the target. */
  private static double unbiased(double target, double mean) {
    double a = 0.98 / 49.98;
    return pow(
        target, 1 / (0.02 + 49.98 * (a - (1 - 2 * mean) * Math.abs(Math.floor(0.5 - mean) + a))));
  }
}

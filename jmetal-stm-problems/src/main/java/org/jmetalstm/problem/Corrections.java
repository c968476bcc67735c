package org.jmetalstm.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.cre.CRE31;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Mends those of jMetal's problems that are a sign, a bound or one term away from their
 * definitions. Each correction gives the same problem whether or not jMetal has made it too.
 */
final class Corrections {
  private Corrections() {}

  /** Returns any problem that needs no correction as it is. */
  static Problem<? extends Solution<?>> apply(Problem<? extends Solution<?>> problem) {
    if (!(problem instanceof DoubleProblem original)) {
      return problem;
    }
    return switch (original.getClass().getSimpleName()) {
      case "CRE21" -> cre21(original);
      case "CRE25" ->
          Amended.of(
              original, s -> s.constraints()[0] = Math.min(0, 0.5 - s.objectives()[0] / 6.931));
      case "CRE31" -> Amended.of(original, Corrections::constrainCarSide);
      case "CRE22", "CRE23", "CRE24", "CRE32", "CRE51" ->
          Amended.of(original, Corrections::makeViolationsNegative);
      case "RE41" -> re41(original);
      case "CF2", "CF4", "CF5", "CF6", "CF7" -> withSignsRight(original);
      case "CF10", "CF11", "CF12", "CF13", "CF15", "CF16" ->
          Amended.of(original, Corrections::keepOverallViolation);
      case "FourBarTruss" -> Amended.of(original, Corrections::measureTruss);
      case "RCM01PressureVesselProblem" ->
          Amended.of(original, s -> Amended.negate(s.constraints()));
      default -> problem;
    };
  }

  /** CRE gives the size of each violation, and jMetal's algorithms look for negative values. */
  private static void makeViolationsNegative(DoubleSolution solution) {
    double[] constraints = solution.constraints();
    Arrays.setAll(constraints, i -> 0 - Math.abs(constraints[i]));
  }

  private static DoubleProblem cre21(DoubleProblem original) {
    return Amended.of(
            original,
            solution -> {
              makeViolationsNegative(solution);
              solution.constraints()[1] = Math.min(0, 100_000 - solution.objectives()[1]);
            })
        .withBounds(List.of(0.00001, 0.00001, 1.0), List.of(100.0, 100.0, 3.0));
  }

  /** jMetal's first constraint is that of CRE24. */
  private static void constrainCarSide(DoubleSolution solution) {
    makeViolationsNegative(solution);
    List<Double> x = solution.variables();
    double load = 1.16 - 0.3717 * x.get(1) * x.get(3) - 0.0092928 * x.get(2);
    solution.constraints()[0] = Math.min(0, 1 - load);
  }

  /** RE41 is CRE31 with the violation as a fourth objective. jMetal's rounds its real variables. */
  private static DoubleProblem re41(DoubleProblem original) {
    DoubleProblem carSide = Amended.of(new CRE31(), Corrections::constrainCarSide);
    DoubleSolution blank = carSide.createSolution();
    return Amended.of(
        original,
        solution -> {
          DoubleSolution twin = evaluate(carSide, blank, solution.variables());
          System.arraycopy(twin.objectives(), 0, solution.objectives(), 0, 3);
          solution.objectives()[3] = 0 - Arrays.stream(twin.constraints()).sum();
        });
  }

  /** The upper corner lies outside the unit ball, so it breaks the first constraint of every CF. */
  private static DoubleProblem withSignsRight(DoubleProblem original) {
    List<Double> corner = original.variableBounds().stream().map(Bounds::getUpperBound).toList();
    boolean inverted = evaluate(original, original.createSolution(), corner).constraints()[0] > 0;
    return Amended.of(
        original,
        solution -> {
          if (inverted) {
            Amended.negate(solution.constraints());
          }
        });
  }

  /**
   * These constraints come in pairs of which either may hold, so only the total that the problem
   * works out has a meaning. It becomes the one constraint that can be negative.
   */
  private static void keepOverallViolation(DoubleSolution solution) {
    Arrays.fill(solution.constraints(), 0);
    double total = 0 - Math.abs(ConstraintHandling.overallConstraintViolationDegree(solution));
    solution.constraints()[0] = total;
    ConstraintHandling.overallConstraintViolationDegree(solution, total);
  }

  /** jMetal 6.6 has the root of x3 for the root of 2 times x3. */
  private static void measureTruss(DoubleSolution solution) {
    List<Double> x = solution.variables();
    solution.objectives()[0] =
        200 * (2 * x.get(0) + Math.sqrt(2) * (x.get(1) + x.get(2)) + x.get(3));
  }

  private static DoubleSolution evaluate(
      DoubleProblem problem, DoubleSolution blank, List<Double> variables) {
    DoubleSolution solution = (DoubleSolution) blank.copy();
    Collections.copy(solution.variables(), variables);
    return problem.evaluate(solution);
  }
}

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
  private static final double CF_OPTIMUM = 0.2;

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
      case "CF2", "CF3", "CF4", "CF5", "CF6", "CF7", "CF8" -> withSignsRight(defined(original));
      case "CF9", "CF10", "CF11", "CF12", "CF13", "CF14", "CF15", "CF16" ->
          Amended.of(withSignsRight(defined(original)), Corrections::meetEitherOfEachPair);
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
   * A CF without distance variables, as at its default size, has the distance 0. Those that average
   * over them give NaN, so each is evaluated with one that lies at its optimum.
   */
  private static DoubleProblem defined(DoubleProblem original) {
    int objectives = original.numberOfObjectives();
    if (!original.name().matches("CF([389]|14)") || original.numberOfVariables() > objectives) {
      return original;
    }
    List<String> size = List.of(Integer.toString(objectives + 1), Integer.toString(objectives));
    DoubleProblem longer = (DoubleProblem) ProblemClasses.instantiate(original.getClass(), size);
    DoubleSolution blank = longer.createSolution();
    blank.variables().set(objectives, CF_OPTIMUM);
    return Amended.of(
        original,
        solution -> {
          DoubleSolution twin = evaluate(longer, blank, solution.variables());
          Arrays.setAll(solution.objectives(), i -> twin.objectives()[i]);
          Arrays.setAll(solution.constraints(), i -> twin.constraints()[i]);
        });
  }

  /**
   * After one or two radii, these constraints come in pairs of which either may hold. Their total
   * becomes the one constraint that can be negative. jMetal's total for CF10 lacks the inner
   * radius.
   */
  private static void meetEitherOfEachPair(DoubleSolution solution) {
    double[] constraints = solution.constraints();
    int radii = 2 - constraints.length % 2;
    double total = 0;
    for (int i = 0; i < constraints.length; i += i < radii ? 1 : 2) {
      total +=
          Math.min(0, i < radii ? constraints[i] : Math.max(constraints[i], constraints[i + 1]));
    }
    Arrays.fill(constraints, 0);
    constraints[0] = total;
    ConstraintHandling.overallConstraintViolationDegree(solution, total);
    ConstraintHandling.numberOfViolatedConstraints(solution, total < 0 ? 1 : 0);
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

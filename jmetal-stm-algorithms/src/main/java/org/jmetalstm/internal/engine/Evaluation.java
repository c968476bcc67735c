package org.jmetalstm.internal.engine;

import java.util.List;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling;

/** Calls a problem and checks what comes back. */
public final class Evaluation {
  /** Penalties such as {@code Double.MAX_VALUE} are cut to this, so that ranges stay finite. */
  private static final double LARGEST = 1e300;

  private static final int VARIABLES_SHOWN = 100;

  private Evaluation() {}

  static <S extends Solution<?>> void call(Problem<S> problem, Child<S> child) {
    try {
      problem.evaluate(child.solution());
    } catch (RuntimeException cause) {
      throw new EvaluationException(
          "Evaluation %d of %s threw %s%s"
              .formatted(child.number(), problem.name(), cause, at(child.solution())),
          cause);
    }
  }

  /** The same in any thread. */
  static <S extends Solution<?>> void callOnItsStream(
      RunConfiguration<S> settings, Child<S> child) {
    RandomScope.run(
        stream(new RunRandom(0), settings, child), () -> call(settings.problem(), child));
  }

  /** Each evaluation has its own stream, so a noisy problem gives the same on any thread. */
  static RunRandom stream(RunRandom reused, RunConfiguration<?> settings, Child<?> child) {
    return reused.startStream(settings.seed(), child.number() - 1L);
  }

  /** A child is a copy of a parent, and would otherwise inherit its stored violation. */
  static void forgetViolation(Solution<?> solution) {
    if (!solution.attributes().isEmpty()) {
      solution.attributes().remove(ConstraintHandling.PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION);
      solution.attributes().remove(ConstraintHandling.PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS);
    }
  }

  public static <S extends Solution<?>> Member<S> toMember(
      S solution, int number, @Nullable InvalidObjectives policy) {
    boolean failed = false;
    double[] objectives = solution.objectives().clone();
    for (int k = 0; k < objectives.length; k++) {
      if (!Double.isFinite(objectives[k])) {
        failed = true;
        boolean byDefault = policy == null && objectives[k] == Double.POSITIVE_INFINITY;
        if (!byDefault) {
          requireTolerated(solution, number, "objectives()[" + k + "] = " + objectives[k], policy);
        }
      }
      if (Math.abs(objectives[k]) > LARGEST) {
        objectives[k] = Math.copySign(LARGEST, objectives[k]);
      }
    }
    double[] constraints = solution.constraints();
    for (int k = 0; k < constraints.length; k++) {
      if (Double.isNaN(constraints[k])) {
        failed = true;
        requireTolerated(solution, number, "constraints()[" + k + "] = NaN", policy);
      }
    }
    if (failed) {
      return new Member<>(solution, new double[objectives.length], Double.POSITIVE_INFINITY);
    }
    double violation = Feasibility.violation(solution);
    return new Member<>(solution, objectives, violation < LARGEST ? violation : LARGEST);
  }

  private static void requireTolerated(
      Solution<?> solution, int number, String value, @Nullable InvalidObjectives policy) {
    if (policy != InvalidObjectives.TREAT_AS_WORST) {
      throw new EvaluationException(
          "Evaluation "
              + number
              + " gave "
              + value
              + at(solution)
              + ". To go on past such points, use setInvalidObjectives(TREAT_AS_WORST)",
          null);
    }
  }

  private static String at(Solution<?> solution) {
    List<?> variables = solution.variables();
    return variables.size() <= VARIABLES_SHOWN
        ? " for the variables " + variables
        : " for variables starting with " + variables.subList(0, VARIABLES_SHOWN);
  }
}

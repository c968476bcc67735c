package org.jmetalstm.internal.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.Evaluation;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.variation.OperatorParameters;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** Checks the solutions that a user gives a run to start from. */
final class StartingSolutions {
  private StartingSolutions() {}

  static <S extends Solution<?>> void check(Settings<S> settings) {
    if (settings.initialPopulation.isEmpty() && settings.known.isEmpty()) {
      return;
    }
    S sample = InitialSolutions.sample(settings.problem);
    // Only operators of the user's own can work on solutions of varying length.
    boolean fixedLength =
        Stream.of(settings.crossover, settings.mutation)
            .filter(Objects::nonNull)
            .allMatch(OperatorParameters::isStock);
    String expected = shape(sample, fixedLength);
    for (S solution : settings.initialPopulation) {
      String given = shape(solution, fixedLength);
      Require.that(
          given.equals(expected), "an initial solution", given, "the problem's are " + expected);
    }
    for (int i = 0; i < settings.known.size(); i++) {
      S solution = settings.known.get(i);
      String name = "known evaluation " + (i + 1);
      String given = shape(solution, fixedLength);
      Require.that(given.equals(expected), name, given, "the problem's are " + expected);
      Require.that(
          withinBounds(solution, sample),
          name,
          "at " + solution.variables(),
          "must lie within the problem's bounds");
      try {
        Evaluation.toMember(solution, i + 1, settings.invalidObjectives);
      } catch (EvaluationException invalid) {
        throw new IllegalArgumentException(
            "Among the known evaluations: " + invalid.getMessage(), invalid);
      }
    }
  }

  private static boolean withinBounds(Solution<?> solution, Solution<?> sample) {
    List<Solution<?>> given = InitialSolutions.parts(solution).toList();
    List<Solution<?>> wanted = InitialSolutions.parts(sample).toList();
    for (int part = 0; part < Math.min(given.size(), wanted.size()); part++) {
      List<?> values = given.get(part).variables();
      for (int i = 0; i < Math.min(values.size(), wanted.get(part).variables().size()); i++) {
        Bounds<? extends Number> bounds = bounds(wanted.get(part), i);
        if (bounds != null
            && !(values.get(i) instanceof Number value
                && value.doubleValue() >= bounds.getLowerBound().doubleValue()
                && value.doubleValue() <= bounds.getUpperBound().doubleValue())) {
          return false;
        }
      }
    }
    return true;
  }

  private static @Nullable Bounds<? extends Number> bounds(Solution<?> part, int variable) {
    if (part instanceof DoubleSolution real) {
      return real.getBounds(variable);
    }
    return part instanceof IntegerSolution whole ? whole.getBounds(variable) : null;
  }

  private static String shape(Solution<?> solution, boolean withLength) {
    return "of "
        + (withLength ? solution.variables().size() + " variables, " : "")
        + solution.objectives().length
        + " objectives and "
        + solution.constraints().length
        + " constraints";
  }
}

package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jmetalstm.problem.ProblemSize.DEFAULT;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.cre.CRE21;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP3;
import org.uma.jmetal.problem.multiobjective.lsmop.LSMOP1_2_20;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** jMetal's other problems, as they are offered by name. */
class CorrectionsTest {
  @ParameterizedTest(name = "{0}, m = {1}")
  @CsvFileSource(resources = "/oracles/suite-values.csv", numLinesToSkip = 1)
  void matchesIndependentImplementations(
      String name, int objectives, String variables, String expected, double violation) {
    double[] x = ProblemsTest.numbers(variables);
    DoubleProblem problem =
        Problems.createDouble(name, DEFAULT.withObjectives(objectives).withVariables(x.length));
    DoubleSolution solution = evaluate(problem, x);

    double[] f = ProblemsTest.numbers(expected);
    for (int i = 0; i < f.length; i++) {
      assertThat(solution.objectives()[i]).isCloseTo(f[i], within(1e-9 * (1 + Math.abs(f[i]))));
    }
    assertThat(violation(solution)).isCloseTo(violation, within(1e-8 * violation));
    for (int i = 0; i < x.length; i++) {
      assertThat(x[i])
          .isBetween(solution.getBounds(i).getLowerBound(), solution.getBounds(i).getUpperBound());
    }
    assertThat(Problems.knownFault(problem)).isEmpty();
  }

  /**
   * CF2 asks for a squared length from 1/4 to 1; CF13 for at most 1, and no angle in (0.1, 0.4).
   */
  @ParameterizedTest
  @CsvSource({
    "CF2, 0.5 0.5 0.5, 0",
    "CF2, 0.9 0.9 0.9, 1.43",
    "CF2, 0.1 0.1 0.1, 0.22",
    "CF13, 0.9 0.05 0.001, 0",
    "CF13, 0.9 0.9 0.9, 1.43",
    "CF13, 0.831492 0.344415 0.001, 0.15",
    "RCM01PressureVesselProblem, 99 99 100 100, 0",
    "RCM01PressureVesselProblem, 16 16 100 100, 0.93"
  })
  void constraintsPointTheRightWay(String name, String variables, double violation) {
    DoubleSolution solution =
        evaluate(Problems.createDouble(name, DEFAULT), ProblemsTest.numbers(variables));

    assertThat(violation(solution)).isCloseTo(violation, within(1e-4 * violation));
    assertThat(ConstraintHandling.isFeasible(solution)).isEqualTo(violation == 0);
  }

  @Test
  void trussHasItsVolumeAndThePolygonItsBounds() {
    assertThat(evaluate(Problems.createDouble("FourBarTruss", DEFAULT), 1, 2, 3, 1).objectives()[0])
        .isCloseTo(200 * (3 + 5 * Math.sqrt(2)), within(1e-9));
    assertThat(Problems.createDouble("MaF08", DEFAULT).variableBounds().get(0).getLowerBound())
        .isEqualTo(-10_000);
  }

  /** jMetal's WFG computes in single precision. */
  @ParameterizedTest
  @CsvSource({"MaF07, DTLZ7", "MaF10, WFG1", "MaF11, WFG2", "MaF12, WFG9"})
  void scaledMafEqualsTheProblemThatItRepeats(String name, String original) {
    ProblemSize size = DEFAULT.withObjectives(5).withVariables(14);
    DoubleProblem maf = Problems.createDouble(name, size);
    double[] x = randomPoint(maf, new Random(1));
    DoubleProblem twin =
        Problems.createDouble(
            original, original.startsWith("WFG") ? size.withPositionVariables(4) : size);

    assertThat(evaluate(maf, x).objectives())
        .containsExactly(evaluate(twin, x).objectives(), within(2e-3));
  }

  @Test
  void faultyClassIsNamedHoweverItIsReached() {
    assertThat(Problems.knownFault(Problems.create(CRE21.class.getName(), DEFAULT)).orElseThrow())
        .contains("CRE21 counts every solution as feasible", "simple name");
    assertThat(Problems.knownFault(new CRE21() {})).isPresent();
    assertThat(Problems.knownFault(new LSMOP1_2_20()).orElseThrow()).contains("linkage");
    assertThat(Problems.knownFault(Problems.create("RE91", DEFAULT)).orElseThrow())
        .contains("noise");
    assertThat(Problems.knownFault(new LIRCMOP3())).isEmpty();
  }

  /** Constraints of one sign alone are a common slip, and an index beyond them another. */
  @Test
  void constraintsOfJmetalsClassesCanBeViolatedOrAreKnownToBeFaulty() {
    int checked = 0;
    for (String name : ProblemClasses.ofJmetal().keySet()) {
      // The built-in ones have values of their own above.
      if (Benchmarks.find(name).isPresent()) {
        continue;
      }
      Problem<?> created;
      try {
        created = Problems.create(name, DEFAULT);
      } catch (IllegalArgumentException needsArguments) {
        continue;
      }
      if (created instanceof DoubleProblem problem
          && problem.numberOfConstraints() > 0
          && Problems.knownFault(problem).isEmpty()) {
        Random random = new Random(1);
        assertThat(
                IntStream.range(0, 20_000)
                    .anyMatch(i -> violation(evaluate(problem, randomPoint(problem, random))) != 0))
            .as(name)
            .isTrue();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(25);
  }

  private static double[] randomPoint(DoubleProblem problem, Random random) {
    return problem.variableBounds().stream()
        .mapToDouble(bounds -> random.nextDouble(bounds.getLowerBound(), bounds.getUpperBound()))
        .toArray();
  }

  private static double violation(DoubleSolution solution) {
    return 0 - ConstraintHandling.overallConstraintViolationDegree(solution);
  }

  private static DoubleSolution evaluate(DoubleProblem problem, double... variables) {
    DoubleSolution solution = problem.createSolution();
    Collections.copy(solution.variables(), Arrays.stream(variables).boxed().toList());
    return problem.evaluate(solution);
  }
}

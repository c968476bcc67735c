package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.jmetalstm.problem.ProblemSize.DEFAULT;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.cre.CRE21;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP3;
import org.uma.jmetal.problem.multiobjective.lsmop.LSMOP1_2_20;
import org.uma.jmetal.problem.multiobjective.zcat.ZCAT3;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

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
    "CF3, 0.5 0.5 0.5, 0",
    "CF3, 0.1 0.1 0.1, 0.47",
    "CF8, 0.9 0.9 0.9, 1.43",
    "CF9, 0.5 0.5 0.5, 0.391827",
    "CF10, 0.09 0.346 0, 0.122184",
    "CF14, 0.9 0.05 0.001, 0",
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
  void everyProblemRunsAtItsDefaultSizeOrSaysWhatItNeeds() {
    Set<String> names = new TreeSet<>(ProblemClasses.ofJmetal().keySet());
    Benchmarks.all().forEach(benchmark -> names.add(benchmark.name()));
    Map<String, String> needs =
        Map.of(
            "BigOpt2015", "give arguments for (String)",
            "CF1", "give arguments for (Integer, Integer)",
            "Ebes", "Ebes.txt",
            "MultiobjectiveTSP", "give arguments for (String, String)");
    JMetalRandom.getInstance().setSeed(1);

    assertThat(names).hasSizeGreaterThan(240);
    for (String name : names) {
      if (needs.containsKey(name)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Problems.create(name, DEFAULT))
            .withMessageContaining(needs.get(name));
      } else {
        assertFinite(name, Problems.create(name, DEFAULT));
      }
    }
  }

  private static <S extends Solution<?>> void assertFinite(String name, Problem<S> problem) {
    for (int i = 0; i < 50; i++) {
      S solution = problem.createSolution();
      problem.evaluate(solution);
      assertThat(
              DoubleStream.concat(
                  Arrays.stream(solution.objectives()), Arrays.stream(solution.constraints())))
          .as(name)
          .hasSize(problem.numberOfObjectives() + problem.numberOfConstraints())
          .allMatch(Double::isFinite);
    }
  }

  /** The objectives of CF3 and CF10 differ only in their distance functions. */
  @Test
  void cfWithoutDistanceVariablesHasNoDistance() {
    assertThat(evaluate(Problems.createDouble("CF3", DEFAULT), 0.3, 0.4, 0.5).objectives())
        .containsExactly(
            evaluate(Problems.createDouble("CF10", DEFAULT), 0.3, 0.4, 0.5).objectives());
  }

  /** Runs that were made with jMetal's totals stay valid. */
  @ParameterizedTest
  @ValueSource(strings = {"CF11", "CF12", "CF13", "CF15", "CF16"})
  void eitherOrConstraintsKeepJmetalsTotalWhereItIsRight(String name) {
    for (List<String> size : List.of(List.of("3", "3"), List.of("12", "9"))) {
      var plain =
          (DoubleProblem) ProblemClasses.instantiate(ProblemClasses.ofJmetal().get(name), size);
      var corrected = (DoubleProblem) Corrections.apply(plain);
      Random random = new Random(1);
      for (int i = 0; i < 500; i++) {
        double[] x = Spread.times(randomPoint(plain, random), random.nextDouble());
        DoubleSolution jmetals = evaluate(plain, x);
        // The stored total counts only where no constraint is negative.
        Arrays.fill(jmetals.constraints(), 0);
        assertThat(violation(evaluate(corrected, x))).isEqualTo(Math.abs(violation(jmetals)));
      }
    }
  }

  @Test
  void twoZcatProblemsAreUnlikeTheRestUnlessTheyAreAsked() {
    assertThat(
            IntStream.rangeClosed(1, 20)
                .filter(i -> Problems.knownFault(Problems.create("ZCAT" + i, DEFAULT)).isPresent()))
        .containsExactly(3, 20);
    assertThat(Problems.knownFault(new ZCAT3()).orElseThrow())
        .contains("simple Pareto set", "3, 30, true, 1, false, false");
    assertThat(Problems.knownFault(new ZCAT3(3, 30, true, 1, false, false))).isEmpty();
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

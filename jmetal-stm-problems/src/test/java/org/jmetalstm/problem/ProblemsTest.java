package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.jmetalstm.problem.ParetoSets.evaluate;
import static org.jmetalstm.problem.ProblemSize.DEFAULT;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;

class ProblemsTest {
  @ParameterizedTest(name = "{0}, m = {1}")
  @CsvFileSource(resources = "/oracles/problem-values.csv", numLinesToSkip = 1)
  void matchesIndependentImplementations(
      String name, int objectives, int position, String variables, String expected) {
    ProblemSize size = DEFAULT.withObjectives(objectives);
    DoubleProblem problem = Problems.createDouble(name, size);
    // jMetal's WFG computes in single precision.
    double tolerance = position > 0 ? 2e-3 : name.startsWith("MOP") ? 1e-8 : 1e-9;

    assertThat(problem.numberOfVariables()).isEqualTo(numbers(variables).length);
    assertThat(evaluate(problem, numbers(variables)))
        .containsExactly(numbers(expected), within(tolerance));
    if (Problems.isScalable(name)) {
      assertThat(evaluate(Problems.createDouble(name + "Minus", size), numbers(variables)))
          .containsExactly(Spread.times(numbers(expected), -1), within(tolerance));
    }
    if (name.equals("WFG1")) {
      assertThat(evaluate(Problems.createDouble("WFG1Double", size), numbers(variables)))
          .containsExactly(numbers(expected), within(1e-9));
    }
  }

  @Test
  void liusMop1IsHalfAsFarFromTheFront() {
    double[] variables = new Random(1).doubles(10).toArray();
    double[] usual = evaluate(Problems.createDouble("MOP1", DEFAULT), variables);
    double scale = 1 + (usual[0] / variables[0] - 1) / 2;

    assertThat(evaluate(Problems.createDouble("MOP1Liu", DEFAULT), variables))
        .containsExactly(
            new double[] {scale * variables[0], scale * (1 - Math.sqrt(variables[0]))},
            within(1e-12));
  }

  @Test
  void ownLz09F1EqualsJmetalsAtTenVariables() {
    double[] variables = new Random(1).doubles(10).toArray();
    assertThat(evaluate(Problems.createDouble("LZ09F1", DEFAULT.withVariables(10)), variables))
        .containsExactly(evaluate(new LZ09F1(), variables), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 15, 50})
  void scalableProblemsGiveFiniteValues(int objectives) {
    for (String name : Problems.names().stream().filter(Problems::isScalable).toList()) {
      DoubleProblem problem = Problems.createDouble(name, DEFAULT.withObjectives(objectives));
      assertThat(evaluateCentre(problem)).hasSize(objectives).matches(ProblemsTest::finite, name);
    }
  }

  @Test
  void theSmallestAcceptedSizeGivesFiniteValues() {
    for (Benchmark benchmark : Benchmarks.all()) {
      DoubleProblem smallest = null;
      for (int variables = 1; smallest == null; variables++) {
        try {
          smallest = benchmark.create(DEFAULT.withVariables(variables));
        } catch (IllegalArgumentException e) {
          assertThat(e).hasMessageContaining(benchmark.name());
        }
      }
      assertThat(smallest.name()).isEqualTo(benchmark.name());
      assertThat(evaluateCentre(smallest)).matches(ProblemsTest::finite, benchmark.name());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WFG1,2,6",
    "WFG9Minus,2,6",
    "DTLZ1,3,7",
    "DTLZ2Minus,3,12",
    "DTLZ7,3,22",
    "LZ09F1,2,30",
    "ZDT4,2,10"
  })
  void hasDefaultSizes(String name, int objectives, int variables) {
    DoubleProblem problem = Problems.createDouble(name, DEFAULT);
    assertThat(problem.numberOfObjectives()).isEqualTo(objectives);
    assertThat(problem.numberOfVariables()).isEqualTo(variables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WFG1      | 3 | 21 | 1 | k must be a multiple of m - 1 = 2
          WFG2Minus | 2 |  7 |   | l must be even; use 6 or 8 variables
          WFG4      | 5 |  8 |   | needs at least 9 variables
          DTLZ2     | 5 |  4 |   | needs at least 5 variables
          DTLZ2     | 3 |    | 2 | WFG problems only
          UF1       | 3 |    |   | UF1 has 2 objectives
          UF8       | 3 |  4 |   | needs at least 5 variables
          LZ09F2    | 2 | 10 |   | LZ09F2 has 30 variables
          tanaka    | 3 |    |   | Tanaka has 2 objectives
          DTLZ2     | 1 |    |   | must be from 2 to 50
          DTLZ2     | 51 |   |   | must be from 2 to 50
          """)
  void refusesInvalidSizes(
      String name, int objectives, Integer variables, Integer position, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> {
              ProblemSize size = DEFAULT.withObjectives(objectives);
              size = variables == null ? size : size.withVariables(variables);
              Problems.create(name, position == null ? size : size.withPositionVariables(position));
            })
        .withMessageContaining(message);
  }

  @Test
  void findsProblemsByAnyKindOfName() {
    assertThat(Problems.names()).hasSize(52).doesNotHaveDuplicates();
    assertThat(Problems.canonicalName(" wfg4MINUS ")).isEqualTo("WFG4Minus");
    assertThat(Problems.canonicalName("onezeromax")).isEqualTo("OneZeroMax");
    assertThat(Problems.create("TANAKA", DEFAULT)).isInstanceOf(Tanaka.class);
    assertThat(Problems.create(Tanaka.class.getName(), DEFAULT)).isInstanceOf(Tanaka.class);
    assertThat(Problems.isScalable("UF1")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DTZL2             | did you mean DTLZ2?
          LZ09_F3           | did you mean LZ09F3?
          Tanka             | did you mean Tanaka?
          com.example.Mine  | the full name of a class on the class path
          java.lang.String  | does not implement
          MultiobjectiveTSP | public constructor without arguments
          OneZeroMax        | is not a DoubleProblem
          org.jmetalstm.problem.ProblemsTest$Broken | no licence server
          """)
  void explainsWhyNoProblemWasMade(String name, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.createDouble(name, DEFAULT))
        .withMessageContaining(message);
  }

  @Test
  void looksUpClassesWithTheGivenLoader() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Problems.create(
                    Tanaka.class.getName(), DEFAULT, ClassLoader.getPlatformClassLoader()))
        .withMessageContaining("unknown problem");
  }

  /** A user's problem whose constructor fails. */
  public static final class Broken extends ZDT1 {
    public Broken() {
      throw new IllegalStateException("no licence server");
    }
  }

  private static double[] evaluateCentre(DoubleProblem problem) {
    return evaluate(
        problem,
        problem.variableBounds().stream()
            .mapToDouble(bounds -> (bounds.getLowerBound() + bounds.getUpperBound()) / 2)
            .toArray());
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}

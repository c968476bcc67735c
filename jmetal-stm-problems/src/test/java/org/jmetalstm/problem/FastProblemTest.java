package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

class FastProblemTest {
  static Stream<Arguments> instances() {
    return Benchmarks.all().stream()
        .map(Benchmark::name)
        .flatMap(
            name ->
                Problems.isScalable(name)
                    ? Stream.of(name.matches("(WFG|DTLZ).*") ? 2 : 5, 3, 8, 15)
                        .map(m -> Arguments.of(name, ProblemSize.DEFAULT.withObjectives(m)))
                    : Stream.of(Arguments.of(name, ProblemSize.DEFAULT)));
  }

  @ParameterizedTest
  @MethodSource("instances")
  void givesJmetalsValuesToTheLastBit(String name, ProblemSize size) {
    assertSameValues(name, size);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void alsoWithGroupsOfOneAndOfThreeVariables(int number) {
    ProblemSize size = ProblemSize.DEFAULT.withObjectives(4);
    assertSameValues("WFG" + number, size.withPositionVariables(3).withVariables(5));
    assertSameValues("WFG" + number, size.withPositionVariables(9).withVariables(15));
  }

  @Test
  void otherProblemsHaveNoFastForm() {
    assertThat(Problems.createFast("Kursawe", ProblemSize.DEFAULT)).isEmpty();
  }

  @Test
  void aCopyOfASolutionIsEqualAndSharesNothing() {
    DoubleSolution solution =
        Problems.createFast("UF1", ProblemSize.DEFAULT).orElseThrow().createSolution();
    solution.attributes().put("rank", 1);
    DoubleSolution copy = (DoubleSolution) solution.copy();
    assertThat(copy).isEqualTo(solution).hasSameHashCodeAs(solution);
    assertThat(copy.attributes()).containsEntry("rank", 1);

    copy.variables().set(0, 2.0);
    copy.objectives()[0] = 3;
    copy.attributes().clear();
    assertThat(copy).isNotEqualTo(solution);
    assertThat(solution.objectives()[0]).isZero();
    assertThat(solution.attributes()).hasSize(1);
  }

  private static void assertSameValues(String name, ProblemSize size) {
    DoubleProblem plain = Problems.createDouble(name, size);
    DoubleProblem fast = Problems.createFast(name, size).orElseThrow();
    assertThat(fast.name()).isEqualTo(plain.name());
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      DoubleSolution expected = plain.createSolution();
      DoubleSolution actual = fast.createSolution();
      for (int i = 0; i < plain.numberOfVariables(); i++) {
        Bounds<Double> bounds = expected.getBounds(i);
        double range = bounds.getUpperBound() - bounds.getLowerBound();
        double value = bounds.getLowerBound() + range * share(trial, random);
        expected.variables().set(i, value);
        actual.variables().set(i, value);
      }
      assertThat(fast.evaluate(actual).objectives())
          .containsExactly(plain.evaluate(expected).objectives());
      assertThat(actual.constraints()).containsExactly(expected.constraints());
    }
  }

  /** Anywhere, or at and beside the bounds, the optima and the edges of WFG's flat region. */
  private static double share(int trial, Random random) {
    double[] special = {0, 1, 0.35, 0.5, 0.75, 0.85};
    double near = special[trial % 2 == 0 ? 2 : random.nextInt(special.length)];
    double offset = random.nextGaussian() * Math.pow(10, -random.nextInt(20));
    return trial % 3 == 0 ? random.nextDouble() : Math.max(0, Math.min(1, near + offset));
  }
}

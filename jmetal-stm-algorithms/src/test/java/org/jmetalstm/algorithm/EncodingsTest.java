package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.NullCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.problem.multiobjective.MultiobjectiveTSP;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.OneZeroMax;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.permutationproblem.impl.FakeIntegerPermutationProblem;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;

class EncodingsTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FRRMAB")
  void bits(Contenders contender) {
    double[][] front =
        Contenders.front(Contenders.run(contender.builder(new OneZeroMax(20), 2500)).result());

    // Random strings have 10 ones, give or take 2.
    assertThat(
            Arrays.stream(front)
                .mapToDouble(point -> Math.min(point[0], point[1]))
                .min()
                .orElseThrow())
        .isLessThanOrEqualTo(-17);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FRRMAB")
  void integers(Contenders contender) {
    NMMin problem = new NMMin(5, 100, -100, -1000, 1000);
    var builder = contender.builder(problem, 2500);
    List<IntegerSolution> byDefault = Contenders.run(builder).result();
    builder.setCrossover(new IntegerSBXCrossover(0.5, 5));

    // On the front the objectives sum to 1,000; at random to about 5,000.
    assertThat(byDefault)
        .anyMatch(solution -> solution.objectives()[0] + solution.objectives()[1] == 1000);
    assertThat(Contenders.run(builder).result()).isNotEqualTo(byDefault);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FRRMAB")
  void permutationsRepeatAlthoughJmetalShufflesThemWithoutASeed(
      Contenders contender, @TempDir Path folder) throws IOException {
    MultiobjectiveTSP problem = new MultiobjectiveTSP(cities(folder, 3), cities(folder, 7));
    var builder = contender.builder(problem, 600);
    List<PermutationSolution<Integer>> byDefault = Contenders.run(builder).result();
    assertThat(Contenders.run(builder).result()).isEqualTo(byDefault);
    builder.setCrossover(new PMXCrossover(0.5)).setMutation(new PermutationSwapMutation<>(0.2));
    List<PermutationSolution<Integer>> tours = Contenders.run(builder).result();

    assertThat(tours).isEqualTo(Contenders.run(builder).result()).isNotEqualTo(byDefault);
    assertThat(tours)
        .allSatisfy(
            tour ->
                assertThat(tour.variables())
                    .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
  }

  @ParameterizedTest
  @CsvSource({"0, 5, 5", "0, 5, 0", "0, 1, 1", "0, 1, 0", "-5, 0, -5", "-5, 0, 0"})
  void integersReachEitherBound(int lowest, int highest, int best) {
    Made<IntegerSolution> problem =
        new Made<>(
            () ->
                new DefaultIntegerSolution(
                    Collections.nCopies(20, Bounds.create(lowest, highest)), 2, 0),
            solution -> {
              int steps =
                  solution.variables().stream().skip(1).mapToInt(x -> Math.abs(x - best)).sum();
              int first = solution.variables().get(0);
              return new double[] {steps + first - lowest, steps + highest - first};
            });

    for (Contenders contender : List.of(Contenders.AOOSTM, Contenders.AD, Contenders.NSGA_II)) {
      assertThat(Contenders.run(contender.builder(problem, 6000)).nonDominatedResult())
          .as(contender.name())
          .isNotEmpty()
          .allMatch(
              solution -> solution.objectives()[0] + solution.objectives()[1] == highest - lowest);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FRRMAB")
  void eachPartOfACompositeGetsItsOperatorsAndRepeats(Contenders contender) {
    Made<CompositeSolution> problem =
        new Made<>(
            () ->
                new CompositeSolution(
                    List.of(
                        new IntegerPermutationSolution(6, 2, 0),
                        new DefaultBinarySolution(List.of(12), 2, 0),
                        new CompositeSolution(
                            List.of(
                                new DefaultDoubleSolution(
                                    List.of(Bounds.create(0.0, 1.0)), 2, 0))))),
            solution -> {
              List<?> tour = solution.variables().get(0).variables();
              long faults =
                  IntStream.range(0, 6).filter(i -> !tour.get(i).equals(i)).count()
                      + ((BinarySolution) solution.variables().get(1))
                          .variables()
                          .get(0)
                          .cardinality();
              double x =
                  ((DoubleSolution) solution.variables().get(2).variables().get(0))
                      .variables()
                      .get(0);
              return new double[] {faults + x, faults + 1 - x};
            });
    var builder = contender.builder(problem, 2000);

    double[][] front = Contenders.front(Contenders.run(builder).result());

    // At random there are 11 faults, and fewer than 3 once in 20,000 solutions.
    assertThat(List.of(front)).anyMatch(point -> point[0] + point[1] < 1 + 2 * 3 - 1);
    assertThat(Contenders.front(Contenders.run(builder).result())).isDeepEqualTo(front);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FRRMAB")
  void aPermutationOfOneRunsOrIsRefused(Contenders contender) {
    var problem = new FakeIntegerPermutationProblem(1, 2);
    var composite =
        new Made<>(
            () -> new CompositeSolution(List.of(problem.createSolution())),
            solution -> new double[2]);

    assertThat(Contenders.run(contender.builder(problem, 100)).evaluations()).isEqualTo(100);
    assertThat(Contenders.run(contender.builder(composite, 100)).evaluations()).isEqualTo(100);
    assertThatThrownBy(contender.builder(problem, 100).setCrossover(new PMXCrossover(1))::build)
        .hasMessageStartingWith("the length of a permutation is 1");
    var inside = new CompositeCrossover(List.of(new PMXCrossover(1)));
    assertThatThrownBy(contender.builder(composite, 100).setCrossover(inside)::build)
        .hasMessageStartingWith("the length of a permutation is 1");
  }

  @ParameterizedTest
  @EnumSource
  void boundsThatAreTooWideToDrawFromAreNamed(Contenders contender) {
    for (double limit : new double[] {Double.MAX_VALUE, Double.POSITIVE_INFINITY}) {
      ZDT1 problem = new ZDT1(2);
      problem.variableBounds(List.of(0.0, -limit), List.of(1.0, limit));

      assertThatThrownBy(contender.builder(problem, 100)::build)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("the range of variables()[1] is " + -limit + " to " + limit);
    }
  }

  @Test
  void aResultOfVaryingLengthCanStartTheNextRun() {
    Made<DoubleSolution> problem =
        new Made<>(
            () -> new ZDT1(3).createSolution(),
            solution ->
                new double[] {
                  solution.variables().size(),
                  -solution.variables().stream().mapToDouble(x -> x).sum()
                });
    @SuppressWarnings("serial")
    var growing =
        new NullMutation<DoubleSolution>() {
          @Override
          public DoubleSolution execute(DoubleSolution solution) {
            solution.variables().add(1.0);
            return solution;
          }
        };
    var builder =
        Contenders.AOOSTM
            .builder(problem, 200)
            .setCrossover(new NullCrossover<>())
            .setMutation(growing);
    List<DoubleSolution> earlier = Contenders.run(builder).result();
    int longest =
        earlier.stream().mapToInt(solution -> solution.variables().size()).max().orElseThrow();

    assertThat(longest).isGreaterThan(3);
    assertThat(Contenders.run(builder.setInitialPopulation(earlier)).result())
        .anyMatch(solution -> solution.variables().size() > longest);
  }

  @Test
  void anAlgorithmThatNeedsRealVariablesSaysSo() {
    assertThatIllegalArgumentException()
        .isThrownBy(Contenders.FRRMAB.builder(new OneZeroMax(20), 100)::build)
        .withMessageContaining("real");
  }

  @ParameterizedTest
  @EnumSource
  void aVariableWithEqualBoundsStaysThere(Contenders contender) {
    Altered problem = Altered.plain();
    problem.variableBounds(List.of(0.0, 2.0, 0.0), List.of(1.0, 2.0, 1.0));

    assertThat(Contenders.run(contender.builder(problem, 400)).result())
        .isNotEmpty()
        .allMatch(solution -> solution.variables().get(1) == 2);
  }

  private static String cities(Path folder, int stride) throws IOException {
    String rows =
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> i + " " + i * stride % 11 * 10 + " " + i * i * stride % 13 * 10 + "\n")
            .collect(Collectors.joining());
    return Files.writeString(
            folder.resolve(stride + ".tsp"), "DIMENSION: 10\nNODE_COORD_SECTION\n" + rows + "EOF\n")
        .toString();
  }
}

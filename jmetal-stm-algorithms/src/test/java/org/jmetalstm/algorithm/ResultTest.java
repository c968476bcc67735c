package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2Minus;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT3;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class ResultTest {
  @ParameterizedTest
  @EnumSource(names = {"AOOSTM", "IRA", "AD"})
  void theNonDominatedResultHoldsEachBestPointOnce(Contenders contender) {
    var builder = contender.builder(new ZDT3(5), 2000);
    Optimizer<DoubleSolution> algorithm = Contenders.run(builder);

    assertThat(points(algorithm.nonDominatedResult()))
        .hasSizeLessThan(36)
        .containsExactlyElementsOf(best(algorithm.result()));
    assertThat(Contenders.run(builder.setResult(ResultKind.NON_DOMINATED)).result())
        .isEqualTo(algorithm.nonDominatedResult());
  }

  @ParameterizedTest
  @EnumSource
  void theArchiveGivesNOfTheBestOfAllThatWereEvaluated(Contenders contender) {
    List<DoubleSolution> evaluated = new ArrayList<>();
    var builder = contender.builder(new DTLZ2Minus(5, 3), 2000);
    List<DoubleSolution> population =
        Contenders.run(builder.setResult(ResultKind.POPULATION)).result();
    Optimizer<DoubleSolution> algorithm =
        Contenders.run(builder.setResult(ResultKind.ARCHIVE).setEvaluationListener(evaluated::add));

    Hypervolume hypervolume = new Hypervolume(new double[] {0.175, 0.175, 0.175});
    assertThat(points(algorithm.result()))
        .hasSize(36)
        .doesNotHaveDuplicates()
        .isSubsetOf(best(evaluated));
    assertThat(hypervolume.compute(Contenders.front(algorithm.result())))
        .isGreaterThan(hypervolume.compute(Contenders.front(population)));
    assertThat(algorithm.populations()).containsExactly(algorithm.result());
  }

  private static List<List<Double>> best(List<DoubleSolution> solutions) {
    double[][] all = Contenders.front(solutions);
    return points(
            solutions.stream()
                .filter(
                    solution ->
                        Stream.of(all)
                            .noneMatch(
                                other -> LiteralMatching.dominates(other, solution.objectives())))
                .toList())
        .stream()
        .distinct()
        .toList();
  }

  private static List<List<Double>> points(List<DoubleSolution> solutions) {
    return solutions.stream()
        .map(solution -> Arrays.stream(solution.objectives()).boxed().toList())
        .toList();
  }
}

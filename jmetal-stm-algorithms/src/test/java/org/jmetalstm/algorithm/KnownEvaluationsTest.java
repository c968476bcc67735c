package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;

class KnownEvaluationsTest {
  private static final List<DoubleSolution> EARLIER = new ArrayList<>();

  static {
    Contenders.run(
        Contenders.NSGA_II.builder(Altered.plain(), 1_000).setEvaluationListener(EARLIER::add));
  }

  @ParameterizedTest
  @EnumSource
  void aRunStartsFromThemAndSpendsItsBudgetOnOthers(Contenders contender, @TempDir Path folder) {
    Altered problem = Altered.plain();
    var builder = contender.builder(problem, 20).setKnownEvaluations(EARLIER);
    builder.setJournal(folder.resolve("journal.csv"));
    List<DoubleSolution> result = Contenders.run(builder).result();

    assertThat(Contenders.run(builder).result()).isEqualTo(result);
    assertThat(problem.calls).hasValue(20);
    assertThat(Altered.igd(result))
        .isLessThan(Altered.igd(Contenders.run(contender.builder(problem, 56)).result()) / 2);
  }

  @Test
  void tooFewAreFilledUpWithRandomOnes() {
    Altered problem = Altered.plain();
    var builder =
        Contenders.STM.builder(problem, 26).setKnownEvaluations(EARLIER.subList(990, 1_000));

    assertThat(Contenders.run(builder).result())
        .hasSize(36)
        .containsAll(EARLIER.subList(990, 1_000));
    assertThatIllegalArgumentException()
        .isThrownBy(builder.setMaxEvaluations(25)::build)
        .withMessageContaining("needs 26");
  }

  @Test
  void theCacheKnowsThem() {
    NMMin problem = new NMMin(2, 2, 7, 0, 3);
    List<IntegerSolution> all = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      IntegerSolution solution = problem.createSolution();
      solution.variables().set(0, i / 4);
      solution.variables().set(1, i % 4);
      all.add(problem.evaluate(solution));
    }
    var builder = Contenders.AUTO.builder(problem, 200).setKnownEvaluations(all);

    try (var run = builder.setEvaluationCache(true).build().start()) {
      assertThat(run.ask()).isEmpty();
      assertThat(run.finished()).isTrue();
    }
  }

  @Test
  void oneThatCannotBeTheProblemsIsRefused() {
    DoubleSolution outside = new ZDT1(3).createSolution();
    outside.variables().set(1, 1.5);
    DoubleSolution invalid = new ZDT1(3).createSolution();
    invalid.objectives()[0] = Double.NaN;

    assertRefused(outside, "known evaluation 2 is at [");
    assertRefused(new ZDT1(4).createSolution(), "known evaluation 2 is of 4 variables");
    assertRefused(invalid, "Among the known evaluations: Evaluation 2 gave objectives()[0] = NaN");
  }

  private static void assertRefused(DoubleSolution second, String message) {
    var builder = Contenders.AUTO.builder(Altered.plain(), 100);
    assertThatIllegalArgumentException()
        .isThrownBy(builder.setKnownEvaluations(List.of(EARLIER.get(0), second))::build)
        .withMessageStartingWith(message);
  }
}

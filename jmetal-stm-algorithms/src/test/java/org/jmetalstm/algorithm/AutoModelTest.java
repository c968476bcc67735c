package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.indicator.Hypervolume;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.OneZeroMax;
import org.uma.jmetal.problem.permutationproblem.impl.FakeIntegerPermutationProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** MOEA/D-Auto with few evaluations. */
class AutoModelTest {
  /** Its front is (t, 1 - t) for t from 0.2 on, with a hypervolume of 0.48. */
  private static DesignProblem mixed(double failures) {
    return DesignProblem.builder("mixed")
        .real("t", 0, 1)
        .real("a", 0, 1)
        .real("b", -2, 5)
        .logarithmic("c", 1e-4, 1)
        .integer("n", 1, 40)
        .category("kind", "p", "q", "r", "s")
        .minimize("first")
        .minimize("second")
        .atLeast("first", 0.2)
        .build(
            design -> {
              double t = design.number("t");
              double off =
                  3 * Math.pow(design.number("a") - 0.3 - 0.4 * t, 2)
                      + Math.abs(design.number("b") - 0.7) / 7
                      + Math.pow(Math.log10(design.number("c") / 0.03), 2) / 8
                      + Math.pow((design.integer("n") - 13) / 20.0, 2)
                      + (design.category("kind").equals("r") ? 0 : 0.2);
              boolean fails = new Random(Double.hashCode(t + off)).nextDouble() < failures;
              return Map.of("first", t + off, "second", fails ? Double.NaN : 1 - t + off);
            });
  }

  private static double volume(Optimizer<DoubleSolution> algorithm) {
    return new Hypervolume(new double[] {1, 1}).compute(Contenders.front(algorithm.result()));
  }

  private static double mean(
      Function<MoeadAuto.Builder<DoubleSolution>, Optimizer<DoubleSolution>> run) {
    double sum = 0;
    for (int seed = 1; seed <= 2; seed++) {
      sum += volume(run.apply(MoeadAuto.builder(mixed(0.05)).setMaxEvaluations(200).setSeed(seed)));
    }
    return sum / 2;
  }

  @Test
  void theModelFindsMostOfAFrontThatTheOperatorsDoNot() {
    assertThat(mean(Contenders::run)).isGreaterThan(0.8 * 0.48);
    assertThat(mean(builder -> Contenders.run(builder.setModel(false)))).isLessThan(0.6 * 0.48);
  }

  @Test
  void itProposesNothingTwiceWhileEvaluationsAreUnderWay() {
    DesignProblem problem = mixed(0);
    var algorithm =
        MoeadAuto.builder(problem).setMaxEvaluations(200).setSeed(1).setWorkers(8).build();
    List<DoubleSolution> asked = new ArrayList<>();
    try (var run = algorithm.start()) {
      for (int told = 0; !run.finished(); told++) {
        asked.addAll(AskAndTellTest.askForAll(run));
        run.tell(problem.evaluate(asked.get(told)));
      }
    }

    assertThat(asked.stream().map(solution -> List.copyOf(solution.variables())).distinct().count())
        .isGreaterThan(195);
    assertThat(volume(algorithm)).isGreaterThan(0.7 * 0.48);
  }

  @Test
  void aBudgetOfFiftyIsEnoughOnEachEncodingThatItModels() {
    for (Problem<? extends Solution<?>> problem :
        List.<Problem<? extends Solution<?>>>of(mixed(0), new NMMin(), new OneZeroMax(30))) {
      var algorithm = Contenders.run(MoeadAuto.builder(problem).setMaxEvaluations(50).setSeed(1));

      assertThat(algorithm.evaluations()).isEqualTo(50);
      assertThat(algorithm.result()).isNotEmpty();
    }
  }

  @Test
  void aPermutationCannotBeModelledButHasASmallBudgetToo() {
    var builder = MoeadAuto.builder(new FakeIntegerPermutationProblem(8, 2)).setMaxEvaluations(50);

    assertThat(Contenders.run(builder).evaluations()).isEqualTo(50);
    assertThatIllegalArgumentException()
        .isThrownBy(builder.setModel(true)::build)
        .withMessageStartingWith("model is true, but it needs");
  }
}

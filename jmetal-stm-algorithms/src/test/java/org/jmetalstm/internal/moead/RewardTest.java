package org.jmetalstm.internal.moead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Drivers;
import org.jmetalstm.internal.engine.Exchange;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.variation.OperatorChoice;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.RealCrossover;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** FRRMAB's fitness improvement rate, as the loop reports it to the choice of operator. */
class RewardTest {
  @ParameterizedTest
  @CsvSource({
    // The middle subproblem's cost falls from 1.6 to 0.8.
    "0.4, 0.4, 0, 0.5",
    // It falls to 0.2, and the first subproblem's from 1 to 0.1.
    "0, 0.1, 0, 1.775",
    "0.9, 0.9, 0, 0",
    // The violation of 4 falls to 1 in all three, whatever the objectives do.
    "2, 2, 1, 2.25"
  })
  void itIsTheSumOfTheRelativeImprovements(
      double first, double second, double violation, double expected) {
    @SuppressWarnings("serial")
    ZDT1 problem =
        new ZDT1(2) {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            solution.objectives()[0] = first;
            solution.objectives()[1] = second;
            ConstraintHandling.overallConstraintViolationDegree(solution, -violation);
            return solution;
          }
        };
    List<Double> rewards = new ArrayList<>();
    OperatorChoice choice =
        new OperatorChoice() {
          @Override
          public int choose(RunRandom random) {
            return 0;
          }

          @Override
          public void learn(int operator, double reward) {
            rewards.add(reward);
          }
        };
    Settings<DoubleSolution> settings = new Settings<>(problem);
    settings.populationSize = 3;
    settings.maxEvaluations = 3;
    settings.seed = 1L;
    settings.allocation = state -> generation -> new int[] {1};
    Assembly<DoubleSolution> assembly =
        new MoeadAssembly<>(settings, RealCrossover.DE)
            .mixing(checked -> () -> new OperatorMix<>(List.of(checked.variation()), choice))
            .steadyState(state -> Replacement.inMatingPool(state, 3));
    List<Member<DoubleSolution>> members =
        Stream.of(new double[] {0, 1}, new double[] {0.8, 0.8}, new double[] {1, 0})
            .map(point -> new Member<>(InitialSolutions.sample(problem), point, 4 * violation))
            .toList();

    Run<DoubleSolution> run = new Run<>(assembly.configuration());
    var exchange = new Exchange<>(run, assembly.start(run, members), "test", () -> true);
    RandomScope.run(run.random(), () -> Drivers.drive(exchange));

    assertThat(rewards).hasSize(1);
    assertThat(rewards.get(0)).isCloseTo(expected, within(1e-12));
  }
}

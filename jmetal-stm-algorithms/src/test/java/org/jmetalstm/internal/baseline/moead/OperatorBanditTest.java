package org.jmetalstm.internal.baseline.moead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

class OperatorBanditTest {
  private final RunRandom random = new RunRandom(5);

  @Test
  void creditsAreTheWindowsRewardsDecayedByRank() {
    OperatorBandit bandit = new OperatorBandit(2, 3, 0, 0.5);
    bandit.learn(1, 9);
    bandit.learn(0, 0.1);
    bandit.learn(0, 0.2);
    bandit.learn(1, 0.2);

    // The 9 is forgotten, which leaves 0.3 against half of 0.2.
    assertThat(bandit.credits()).containsExactly(new double[] {0.75, 0.25}, within(1e-12));
  }

  @Test
  void forgottenRewardsLeaveNoCredit() {
    OperatorBandit bandit = new OperatorBandit(2, 2, 0, 1);
    for (double reward : new double[] {0.1, 0.2, 0, 0}) {
      bandit.learn(0, reward);
    }

    assertThat(bandit.credits()).containsExactly(0, 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1"})
  void explorationFavorsTheRarelyUsed(double exploration, int expected) {
    OperatorBandit bandit = new OperatorBandit(2, 10, exploration, 1);
    for (int i = 0; i < 3; i++) {
      bandit.learn(0, 1);
    }
    assertThat(bandit.choose(random)).isOne();
    bandit.learn(1, 0);

    // 1 + 0.96 C against 1.67 C.
    assertThat(bandit.choose(random)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"RAND_1, 11", "RAND_2, 13", "CURRENT_TO_RAND_1, 12", "CURRENT_TO_RAND_2, 14"})
  void operatorsAddTheirDifferences(DifferentialOperator operator, double expected) {
    // The last would give 10 + 1 + 2 + 5, but the upper bound is 14.
    List<DoubleSolution> mates =
        Stream.of(3, 1, 8, 4, 0).map(OperatorBanditTest::solution).toList();

    assertThat(
            operator
                .child(solution(10), mates.subList(0, operator.mateCount()), 1, 0.5, random)
                .variables())
        .containsExactly(expected, expected);
    assertThat(operator.child(solution(10), mates, 0, 0.5, random).variables())
        .containsExactlyInAnyOrder(expected, 10.0);
  }

  private static DoubleSolution solution(int value) {
    DoubleSolution solution =
        new DefaultDoubleSolution(Collections.nCopies(2, Bounds.create(0.0, 14.0)), 2, 0);
    Collections.fill(solution.variables(), (double) value);
    return solution;
  }
}

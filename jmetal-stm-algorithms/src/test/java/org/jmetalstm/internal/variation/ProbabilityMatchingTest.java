package org.jmetalstm.internal.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;

class ProbabilityMatchingTest {
  private final RunRandom random = new RunRandom(1);
  private final OperatorChoice choice = new ProbabilityMatching(3);

  @Test
  void itFollowsTheRewardsAsTheyChangeAndGivesUpNoOperator() {
    // A tenth each is drawn blindly, and the rest goes by the roots of the rewards: 2 to 1.
    assertThat(shares(0.04, 0.01, 0))
        .containsExactly(new double[] {0.567, 0.333, 0.1}, within(0.02));
    assertThat(shares(0, 0, 1e-6)).containsExactly(new double[] {0.1, 0.1, 0.8}, within(0.02));
  }

  private double[] shares(double... rewards) {
    double[] shares = new double[rewards.length];
    for (int child = 0; child < 20_000; child++) {
      int operator = choice.choose(random);
      choice.learn(operator, rewards[operator]);
      shares[operator] += child < 10_000 ? 0 : 1e-4;
    }
    return shares;
  }
}

package org.jmetalstm.internal.variation;

import org.jmetalstm.internal.engine.RunRandom;

/** Chooses each operator in proportion to its recent reward per child, and now and then any. */
final class ProbabilityMatching implements OperatorChoice {
  /** The share of children whose operator is drawn blindly, so that none is given up. */
  private static final double EXPLORATION = 0.3;

  /** A reward is remembered for about 500 children. */
  private static final double DECAY = 1 - 1 / 500.0;

  /** It makes all alike until some child has succeeded. */
  private static final double PRIOR_REWARD = 1e-9;

  private final double[] rewards;
  private final double[] uses;

  ProbabilityMatching(int operators) {
    rewards = new double[operators];
    uses = new double[operators];
  }

  @Override
  public int choose(RunRandom random) {
    if (random.nextDouble() < EXPLORATION) {
      return random.nextInt(uses.length);
    }
    double total = 0;
    for (int operator = 0; operator < uses.length; operator++) {
      total += quality(operator);
    }
    double left = random.nextDouble() * total;
    int operator = 0;
    for (; operator < uses.length - 1 && left >= quality(operator); operator++) {
      left -= quality(operator);
    }
    return operator;
  }

  @Override
  public void learn(int operator, double reward) {
    for (int i = 0; i < uses.length; i++) {
      rewards[i] *= DECAY;
      uses[i] *= DECAY;
    }
    uses[operator]++;
    // Raw improvements would let one lucky child decide, and mere survival would favour tiny steps.
    rewards[operator] += Math.sqrt(Math.max(0, Math.min(1, reward)));
  }

  private double quality(int operator) {
    return (rewards[operator] + PRIOR_REWARD) / (uses[operator] + 1);
  }
}

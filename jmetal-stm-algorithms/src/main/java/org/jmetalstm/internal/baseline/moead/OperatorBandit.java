package org.jmetalstm.internal.baseline.moead;

import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.OperatorChoice;

/** FRRMAB: chooses among operators by their rewards in a sliding window, and by how rarely used. */
public final class OperatorBandit implements OperatorChoice {
  private final double exploration;
  private final double decay;
  private final int[] windowOperators;
  private final double[] windowRewards;
  private final int[] uses;
  private final int[] successes;
  private final double[] rewards;
  private int recorded;

  /**
   * Starts with an empty window.
   *
   * @param window W, how many uses are remembered
   * @param exploration C, the weight of being rarely used
   * @param decay D, the factor by which each rank lowers an operator's credit
   */
  public OperatorBandit(int operators, int window, double exploration, double decay) {
    this.exploration = exploration;
    this.decay = decay;
    windowOperators = new int[window];
    windowRewards = new double[window];
    uses = new int[operators];
    successes = new int[operators];
    rewards = new double[operators];
  }

  /** An operator that is not in the window if there is one, or else the most promising. */
  @Override
  public int choose(RunRandom random) {
    if (ArrayUtils.contains(uses, 0)) {
      int operator = random.nextInt(uses.length);
      while (uses[operator] > 0) {
        operator = random.nextInt(uses.length);
      }
      return operator;
    }
    double[] credits = credits();
    double logUses = Math.log(Math.min(recorded, windowOperators.length));
    int best = 0;
    double highest = -1;
    for (int operator = 0; operator < uses.length; operator++) {
      double promise = credits[operator] + exploration * Math.sqrt(2 * logUses / uses[operator]);
      if (promise > highest) {
        highest = promise;
        best = operator;
      }
    }
    return best;
  }

  /** Notes a use and its fitness improvement rate, FIR, and forgets the oldest. */
  @Override
  public void learn(int operator, double reward) {
    int slot = recorded % windowOperators.length;
    if (recorded++ >= windowOperators.length) {
      count(windowOperators[slot], windowRewards[slot], -1);
    }
    windowOperators[slot] = operator;
    windowRewards[slot] = reward;
    count(operator, reward, 1);
  }

  /** FRR: the rewards, decayed by their rank and scaled to sum to one. */
  double[] credits() {
    double[] credits = new double[rewards.length];
    double sum = 0;
    for (int operator = 0; operator < credits.length; operator++) {
      credits[operator] = rewards[operator];
      for (double other : rewards) {
        credits[operator] *= other > rewards[operator] ? decay : 1;
      }
      sum += credits[operator];
    }
    for (int operator = 0; operator < credits.length && sum > 0; operator++) {
      credits[operator] /= sum;
    }
    return credits;
  }

  private void count(int operator, double reward, int sign) {
    uses[operator] += sign;
    if (reward > 0) {
      successes[operator] += sign;
      // What rounding leaves of forgotten rewards would be scaled up to a full credit.
      rewards[operator] =
          successes[operator] == 0 ? 0 : Math.max(0, rewards[operator] + sign * reward);
    }
  }
}

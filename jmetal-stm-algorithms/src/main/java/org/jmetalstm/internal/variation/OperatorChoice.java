package org.jmetalstm.internal.variation;

import org.jmetalstm.internal.engine.RunRandom;

/** Chooses each child's operator, and may learn from how the children fare. One serves one run. */
@FunctionalInterface
public interface OperatorChoice {
  int choose(RunRandom random);

  /** The reward is the child's relative improvement, summed over the subproblems that took it. */
  default void learn(int operator, double reward) {}
}

package org.jmetalstm.decomposition;

import java.util.random.RandomGenerator;

/** Chooses who breeds in a MOEA/D. One is made for each run, so it may keep state. */
@FunctionalInterface
public interface AllocationRule {
  /**
   * Returns the indices of the members that breed in the next generation, in their order: at least
   * one and at most N. An index may repeat.
   *
   * @param random the run's generator; drawing from it keeps a seeded run repeatable
   */
  int[] parents(MoeadState state, RandomGenerator random);
}

package org.jmetalstm.decomposition;

import java.util.random.RandomGenerator;

/** Chooses a parent's mates in a MOEA/D. One is made for each run, so it may keep state. */
@FunctionalInterface
public interface MatingRule {
  /**
   * Returns the indices of as many members as the crossover needs besides the parent.
   *
   * @param pool the members that the usual rule would draw from: those of the parent's
   *     neighbourhood with the probability δ, and otherwise all. The mates may be any members
   * @param random the run's generator; drawing from it keeps a seeded run repeatable
   */
  int[] mates(MoeadState state, int parent, int[] pool, int count, RandomGenerator random);
}

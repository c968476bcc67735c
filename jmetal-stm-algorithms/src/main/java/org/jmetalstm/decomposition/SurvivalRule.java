package org.jmetalstm.decomposition;

import java.util.random.RandomGenerator;

/** An {@link EnvironmentalSelection} without state, which all runs of a MOEA/D can share. */
@FunctionalInterface
public interface SurvivalRule {
  /**
   * Returns, for each subproblem, the index of the candidate that it keeps. A candidate may be kept
   * by several subproblems.
   *
   * @param candidates valid during this call only
   * @param random the run's generator; drawing from it keeps a seeded run repeatable
   */
  int[] select(Candidates candidates, RandomGenerator random);
}

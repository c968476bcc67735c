package org.jmetalstm.decomposition;

import java.util.random.RandomGenerator;

/**
 * Chooses the next population from a generation's parents and children. Builders take a supplier of
 * it and call that once per run, so a selection may keep state between generations.
 */
@FunctionalInterface
public interface EnvironmentalSelection {
  /**
   * Returns the indices of the survivors: at least one and at most N. An index may repeat.
   *
   * @param generation valid during this call only
   * @param random the run's generator; drawing from it keeps a seeded run repeatable
   */
  int[] select(Generation generation, RandomGenerator random);

  /**
   * Decides a mating tournament between two survivors, given by their positions in the last answer.
   * It is negative if the first is the better parent. By default mating is random.
   */
  default int compare(int first, int second) {
    return 0;
  }
}

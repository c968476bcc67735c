package org.jmetalstm.algorithm;

/**
 * A way in which the code behind a published table departs from the algorithm's own paper. Quirks
 * serve only to repeat such tables: most weaken the algorithm, and none is on by default.
 */
public enum Quirk {
  /**
   * Generated weights have 10⁻⁵ for a zero and their coordinates in reverse order, as in the files
   * of Wu et al. For the algorithms with weights.
   */
  PADDED_WEIGHTS,

  /** DRA always breeds the first m subproblems, whether they are the axes or not. */
  FIRST_WEIGHTS_BREED,

  /** SBX ignores the bounds and then clips to them, as PlatEMO's does. */
  CLIPPED_SBX,

  /**
   * Where NSGA-III or θ-DEA finds no hyperplane, the nadir point is at least 0, as in Yuan's code.
   */
  NADIR_FROM_ZERO,

  /**
   * GWASF-GA as in Wu's code. The nadir point is that of all parents and serves the first weight of
   * each pair, small weights are not raised, the augmenting sum is not weighted, and parents
   * compete by dominance.
   */
  PARENT_NADIR,

  /**
   * KnEA as in PlatEMO. The hyperplane is fitted to raw objectives, so that the farthest points
   * rank first where those are negative, and the last knee is dropped.
   */
  RAW_KNEE_PLANE,

  /**
   * HypE as in Bader's selector for PISA. The samples fill a fixed box of raw objectives, whose
   * width is the reference point, and ties mostly discard children. The box starts at 0, or at the
   * best value so far if that is negative. Each removal has new samples, unless the solutions span
   * so much of the box that one set must serve.
   */
  FIXED_SAMPLE_BOX,

  /**
   * PICEA-g as in the first version of Wang's code. New goals reach 1.2 times the highest raw
   * value, which falls short of it where that is negative, and dominance plays no part. Parents
   * pair by a shuffle, and a polynomial mutation's step shrinks towards a bound. The result is an
   * archive of the survivors, cut as in SPEA2.
   */
  RAW_GOAL_BOUNDS
}

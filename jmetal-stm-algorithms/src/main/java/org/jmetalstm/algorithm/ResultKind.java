package org.jmetalstm.algorithm;

/** What {@link Optimizer#result()} holds. The search itself is the same for each. */
public enum ResultKind {
  /** The final population, dominated members and repeats included. */
  POPULATION,

  /** The members of the final population that no other dominates, each point once. */
  NON_DOMINATED,

  /**
   * At most N distinct, non-dominated solutions, picked from all that were evaluated so as to keep
   * as much hypervolume as possible.
   */
  ARCHIVE
}

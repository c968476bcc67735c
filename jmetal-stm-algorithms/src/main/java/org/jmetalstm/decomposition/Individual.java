package org.jmetalstm.decomposition;

import java.util.List;

/**
 * An evaluated solution, as a rule of yours sees it. It never changes, so a rule may keep it for
 * the rest of the run. Not meant to be implemented by users.
 */
public interface Individual {
  /** A copy of its objective values; zeros if its evaluation failed. */
  double[] objectives();

  /** Its total constraint violation: 0 if it is feasible, infinite if its evaluation failed. */
  double violation();

  /** Its variables, as jMetal's solution has them. They must not be changed. */
  List<?> variables();
}

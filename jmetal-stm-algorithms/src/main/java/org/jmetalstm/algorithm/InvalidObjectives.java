package org.jmetalstm.algorithm;

/**
 * What a run does when an evaluation gives NaN or an infinite objective. If neither is set,
 * +Infinity is treated as the worst with one warning, and the other values stop the run.
 */
public enum InvalidObjectives {
  /** It throws an {@link EvaluationException} that names the objective and the variables. */
  STOP,

  /**
   * It goes on. The solution loses to every other, feasible or not, never moves the ideal or nadir
   * point, and is left out of the result.
   */
  TREAT_AS_WORST
}

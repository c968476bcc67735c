package org.jmetalstm.decomposition;

import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.decomposition.Pbi;
import org.jmetalstm.internal.decomposition.Tchebycheff;

/**
 * Turns an objective vector into one subproblem's cost, g(x | w, z*) in the papers.
 *
 * <p>An implementation must not change or keep its arguments.
 */
@FunctionalInterface
public interface ScalarizingFunction {
  /**
   * Returns the cost; lower is better.
   *
   * @param objectives each objective's distance from the ideal point, normalised if the algorithm
   *     normalises
   * @param weight the subproblem's weight vector, which sums to one and may contain zeros
   */
  double value(double[] objectives, double[] weight);

  /** The largest objective divided by its weight. A weight counts as at least 10^-6. */
  static ScalarizingFunction tchebycheff() {
    return Tchebycheff.INSTANCE;
  }

  /** {@link #pbi(double)} with the usual penalty, 5. */
  static ScalarizingFunction pbi() {
    return pbi(Pbi.USUAL_PENALTY);
  }

  /**
   * Penalty-based boundary intersection: the distance along the weight vector, plus the penalty (θ)
   * times the distance from it.
   */
  static ScalarizingFunction pbi(double penalty) {
    Require.notNegative("penalty", penalty);
    return new Pbi(penalty);
  }
}

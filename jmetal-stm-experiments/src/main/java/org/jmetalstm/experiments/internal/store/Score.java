package org.jmetalstm.experiments.internal.store;

import java.io.Serializable;

/**
 * The value of one indicator for one run.
 *
 * @param value NaN if the run found no feasible point
 * @param standardError 0 unless the value is an estimate
 */
public record Score(double value, boolean estimated, double standardError) implements Serializable {
  public static final Score INFEASIBLE = exact(Double.NaN);

  public static Score exact(double value) {
    return new Score(value, false, 0);
  }

  public boolean feasible() {
    return !Double.isNaN(value);
  }
}

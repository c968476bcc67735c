package org.jmetalstm.internal.baseline.selection;

import org.jmetalstm.internal.selection.Pool;

/** The quirk {@code NADIR_FROM_ZERO}, in place of {@link Pool#normalized()}. */
public final class NadirFromZero {
  private NadirFromZero() {}

  public static double[][] normalized(Pool pool) {
    return pool.normalized(0);
  }
}

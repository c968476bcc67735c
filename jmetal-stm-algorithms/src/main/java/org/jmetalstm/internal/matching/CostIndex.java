package org.jmetalstm.internal.matching;

import java.util.Arrays;

/** Rules solutions in or out by their cost, many at a time. Sets of solutions are bit sets. */
public interface CostIndex {
  /** Knows nothing, and so rules nothing in or out. */
  CostIndex NONE = new CostIndex() {};

  /** A guess at the cost of the subproblem's final partner. */
  default double expectedCost(int subproblem) {
    return Double.POSITIVE_INFINITY;
  }

  /** Copies a set, less some solutions that cost the subproblem more than the bound. */
  default void narrow(int subproblem, double bound, long[] among, long[] into) {
    System.arraycopy(among, 0, into, 0, among.length);
  }

  /** Copies a set, less all solutions that cost the bound or more, and perhaps others. */
  default void keepCheaper(int subproblem, double bound, long[] among, long[] into) {
    Arrays.fill(into, 0);
  }
}

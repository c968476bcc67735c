package org.jmetalstm.internal.baseline.selection;

import org.jmetalstm.internal.selection.Pool;

/** Finds the knee points of one front, generation after generation. */
public interface KneeFinder {
  /**
   * A front's points, best first.
   *
   * @param order the knees and then the others, each by falling distance from the plane
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ranking(int[] order, int knees) {}

  /** Ranks a front that has more points than objectives. */
  Ranking rank(Pool front);
}

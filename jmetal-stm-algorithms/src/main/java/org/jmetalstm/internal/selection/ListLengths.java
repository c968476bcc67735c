package org.jmetalstm.internal.selection;

import java.util.Arrays;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.matching.ShortLists;

/** Makes the solutions' incomplete preference lists. One serves one run. */
@FunctionalInterface
public interface ListLengths {
  ShortLists lists(CandidatePreferences pool);

  /** Every list has the same length, r. */
  static ListLengths fixed(Subproblems subproblems, int length) {
    int capped = Math.min(length, subproblems.count());
    NearestTracker tracker = new NearestTracker(subproblems.directions(), capped);
    return pool -> {
      int[] lengths = new int[pool.solutionCount()];
      Arrays.fill(lengths, capped);
      return new ShortLists(pool.nearestSubproblems(tracker), lengths);
    };
  }
}

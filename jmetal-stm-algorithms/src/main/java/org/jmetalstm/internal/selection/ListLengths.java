package org.jmetalstm.internal.selection;

import java.util.Arrays;
import java.util.function.Function;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.matching.ShortLists;
import org.jspecify.annotations.Nullable;

/** Makes the solutions' incomplete preference lists. One serves one run. */
@FunctionalInterface
public interface ListLengths {
  ShortLists lists(CandidatePreferences pool);

  /** Lists of the given length, which is checked now, or adaptive ones if it is null. */
  static Function<Subproblems, ListLengths> fixedOrAdaptive(@Nullable Integer length) {
    if (length == null) {
      return AdaptiveLengths::new;
    }
    Require.atLeast("listLength", length, 1);
    return subproblems -> fixed(subproblems, length);
  }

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

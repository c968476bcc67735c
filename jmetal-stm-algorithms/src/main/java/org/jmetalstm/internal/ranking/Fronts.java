package org.jmetalstm.internal.ranking;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Order;

/**
 * Non-dominated sorting.
 *
 * <p>jMetal's rankings, like its crowding distance, write their results into the solutions'
 * attributes. Every child would inherit those, and one solution could not stand in two places.
 */
public final class Fronts {
  private final int[] ranks;
  private final int[] byRank;
  private final int[] starts;

  public Fronts(double[][] points) {
    int[] order = Order.lexicographic(points);
    double[][] sorted = new double[points.length][];
    Arrays.setAll(sorted, i -> points[order[i]]);
    int[] sortedRanks = points[0].length == 2 ? sweep(sorted) : byDominators(sorted);
    ranks = new int[points.length];
    starts = new int[Arrays.stream(sortedRanks).max().orElse(0) + 2];
    for (int i = 0; i < order.length; i++) {
      ranks[order[i]] = sortedRanks[i];
      starts[sortedRanks[i] + 1]++;
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    int[] next = starts.clone();
    byRank = new int[points.length];
    for (int i = 0; i < ranks.length; i++) {
      byRank[next[ranks[i]]++] = i;
    }
  }

  /** The best front without the points that repeat an earlier one. */
  public static int[] distinctBest(double[][] points) {
    if (points.length == 0) {
      return new int[0];
    }
    int[] order = Order.lexicographic(points);
    double[][] sorted = new double[points.length][];
    Arrays.setAll(sorted, i -> points[order[i]]);
    int[] firsts =
        IntStream.range(0, order.length).filter(i -> !repeatsPrevious(sorted, i)).toArray();
    double[][] distinct = new double[firsts.length][];
    Arrays.setAll(distinct, i -> sorted[firsts[i]]);
    IntPredicate best;
    if (points[0].length == 2) {
      int[] ranks = sweep(distinct);
      best = i -> ranks[i] == 0;
    } else {
      DominatorIndex index = new DominatorIndex(distinct);
      best = i -> index.find(distinct[i]) == 1;
    }
    return IntStream.range(0, firsts.length)
        .filter(best)
        .map(i -> order[firsts[i]])
        .sorted()
        .toArray();
  }

  /** A point's front, counted from 0. */
  public int rank(int point) {
    return ranks[point];
  }

  /** The points of one front, in ascending order. */
  public int[] front(int rank) {
    return Arrays.copyOfRange(byRank, starts[rank], starts[rank + 1]);
  }

  /** The points of all better fronts, front by front. */
  public int[] before(int rank) {
    return Arrays.copyOf(byRank, starts[rank]);
  }

  /** The last front that is needed to make up {@code count} points. */
  public int lastNeeded(int count) {
    int rank = 0;
    while (starts[rank + 1] < count) {
      rank++;
    }
    return rank;
  }

  /** With two objectives, a front dominates a later point exactly if its last point does. */
  private static int[] sweep(double[][] sorted) {
    int[] ranks = new int[sorted.length];
    double[] lowest = new double[sorted.length];
    int fronts = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (repeatsPrevious(sorted, i)) {
        ranks[i] = ranks[i - 1];
        continue;
      }
      int low = 0;
      int high = fronts;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (lowest[middle] <= sorted[i][1]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      ranks[i] = low;
      lowest[low] = sorted[i][1];
      fronts = Math.max(fronts, low + 1);
    }
    return ranks;
  }

  private static int[] byDominators(double[][] sorted) {
    DominatorIndex index = new DominatorIndex(sorted);
    int[] ranks = new int[sorted.length];
    int[] dominators = new int[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      if (repeatsPrevious(sorted, i)) {
        ranks[i] = ranks[i - 1];
      } else if (index.find(sorted[i]) > 1) {
        index.copyFound(dominators);
        // The point itself is among those found, after all that dominate it.
        for (int j = 0; dominators[j] < i; j++) {
          ranks[i] = Math.max(ranks[i], ranks[dominators[j]] + 1);
        }
      }
    }
    return ranks;
  }

  private static boolean repeatsPrevious(double[][] sorted, int i) {
    for (int k = 0; k < sorted[i].length; k++) {
      if (i == 0 || sorted[i][k] != sorted[i - 1][k]) {
        return false;
      }
    }
    return true;
  }
}

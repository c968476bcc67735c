package org.jmetalstm.internal.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * Non-dominated sorting.
 *
 * <p>jMetal's rankings, like its crowding distance, write their results into the solutions'
 * attributes. Every child would inherit those, and one solution could not stand in two places.
 */
public final class Fronts {
  private static final int BLOCK = 1024;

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
    } else if (points[0].length == 3) {
      best = undominatedOfThree(distinct)::get;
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

  /** Only an earlier point can dominate, and of those only the front in the last two objectives. */
  private static BitSet undominatedOfThree(double[][] distinct) {
    BitSet undominated = new BitSet();
    NavigableMap<Double, Double> staircase = new TreeMap<>();
    for (int i = 0; i < distinct.length; i++) {
      // The map would tell -0 from 0.
      double second = distinct[i][1] + 0.0;
      double third = distinct[i][2];
      var step = staircase.floorEntry(second);
      if (step == null || step.getValue() > third) {
        undominated.set(i);
        Iterator<Double> later = staircase.tailMap(second).values().iterator();
        while (later.hasNext() && later.next() >= third) {
          later.remove();
        }
        staircase.put(second, third);
      }
    }
    return undominated;
  }

  /**
   * A point is dominated by those that precede it in the stable order of every objective. The first
   * objective's order is that of the points. They are tried a block at a time, to save memory.
   */
  private static int[] byDominators(double[][] sorted) {
    double[][] columns = Vectors.transpose(sorted);
    int[][] orders = new int[columns.length - 1][];
    Arrays.setAll(orders, k -> Order.ascending(columns[k + 1]));
    int[] ranks = new int[sorted.length];
    for (int first = 0; first < sorted.length; first += BLOCK) {
      long[][] dominators = new long[sorted.length - first][];
      Arrays.setAll(dominators, i -> Bits.below(Math.min(i, BLOCK)));
      for (int[] order : orders) {
        keepEarlier(dominators, first, order);
      }
      for (int i = first; i < sorted.length; i++) {
        ranks[i] =
            repeatsPrevious(sorted, i)
                ? ranks[i - 1]
                : Math.max(ranks[i], rankAfter(dominators[i - first], first, ranks));
      }
    }
    return ranks;
  }

  private static void keepEarlier(long[][] dominators, int first, int[] order) {
    long[] earlier = new long[Bits.words(BLOCK)];
    for (int point : order) {
      if (point >= first) {
        long[] own = dominators[point - first];
        for (int word = 0; word < own.length; word++) {
          own[word] &= earlier[word];
        }
        if (point < first + BLOCK) {
          Bits.add(earlier, point - first);
        }
      }
    }
  }

  private static int rankAfter(long[] dominators, int first, int[] ranks) {
    int rank = 0;
    for (int word = 0; word < dominators.length; word++) {
      for (long bits = dominators[word]; bits != 0; bits &= bits - 1) {
        rank = Math.max(rank, ranks[first + Bits.first(word, bits)] + 1);
      }
    }
    return rank;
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

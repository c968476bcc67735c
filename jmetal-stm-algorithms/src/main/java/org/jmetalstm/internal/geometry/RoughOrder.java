package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * Feeds squared distances to a {@link Shortlist} nearly in order, so that it moves few entries. The
 * order comes from a counting sort, which has no branch to mispredict.
 */
final class RoughOrder {
  private static final int BUCKETS = 64;

  private final int[] ends = new int[BUCKETS + 2];
  private final int[] buckets;
  private final int[] order;

  RoughOrder(int capacity) {
    buckets = new int[capacity];
    order = new int[capacity];
  }

  /**
   * Fills a shortlist from the first {@code count} items and their non-negative keys.
   *
   * @param limit a key that those which belong are expected not to exceed; it affects speed only
   */
  void fill(Shortlist shortlist, int[] items, double[] keys, int count, double limit) {
    double scale = BUCKETS / (limit + Double.MIN_NORMAL * BUCKETS);
    Arrays.fill(ends, 0);
    for (int i = 0; i < count; i++) {
      int bucket = Math.min(BUCKETS, (int) (keys[i] * scale));
      buckets[i] = bucket;
      ends[bucket + 1]++;
    }
    int total = 0;
    for (int bucket = 1; bucket < ends.length; bucket++) {
      total += ends[bucket];
      ends[bucket] = total;
    }
    for (int i = 0; i < count; i++) {
      order[ends[buckets[i]]++] = i;
    }
    int needed = ends[buckets[order[Math.min(count, shortlist.capacity()) - 1]]];
    shortlist.clear();
    for (int i = 0; i < needed; i++) {
      shortlist.offer(items[order[i]], keys[order[i]]);
    }
  }
}

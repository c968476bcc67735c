package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** Stable sorts of indices. The JDK's would box every index. */
public final class Order {
  /** So few are sorted fastest by insertion. */
  private static final int FEW = 12;

  private Order() {}

  /** The indices, smallest key first. */
  public static int[] ascending(double[] keys) {
    int[] order = identity(keys.length);
    sort(order, 0, order.length, keys);
    return order;
  }

  /** The indices, largest key first. */
  public static int[] descending(double[] keys) {
    double[] negated = new double[keys.length];
    Arrays.setAll(negated, i -> -keys[i]);
    return ascending(negated);
  }

  /** The points' indices by the first component, then the second, and so on. */
  public static int[] lexicographic(double[][] points) {
    int[] order = identity(points.length);
    sortFrom(0, points, order, 0, order.length, new double[points.length]);
    return order;
  }

  /** The first index of the smallest key. */
  public static int ofSmallest(double[] keys) {
    int index = 0;
    double smallest = keys[0];
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] < smallest) {
        smallest = keys[i];
        index = i;
      }
    }
    return index;
  }

  /** The integers below {@code count}. */
  public static int[] identity(int count) {
    int[] items = new int[count];
    Arrays.setAll(items, i -> i);
    return items;
  }

  /** The items at the first {@code count} of the given positions. */
  public static int[] pick(int[] items, int[] positions, int count) {
    int[] picked = new int[count];
    Arrays.setAll(picked, i -> items[positions[i]]);
    return picked;
  }

  private static void sortFrom(
      int component, double[][] points, int[] order, int from, int to, double[] keys) {
    for (int i = from; i < to; i++) {
      keys[order[i]] = points[order[i]][component];
    }
    sort(order, from, to, keys);
    int start = from;
    while (start < to && component + 1 < points[0].length) {
      int end = start + 1;
      while (end < to && keys[order[end]] == keys[order[start]]) {
        end++;
      }
      if (end - start > 1) {
        sortFrom(component + 1, points, order, start, end, keys);
      }
      start = end;
    }
  }

  /** Brings the items nearly into order by buckets, and then inserts them one by one. */
  private static void sort(int[] order, int from, int to, double[] keys) {
    if (to - from > FEW) {
      distribute(order, from, to, keys);
    }
    for (int i = from + 1; i < to; i++) {
      int item = order[i];
      double key = keys[item];
      int position = i;
      for (; position > from && key < keys[order[position - 1]]; position--) {
        order[position] = order[position - 1];
      }
      order[position] = item;
    }
  }

  /** Each full bucket is distributed again over its own range. Equal keys keep their order. */
  private static void distribute(int[] order, int from, int to, double[] keys) {
    int size = to - from;
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    long[] codes = new long[size];
    for (int i = 0; i < size; i++) {
      codes[i] = code(keys[order[from + i]]);
      lowest = Math.min(lowest, codes[i]);
      highest = Math.max(highest, codes[i]);
    }
    if (lowest == highest) {
      return;
    }
    int shift =
        Math.max(
            0, Long.numberOfLeadingZeros(2L * size) - Long.numberOfLeadingZeros(highest - lowest));
    int[] starts = new int[(int) ((highest - lowest) >>> shift) + 2];
    for (long code : codes) {
      starts[(int) ((code - lowest) >>> shift) + 1]++;
    }
    int total = from;
    for (int bucket = 0; bucket < starts.length; bucket++) {
      total += starts[bucket];
      starts[bucket] = total;
    }
    int[] items = Arrays.copyOfRange(order, from, to);
    for (int i = 0; i < size; i++) {
      order[starts[(int) ((codes[i] - lowest) >>> shift)]++] = items[i];
    }
    int start = from;
    for (int end : starts) {
      if (end - start > FEW) {
        distribute(order, start, end, keys);
      }
      start = end;
    }
  }

  /** A whole number that orders as the key does. Both zeros have the same. */
  private static long code(double key) {
    long bits = Double.doubleToRawLongBits(key + 0.0);
    return bits ^ (bits >> 63 >>> 1);
  }
}

package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** Stable sorts of indices. The JDK's would box every index. */
public final class Order {
  private static final int RUN = 8;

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

  private static void sort(int[] order, int from, int to, double[] keys) {
    int size = to - from;
    int[] source = Arrays.copyOfRange(order, from, to);
    for (int i = 1; i < size; i++) {
      int item = source[i];
      int position = i;
      for (; position % RUN > 0 && keys[item] < keys[source[position - 1]]; position--) {
        source[position] = source[position - 1];
      }
      source[position] = item;
    }
    int[] target = new int[size];
    for (int width = RUN; width < size; width *= 2) {
      for (int start = 0; start < size; start += 2 * width) {
        merge(
            source,
            target,
            start,
            Math.min(size, start + width),
            Math.min(size, start + 2 * width),
            keys);
      }
      int[] merged = target;
      target = source;
      source = merged;
    }
    System.arraycopy(source, 0, order, from, size);
  }

  private static void merge(
      int[] source, int[] target, int start, int middle, int end, double[] keys) {
    int left = start;
    int right = middle;
    int next = start;
    while (left < middle && right < end) {
      int first = source[left];
      int second = source[right];
      // As arithmetic, because a branch here would be mispredicted every other time.
      int takeSecond = keys[second] < keys[first] ? 1 : 0;
      target[next++] = first + takeSecond * (second - first);
      right += takeSecond;
      left += 1 - takeSecond;
    }
    System.arraycopy(source, left, target, next, middle - left);
    System.arraycopy(source, right, target, next + middle - left, end - right);
  }
}

package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** Sets of small integers in plain {@code long} arrays, which hot loops read word by word. */
public final class Bits {
  private Bits() {}

  public static int words(int count) {
    return (count + 63) >>> 6;
  }

  /** The set of all integers below {@code count}. */
  public static long[] below(int count) {
    long[] set = new long[words(count)];
    Arrays.fill(set, -1L);
    if (count % 64 != 0) {
      set[set.length - 1] = (1L << count) - 1;
    }
    return set;
  }

  public static int countCommon(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  /** The items that are in both sets, ascending. */
  public static int[] common(long[] first, long[] second) {
    int[] items = new int[countCommon(first, second)];
    int next = 0;
    for (int word = 0; word < first.length; word++) {
      for (long bits = first[word] & second[word]; bits != 0; bits &= bits - 1) {
        items[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return items;
  }

  public static void remove(long[] set, int item) {
    set[item >>> 6] &= ~(1L << item);
  }
}

package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/** Sets of small integers in plain {@code long} arrays, which hot loops read word by word. */
public final class Bits {
  /** How many places {@link #append} needs beyond the last item. */
  public static final int SPARE_PLACES = 4;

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

  /** Removes from a set whatever the other lacks, and returns how many items are left. */
  public static int retain(long[] set, long[] other) {
    int count = 0;
    for (int word = 0; word < set.length; word++) {
      set[word] &= other[word];
      count += Long.bitCount(set[word]);
    }
    return count;
  }

  public static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Writes a set's items in ascending order, and returns the target. */
  public static int[] list(long[] set, int[] target) {
    int next = 0;
    for (int word = 0; word < set.length; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        target[next++] = first(word, bits);
      }
    }
    return target;
  }

  /**
   * Writes a set's items from a position on, and returns where they end. It writes four items of a
   * word whether they exist or not, since the end of a loop over so few cannot be predicted.
   */
  public static int append(long[] set, int[] target, int from) {
    int count = from;
    for (int word = 0; word < set.length; word++) {
      long bits = set[word];
      int end = count + Long.bitCount(bits);
      do {
        target[count] = first(word, bits);
        for (int i = 1; i < SPARE_PLACES; i++) {
          bits &= bits - 1;
          target[count + i] = first(word, bits);
        }
        bits &= bits - 1;
        count += SPARE_PLACES;
      } while (bits != 0);
      count = end;
    }
    return count;
  }

  /** The lowest item among the bits of one word of a set. */
  public static int first(int word, long bits) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  public static void add(long[] set, int item) {
    set[item >>> 6] |= 1L << item;
  }

  public static void remove(long[] set, int item) {
    set[item >>> 6] &= ~(1L << item);
  }
}

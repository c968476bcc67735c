package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * The bit-set box query. Each axis has ordered slots, and each slot the set of the points in it or
 * below it. The points in a box are then one AND per axis. Not thread-safe.
 */
final class PrefixSets {
  private static final int AXES_PER_PASS = 3;

  private long[] sets = new long[0];

  /** Where the sets of the current query start. Spare entries repeat the first. */
  private int[] starts = new int[0];

  private int axes;
  private int slots;
  private int words;

  /** Empties the sets, and keeps their memory if it suffices. */
  void reset(int axisCount, int slotCount, int points) {
    axes = axisCount;
    slots = slotCount;
    words = Bits.words(points);
    int length = axes * (slots + 1) * words;
    sets = sets.length < length ? new long[length] : sets;
    Arrays.fill(sets, 0, length, 0);
    starts = new int[(axes + AXES_PER_PASS - 1) / AXES_PER_PASS * AXES_PER_PASS];
  }

  void add(int axis, int slot, int point) {
    sets[start(axis, slot) + (point >>> 6)] |= 1L << point;
  }

  /** Lets each slot include those below it, once all points are added. */
  void accumulate(int axis) {
    int end = start(axis, slots);
    for (int word = start(axis, 1); word < end; word++) {
      sets[word] |= sets[word - words];
    }
  }

  /** Sets one side of the box. Slot -1 is empty. */
  void limit(int axis, int slot) {
    starts[axis] = start(axis, slot);
  }

  /** Writes the points of a set that are in the box. */
  void intersect(long[] among, long[] into) {
    for (int k = axes; k < starts.length; k++) {
      starts[k] = starts[0];
    }
    long[] from = among;
    for (int k = 0; k < starts.length; k += AXES_PER_PASS) {
      int first = starts[k];
      int second = starts[k + 1];
      int third = starts[k + 2];
      for (int word = 0; word < words; word++) {
        into[word] = from[word] & sets[first + word] & sets[second + word] & sets[third + word];
      }
      from = into;
    }
  }

  private int start(int axis, int slot) {
    return (axis * (slots + 1) + slot + 1) * words;
  }
}

package org.jmetalstm.internal.indicator;

/**
 * Tells which boxes within the unit cube hold a point, 64 boxes at a time. Not thread-safe.
 *
 * <p>Each axis is cut into slots, and each slot has a bit set of the boxes that reach into it. The
 * intersection over the axes leaves few candidates, and only those that end in one of the point's
 * slots need a look at their sides. The general {@code DominatorIndex}, which must first rank the
 * point on each axis, makes an estimate take a third longer.
 */
final class UnitCubeIndex {
  private static final int SLOTS = 512;
  private static final int STRIDE = SLOTS + 2;

  private final double[][] boxes;
  private final int axes;

  /** Per group of 64 boxes, the bit set for each axis and slot. */
  private final long[][] reaching;

  private final int[] slots;

  UnitCubeIndex(double[][] boxes) {
    this.boxes = boxes;
    axes = boxes[0].length;
    slots = new int[axes];
    reaching = new long[(boxes.length + 63) / 64][axes * STRIDE];
    for (int box = 0; box < boxes.length; box++) {
      for (int axis = 0; axis < axes; axis++) {
        reaching[box / 64][slot(axis, boxes[box][axis])] |= 1L << (box % 64);
      }
    }
    for (long[] group : reaching) {
      for (int axis = 0; axis < axes; axis++) {
        for (int slot = axis * STRIDE + SLOTS; slot >= axis * STRIDE; slot--) {
          group[slot] |= group[slot + 1];
        }
      }
    }
  }

  /** Counts the boxes that hold the point, and may stop once there are {@code enough}. */
  int count(double[] point, int enough) {
    for (int axis = 0; axis < axes; axis++) {
      slots[axis] = slot(axis, point[axis]);
    }
    int count = 0;
    for (int group = 0; group < reaching.length && count < enough; group++) {
      long[] sets = reaching[group];
      long possible = -1;
      long certain = -1;
      for (int slot : slots) {
        possible &= sets[slot];
        certain &= sets[slot + 1];
      }
      count += Long.bitCount(certain);
      for (long open = possible & ~certain; open != 0 && count < enough; open &= open - 1) {
        if (IndicatorInput.holds(boxes[64 * group + Long.numberOfTrailingZeros(open)], point)) {
          count++;
        }
      }
    }
    return count;
  }

  private static int slot(int axis, double coordinate) {
    return axis * STRIDE + (int) (coordinate * SLOTS);
  }
}

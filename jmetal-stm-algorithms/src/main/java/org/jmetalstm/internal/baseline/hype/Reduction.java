package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;

/** Removes the points of a front one by one, each time by the fitness for the removals to come. */
interface Reduction {
  /**
   * Removes the least fit of the first {@code size} points, and returns its position, which the
   * caller must close. Of equally fit points, the first goes.
   */
  int removeLeastFit(int[] remaining, int size);

  /** The {@code count} points that stay. They keep the order given, which breaks the ties. */
  default int[] keep(int[] order, int count) {
    int[] remaining = order.clone();
    for (int size = order.length; size > count; size--) {
      int worst = removeLeastFit(remaining, size);
      System.arraycopy(remaining, worst + 1, remaining, worst, size - worst - 1);
    }
    return Arrays.copyOf(remaining, count);
  }
}

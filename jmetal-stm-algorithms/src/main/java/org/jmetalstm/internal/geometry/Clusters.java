package org.jmetalstm.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits positive points into small groups whose components have like ratios. */
public final class Clusters {
  private Clusters() {}

  /** The indices of each group's points. Only equal points make a group larger than asked. */
  public static int[][] of(double[][] points, int size) {
    List<int[]> clusters = new ArrayList<>();
    split(points, Order.identity(points.length), size, clusters);
    return clusters.toArray(int[][]::new);
  }

  /** Cuts at the geometric mean of the widest axis, which parts zero weights from others first. */
  private static void split(double[][] points, int[] members, int size, List<int[]> clusters) {
    int axis = 0;
    double widest = 1;
    double middle = 0;
    for (int k = 0; k < points[0].length && members.length > size; k++) {
      double lowest = Double.POSITIVE_INFINITY;
      double highest = 0;
      for (int member : members) {
        lowest = Math.min(lowest, points[member][k]);
        highest = Math.max(highest, points[member][k]);
      }
      if (highest / lowest > widest) {
        axis = k;
        widest = highest / lowest;
        middle = Math.sqrt(lowest * highest);
      }
    }
    int[] below = side(points, members, axis, middle, true);
    if (below.length == 0 || below.length == members.length) {
      clusters.add(members);
    } else {
      split(points, below, size, clusters);
      split(points, side(points, members, axis, middle, false), size, clusters);
    }
  }

  private static int[] side(double[][] points, int[] members, int axis, double cut, boolean below) {
    return Arrays.stream(members).filter(member -> (points[member][axis] < cut) == below).toArray();
  }
}

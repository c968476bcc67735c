package org.jmetalstm.experiments.internal.figure;

import java.util.Arrays;
import java.util.List;

/** The part of objective space that all the panels of a figure show. */
final class Window {
  /** Points may lie this many of the reference front's widths beyond it. */
  private static final double REACH = 1;

  private final Extent reference;
  private final int objectives;
  private final double reach;

  /**
   * Points are outliers only if other points are near. So where even the best panel lies far from
   * the front, the window reaches twice as far as that panel's median point.
   */
  Window(double[][] front, List<double[][]> panels, int objectives) {
    this.objectives = objectives;
    reference = Extent.of(front, objectives);
    double nearest =
        panels.stream()
            .filter(points -> points.length > 0)
            .map(points -> Arrays.stream(points).mapToDouble(this::distance).sorted().toArray())
            .mapToDouble(distances -> distances[(distances.length - 1) / 2])
            .min()
            .orElse(0);
    reach = nearest > REACH ? 2 * nearest : REACH;
  }

  boolean holds(double[] point) {
    return distance(point) <= reach;
  }

  /** In widths of the front. An objective in which the front has none sets no limit. */
  private double distance(double[] point) {
    double distance = 0;
    for (int i = 0; i < objectives; i++) {
      double width = reference.high(i) - reference.low(i);
      if (width > 0) {
        double beyond = Math.max(point[i] - reference.high(i), reference.low(i) - point[i]);
        distance = Math.max(distance, beyond / width);
      }
    }
    return distance;
  }
}

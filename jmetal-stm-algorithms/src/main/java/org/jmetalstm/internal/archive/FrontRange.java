package org.jmetalstm.internal.archive;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;

/**
 * The range of a front, without the points that lie far out in one objective for a tiny gain in the
 * others. Nothing dominates those, and they would stretch the scale many times over.
 */
public final class FrontRange {
  /**
   * A gain of less than this share of the loss in the other objectives is no trade-off. The worst
   * points go first, because on their scale the whole front looks like no trade-off.
   */
  private static final List<Double> LEAST_TRADE_OFFS = List.of(1e-6, 1e-4, 2e-3);

  /** The reference point lies this far beyond the range. */
  private static final double MARGIN = 0.1;

  private final double[] ideal;
  private final double[] widths;

  private FrontRange(double[] ideal, double[][] points) {
    this.ideal = ideal;
    widths = Pool.highest(points);
    Arrays.setAll(widths, k -> widths[k] > ideal[k] ? widths[k] - ideal[k] : 1);
  }

  /** From points that do not dominate each other. */
  static FrontRange of(double[][] front) {
    FrontRange range = new FrontRange(Pool.lowest(front), front);
    double[][] kept = front;
    for (double least : LEAST_TRADE_OFFS) {
      kept = range.tradeOffs(kept, least);
      if (kept.length <= range.ideal.length) {
        break;
      }
      range = new FrontRange(range.ideal, kept);
    }
    return range;
  }

  /** The point with the ideal point at 0 and the other end of the range at 1. */
  public double[] normalize(double[] point) {
    double[] normalized = new double[point.length];
    Arrays.setAll(
        normalized, k -> Math.max(-1e300, Math.min(1e300, (point[k] - ideal[k]) / widths[k])));
    return normalized;
  }

  /**
   * The sides of the box between each point and the reference point. A far point has a thin one.
   */
  double[][] boxes(double[][] points) {
    double[][] boxes = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] box = normalize(points[i]);
      Arrays.setAll(
          box, k -> box[k] <= 1 ? 1 + MARGIN - box[k] : MARGIN / (1 + (box[k] - 1) / MARGIN));
      boxes[i] = box;
    }
    return boxes;
  }

  /** Those that are still non-dominated when each objective is charged a share of them all. */
  private double[][] tradeOffs(double[][] points, double share) {
    double[][] charged = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] point = normalize(points[i]);
      double charge = share * Arrays.stream(point).reduce(0, Double::sum);
      Arrays.setAll(point, k -> point[k] + charge);
      charged[i] = point;
    }
    return Arrays.stream(Fronts.distinctBest(charged))
        .mapToObj(i -> points[i])
        .toArray(double[][]::new);
  }
}

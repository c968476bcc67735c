package org.jmetalstm.internal.archive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.internal.geometry.Vectors;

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

  public FrontRange(double[] ideal, double[] nadir) {
    this.ideal = ideal;
    widths = new double[ideal.length];
    Arrays.setAll(widths, k -> nadir[k] > ideal[k] ? nadir[k] - ideal[k] : 1);
  }

  /** From points that do not dominate each other. */
  public static FrontRange of(double[][] front) {
    double[] ideal = Vectors.lowest(front);
    double[] nadir = Vectors.highest(front);
    for (double share : LEAST_TRADE_OFFS) {
      double[][] charged = new FrontRange(ideal, nadir).charged(front, share);
      int[] ends =
          IntStream.range(0, ideal.length).map(k -> worstUndominated(front, charged, k)).toArray();
      // If one point outdoes all others, there is no trade-off to measure.
      boolean tradeOff = Arrays.stream(ends).distinct().count() > 1;
      Arrays.setAll(
          nadir, k -> tradeOff && front[ends[k]][k] > ideal[k] ? front[ends[k]][k] : nadir[k]);
    }
    return new FrontRange(ideal, nadir);
  }

  /** The worst value of each objective within the range. */
  public double[] nadir() {
    return IntStream.range(0, ideal.length).mapToDouble(k -> ideal[k] + widths[k]).toArray();
  }

  /** The point with the ideal point at 0 and the other end of the range at 1. */
  double[] normalize(double[] point) {
    double[] normalized = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      normalized[k] = Math.min(1e300, (point[k] - ideal[k]) / widths[k]);
    }
    return normalized;
  }

  /**
   * The sides of the box between each point and the reference point. A far point has a thin one.
   */
  public double[][] boxes(double[][] points) {
    return Arrays.stream(points).map(this::box).toArray(double[][]::new);
  }

  public double[] box(double[] point) {
    double[] box = normalize(point);
    for (int k = 0; k < box.length; k++) {
      box[k] = box[k] <= 1 ? 1 + MARGIN - box[k] : MARGIN / (1 + (box[k] - 1) / MARGIN);
    }
    return box;
  }

  /** The normalised points, with each objective charged a share of them all. */
  private double[][] charged(double[][] points, double share) {
    double[][] charged = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] point = normalize(points[i]);
      double sum = 0;
      for (double value : point) {
        sum += value;
      }
      for (int k = 0; k < point.length; k++) {
        point[k] += share * sum;
      }
      charged[i] = point;
    }
    return charged;
  }

  private static int worstUndominated(double[][] points, double[][] charged, int objective) {
    double[] values = Arrays.stream(points).mapToDouble(point -> point[objective]).toArray();
    while (true) {
      int worst = 0;
      for (int i = 1; i < values.length; i++) {
        worst = values[i] > values[worst] ? i : worst;
      }
      double[] candidate = charged[worst];
      if (Arrays.stream(charged).noneMatch(other -> Vectors.dominates(other, candidate))) {
        return worst;
      }
      values[worst] = Double.NEGATIVE_INFINITY;
    }
  }
}

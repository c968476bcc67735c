package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;

/** The exact fitness for two objectives. */
record ExactArea(double reference) implements SharedVolume {
  /** Sweeps the grid that the points' coordinates draw, from the reference point leftwards. */
  @Override
  public double[] shares(double[][] points, RunRandom random) {
    int size = points.length;
    double[][] columns = Vectors.transpose(points);
    int[] byY = Order.ascending(columns[1]);
    int[] rows = new int[size];
    double[] heights = new double[size];
    for (int row = 0; row < size; row++) {
      rows[byY[row]] = row;
      heights[row] = (row + 1 < size ? columns[1][byY[row + 1]] : reference) - columns[1][byY[row]];
    }
    double[] weights = SharedVolume.weights(size, size);
    int[] dominators = IntStream.rangeClosed(1, size).toArray();
    double[] rowShares = new double[size];
    double[] rowEdges = new double[size];
    Arrays.fill(rowEdges, reference);
    double[] shares = new double[size];
    for (int point : Order.descending(columns[0])) {
      double x = columns[0][point];
      double share = 0;
      for (int row = rows[point]; row < size; row++) {
        rowShares[row] += (rowEdges[row] - x) * heights[row] * weights[dominators[row]--];
        rowEdges[row] = x;
        share += rowShares[row];
      }
      shares[point] = share;
    }
    return shares;
  }

  /** Along a front, the points from i to j alone dominate a rectangle of height i and width j. */
  @Override
  public int[] reduce(double[][] front, int count, RunRandom random) {
    int[] order = Order.lexicographic(front);
    int size = order.length;
    double[] widths = new double[size];
    double[] heights = new double[size];
    for (; size > count; size--) {
      for (int i = 0; i < size; i++) {
        widths[i] = (i + 1 < size ? front[order[i + 1]][0] : reference) - front[order[i]][0];
        heights[i] = (i > 0 ? front[order[i - 1]][1] : reference) - front[order[i]][1];
      }
      int worst = leastFit(widths, heights, size, SharedVolume.weights(size, size - count));
      System.arraycopy(order, worst + 1, order, worst, size - worst - 1);
    }
    return Arrays.copyOf(order, count);
  }

  /** Gives up on a point as soon as the rectangles summed so far make it fitter than another. */
  private static int leastFit(double[] widths, double[] heights, int size, double[] weights) {
    int worst = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int point = 0; point < size; point++) {
      double fitness = widths[point] * heights[point];
      for (int span = 2; span < weights.length && fitness < lowest; span++) {
        double area = 0;
        int lastStart = Math.min(point, size - span);
        for (int start = Math.max(0, point - span + 1); start <= lastStart; start++) {
          area += heights[start] * widths[start + span - 1];
        }
        fitness += weights[span] * area;
      }
      if (fitness < lowest) {
        lowest = fitness;
        worst = point;
      }
    }
    return worst;
  }
}

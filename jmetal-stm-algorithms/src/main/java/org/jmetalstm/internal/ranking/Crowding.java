package org.jmetalstm.internal.ranking;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;

/** NSGA-II's crowding distance. */
public final class Crowding {
  private Crowding() {}

  /**
   * For each point of a front, the gaps between its two neighbours as shares of each objective's
   * range, summed. It is infinite at the ends of a range.
   */
  public static double[] distances(double[][] front) {
    double[] distances = new double[front.length];
    if (front.length <= 2) {
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      return distances;
    }
    int last = front.length - 1;
    for (double[] values : Vectors.transpose(front)) {
      int[] order = Order.ascending(values);
      double range = values[order[last]] - values[order[0]];
      if (range > 0) {
        distances[order[0]] = Double.POSITIVE_INFINITY;
        distances[order[last]] = Double.POSITIVE_INFINITY;
        for (int i = 1; i < last; i++) {
          distances[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / range;
        }
      }
    }
    return distances;
  }
}

package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;

/** KnEA's knees: the points that lie lowest in neighbourhoods that adapt between generations. */
public final class Knees implements KneeFinder {
  private final double targetShare;

  /** r, a neighbourhood's half-width as a share of the front's range. */
  private double radius = 1;

  /** t, the share of knees last time. */
  private double share;

  /** The neighbourhoods adapt until this share of the front, T, is knees. */
  public Knees(double targetShare) {
    this.targetShare = targetShare;
    share = targetShare;
  }

  @Override
  public Ranking rank(Pool front) {
    double[][] points = front.withinOwnRange();
    return rank(points, heights(points));
  }

  /** Ranks points that are scaled to their own range, given their heights above a plane. */
  Ranking rank(double[][] front, double[] heights) {
    radius *= Math.exp(-(1 - share / targetShare) / front[0].length);
    int[] order = new int[front.length];
    int[] others = new int[front.length];
    int knees = 0;
    int covered = 0;
    for (int point : Order.ascending(heights)) {
      int knee = 0;
      while (knee < knees && !near(front[point], front[order[knee]])) {
        knee++;
      }
      if (knee == knees) {
        order[knees++] = point;
      } else {
        others[covered++] = point;
      }
    }
    System.arraycopy(others, 0, order, knees, covered);
    share = (double) knees / front.length;
    return new Ranking(order, knees);
  }

  /** How far each point lies along the normal of the plane through the extreme ones. */
  static double[] heights(double[][] front) {
    double[] normal = normal(front);
    return Arrays.stream(front).mapToDouble(point -> Vectors.dot(point, normal)).toArray();
  }

  @SuppressWarnings("ShortCircuitBoolean")
  private boolean near(double[] a, double[] b) {
    int last = a.length - 1;
    // Without short-circuits: which comparison fails cannot be predicted.
    if (Math.abs(a[0] - b[0]) > radius
        | Math.abs(a[last] - b[last]) > radius
        | Math.abs(a[last - 1] - b[last - 1]) > radius) {
      return false;
    }
    for (int k = 1; k < last - 1; k++) {
      if (Math.abs(a[k] - b[k]) > radius) {
        return false;
      }
    }
    return true;
  }

  /**
   * The normal, pointing away from the ideal point, of the plane through m different points that
   * are worst in one objective each. Where they span none, all objectives count alike.
   */
  private static double[] normal(double[][] front) {
    int objectives = front[0].length;
    double[][] extremes = new double[objectives][];
    boolean[] taken = new boolean[front.length];
    for (int k = 0; k < objectives; k++) {
      int worst = -1;
      for (int i = 0; i < front.length; i++) {
        if (!taken[i] && (worst < 0 || front[i][k] > front[worst][k])) {
          worst = i;
        }
      }
      taken[worst] = true;
      extremes[k] = front[worst];
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(extremes)).getSolver();
    ArrayRealVector ones = new ArrayRealVector(objectives, 1);
    return (solver.isNonSingular() ? solver.solve(ones) : ones).toArray();
  }
}

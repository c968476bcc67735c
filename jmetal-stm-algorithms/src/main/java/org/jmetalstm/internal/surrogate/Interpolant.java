package org.jmetalstm.internal.surrogate;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Cubic radial basis functions with a quadratic trend, around a centre. The trend is part of the
 * kernel, so any number of points will do: constant and linear terms come almost free, squares cost
 * more, and products most.
 */
final class Interpolant {
  private static final double LINEAR = 1e3;
  private static final double SQUARES = 100;
  private static final double PRODUCTS = 1;

  /** Keeps the system solvable where points all but coincide. */
  private static final double NUGGET = 1e-8;

  private final double[] centre;
  private final double radius;
  private final double[][] points;
  private final DecompositionSolver solver;
  private double nearest;

  /** The radius is about that of the points around the centre. */
  Interpolant(double[][] given, double[] centre, double radius) {
    this.centre = centre;
    this.radius = radius;
    points = Arrays.stream(given).map(this::local).toArray(double[][]::new);
    double[][] kernel = Arrays.stream(given).map(this::basis).toArray(double[][]::new);
    for (int i = 0; i < kernel.length; i++) {
      kernel[i][i] += NUGGET;
    }
    solver = new LUDecomposition(new Array2DRowRealMatrix(kernel, false), 0).getSolver();
  }

  /** The weights whose product with {@link #basis} takes these values at the points. */
  double[] fit(double[] values) {
    return solver.solve(new ArrayRealVector(values, false)).toArray();
  }

  double[] basis(double[] point) {
    double[] x = local(point);
    double[] basis = new double[points.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      double[] y = points[i];
      double distance = 0;
      double linear = 0;
      double squares = 0;
      for (int k = 0; k < x.length; k++) {
        double product = x[k] * y[k];
        distance += (x[k] - y[k]) * (x[k] - y[k]);
        linear += product;
        squares += product * product;
      }
      least = distance < least ? distance : least;
      basis[i] =
          distance * Math.sqrt(distance)
              + LINEAR * (1 + linear)
              + SQUARES * squares
              + PRODUCTS * linear * linear;
    }
    nearest = Math.sqrt(least);
    return basis;
  }

  /** How far the last point of {@link #basis} is from those of the fit, in radii. */
  double nearest() {
    return nearest;
  }

  private double[] local(double[] point) {
    double[] local = new double[point.length];
    for (int k = 0; k < local.length; k++) {
      local[k] = (point[k] - centre[k]) / radius;
    }
    return local;
  }
}

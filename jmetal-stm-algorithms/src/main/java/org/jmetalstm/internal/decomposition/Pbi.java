package org.jmetalstm.internal.decomposition;

import java.util.Arrays;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Vectors;

/** Penalty-based boundary intersection, d1 + θ d2. */
public record Pbi(double penalty) implements ScalarizingFunction {
  public static final double USUAL_PENALTY = 5;

  @Override
  public double value(double[] objectives, double[] weight) {
    double squaredLength = Vectors.dot(weight, weight);
    double along = Math.abs(Vectors.dot(objectives, weight)) / squaredLength;
    double across = 0;
    for (int k = 0; k < objectives.length; k++) {
      double offset = objectives[k] - along * weight[k];
      across += offset * offset;
    }
    return combine(along * Math.sqrt(squaredLength), across);
  }

  /** {@link #value} of each of some non-negative points, rounded in the same way. */
  void values(PointSet points, double[] weight, double[] values) {
    double squaredLength = Vectors.dot(weight, weight);
    double[] along = new double[values.length];
    for (int k = 0; k < weight.length; k++) {
      if (weight[k] != 0) {
        addMultiple(along, points.column(k), weight[k]);
      }
    }
    for (int i = 0; i < along.length; i++) {
      along[i] /= squaredLength;
    }
    Arrays.fill(values, 0);
    for (int k = 0; k < weight.length; k++) {
      addSquaredOffsets(values, points.column(k), along, weight[k]);
    }
    double length = Math.sqrt(squaredLength);
    for (int i = 0; i < values.length; i++) {
      values[i] = combine(along[i] * length, values[i]);
    }
  }

  /** A zero penalty must cancel even a distance that has overflowed. */
  private double combine(double along, double squaredAcross) {
    return penalty == 0 ? along : along + penalty * Math.sqrt(squaredAcross);
  }

  private static void addMultiple(double[] sums, double[] column, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += column[i] * factor;
    }
  }

  private static void addSquaredOffsets(
      double[] sums, double[] column, double[] along, double weight) {
    for (int i = 0; i < sums.length; i++) {
      double offset = column[i] - along[i] * weight;
      sums[i] += offset * offset;
    }
  }
}

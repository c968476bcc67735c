package org.jmetalstm.internal.selection;

import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Vectors;

/** Where a solution is put in order to measure its distance to the subproblems. */
public enum DistanceMeasure {
  /**
   * On the unit sphere. The nearest unit weight is the one with the least perpendicular distance.
   */
  DIRECTION {
    @Override
    PointSet references(Subproblems subproblems) {
      return subproblems.directions();
    }

    @Override
    double place(double[] point) {
      return Vectors.toUnitLength(point);
    }

    @Override
    double distance(double squaredSeparation, double length) {
      // In this form the result never falls as the separation grows, even as rounded.
      double cosine = Math.max(0, 1 - squaredSeparation / 2);
      return length * Math.sqrt(1 - cosine * cosine);
    }
  },

  /** On the simplex of the weights, by dividing by the sum of the objectives. */
  SIMPLEX {
    @Override
    PointSet references(Subproblems subproblems) {
      return subproblems.weights();
    }

    @Override
    double place(double[] point) {
      Vectors.toUnitSum(point);
      return 1;
    }

    @Override
    double distance(double squaredSeparation, double length) {
      return Math.sqrt(squaredSeparation);
    }
  };

  abstract PointSet references(Subproblems subproblems);

  /** Moves the point, and returns the length that {@link #distance} needs. */
  abstract double place(double[] point);

  /**
   * The papers' distance, from the squared separation of the placed point and a reference
   * direction.
   */
  abstract double distance(double squaredSeparation, double length);
}

package org.jmetalstm.internal.baseline.selection;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jmetalstm.internal.selection.Pool;
import org.jspecify.annotations.Nullable;

/** Remembers the point nearest to each axis, so that the scale outlives the loss of one. */
final class Extremes {
  /** The weight of the other objectives is the inverse of this, as in NSGA-III. */
  private static final double OFF_AXIS = 1e6;

  private final Function<Pool, double[][]> scale;
  private @Nullable Pool remembered;

  /** The scale is one of the ways in which a pool normalises itself. */
  Extremes(Function<Pool, double[][]> scale) {
    this.scale = scale;
  }

  /** Normalises a pool to a basis and the extreme points so far. */
  double[][] normalize(Pool pool, Pool basis) {
    Pool whole = remembered == null ? basis : basis.with(remembered);
    double[][] points = scale.apply(whole);
    remembered =
        whole.subset(
            IntStream.range(0, pool.dimension()).map(axis -> extreme(points, axis)).toArray());
    return pool.onLastScale();
  }

  private static int extreme(double[][] points, int axis) {
    int extreme = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      double value = points[i][axis];
      for (int k = 0; k < points[i].length && value < lowest; k++) {
        value = k == axis ? value : Math.max(value, points[i][k] * OFF_AXIS);
      }
      if (value < lowest) {
        lowest = value;
        extreme = i;
      }
    }
    return extreme;
  }
}

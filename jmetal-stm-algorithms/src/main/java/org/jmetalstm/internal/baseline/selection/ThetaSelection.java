package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.function.Function;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * θ-DEA: the fronts that are needed are clustered by reference line. Each cluster's best by PBI
 * survives, then each one's second best, and so on.
 */
public final class ThetaSelection implements PoolSelection {
  /** Holds solutions to the axes, from which the nadir point is estimated. */
  private static final double AXIS_PENALTY = 1e6;

  private final ReferenceLines lines;
  private final double[] penalties;
  private final Extremes extremes;

  /** The axes get their own penalty only if the objectives are normalised. */
  public ThetaSelection(
      double[][] weights, double penalty, boolean normalized, Function<Pool, double[][]> scale) {
    extremes = new Extremes(scale);
    lines = new ReferenceLines(weights);
    penalties =
        Arrays.stream(weights)
            .mapToDouble(weight -> normalized && isAxis(weight) ? AXIS_PENALTY : penalty)
            .toArray();
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int[] considered = fronts.before(fronts.lastNeeded(count) + 1);
    ReferenceLines.Place[] places =
        lines.place(extremes.normalize(pool.subset(considered), pool.subset(fronts.front(0))));
    double[] costs = new double[places.length];
    Arrays.setAll(costs, i -> places[i].along() + penalties[places[i].line()] * places[i].across());
    int[] seen = new int[lines.count()];
    double[] levels = new double[places.length];
    for (int i : Order.ascending(costs)) {
      // The fraction orders a level at random.
      levels[i] = seen[places[i].line()]++ + random.nextDouble() / 2;
    }
    return Order.pick(considered, Order.ascending(levels), count);
  }

  private static boolean isAxis(double[] weight) {
    return Arrays.stream(weight).filter(component -> component > 0).count() == 1;
  }
}

package org.jmetalstm.internal.baseline.selection;

import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.selection.Pool;

/** The quirk {@code RAW_KNEE_PLANE}, in place of {@link Knees}. */
public final class RawPlaneKnees implements KneeFinder {
  private final Knees knees;

  public RawPlaneKnees(double targetShare) {
    knees = new Knees(targetShare);
  }

  @Override
  public Ranking rank(Pool front) {
    double[] heights = Knees.heights(front.objectives());
    Ranking ranking = knees.rank(front.withinOwnRange(), heights);
    int[] order = ranking.order();
    // The last knee takes its place among the others.
    int last = ranking.knees() - 1;
    for (int i = last; i + 1 < order.length && heights[order[i + 1]] < heights[order[i]]; i++) {
      ArrayUtils.swap(order, i, i + 1);
    }
    return new Ranking(order, last);
  }
}

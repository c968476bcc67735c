package org.jmetalstm.internal.baseline.moead;

import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.moead.Incumbents;
import org.jmetalstm.internal.moead.Replacement;

/**
 * {@link NeighborhoodReplacement} by the inverted PBI function, d1 - θ d2, which is measured from
 * the population's worst values and maximised.
 */
public final class InvertedPbiReplacement implements Replacement {
  private final Decomposition<?> state;
  private final double penalty;
  private final double[] nadir;
  private final double[] childPoint;
  private final double[] incumbentPoint;
  private int version = -1;

  public InvertedPbiReplacement(Decomposition<?> state, double penalty) {
    this.state = state;
    this.penalty = penalty;
    nadir = new double[state.subproblems().objectives()];
    childPoint = new double[nadir.length];
    incumbentPoint = new double[nadir.length];
  }

  @Override
  public int choose(
      Member<?> child, Incumbents<?> incumbents, int parent, boolean local, int[] chosen) {
    Normalizer normalizer = state.costNormalizer();
    if (version != normalizer.version()) {
      version = normalizer.version();
      normalizer.scale(normalizer.worst(state.population().members()), nadir);
    }
    normalizer.scale(child, childPoint);
    int count = 0;
    for (int neighbor : state.subproblems().neighborhood(parent)) {
      Member<?> incumbent = state.population().member(neighbor);
      double[] direction = state.subproblems().directions().point(neighbor);
      if (child.violation() == incumbent.violation()
          ? value(childPoint, direction)
              > value(normalizer.scale(incumbent, incumbentPoint), direction)
          : child.violation() < incumbent.violation()) {
        chosen[count++] = neighbor;
      }
    }
    if (count > 0) {
      // The population is about to change, and its worst values may.
      version = -1;
    }
    return count;
  }

  /** d1 keeps its sign, so that a point beyond the nadir gains nothing by being far from it. */
  private double value(double[] point, double[] direction) {
    double along = 0;
    for (int k = 0; k < point.length; k++) {
      along += (nadir[k] - point[k]) * direction[k];
    }
    double across = 0;
    for (int k = 0; k < point.length; k++) {
      double offset = nadir[k] - point[k] - along * direction[k];
      across += offset * offset;
    }
    return along - (penalty == 0 ? 0 : penalty * Math.sqrt(across));
  }
}

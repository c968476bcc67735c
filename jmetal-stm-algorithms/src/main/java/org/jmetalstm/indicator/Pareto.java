package org.jmetalstm.indicator;

import org.jmetalstm.internal.engine.Feasibility;
import org.jmetalstm.internal.ranking.Fronts;
import org.uma.jmetal.solution.Solution;

/** Feasibility and dominance, as every run of this library sees them. */
public final class Pareto {
  private Pareto() {}

  /**
   * A solution's total constraint violation, 0 if it is feasible. A total that the problem stored
   * through jMetal's {@code ConstraintHandling} counts in place of the negative constraint values.
   */
  public static double violation(Solution<?> solution) {
    return Feasibility.violation(solution);
  }

  /** The indices of the points that no other dominates, ascending. Of equal points, the first. */
  public static int[] nonDominated(double[][] points) {
    return Fronts.distinctBest(points);
  }
}

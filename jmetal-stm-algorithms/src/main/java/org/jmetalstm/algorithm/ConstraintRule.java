package org.jmetalstm.algorithm;

/**
 * How the search treats constraints. The result holds infeasible solutions only if it has no other.
 */
public enum ConstraintRule {
  /**
   * The smaller violation always wins. A generational selection sees only feasible candidates, and
   * while those are fewer than N, the N least violating survive. Once a solution is feasible,
   * infeasible ones no longer count for the ideal and nadir points.
   */
  FEASIBILITY_FIRST,

  /**
   * Feasibility comes first until the search stalls. If that is in the first half of the budget, a
   * copy of the population ignores the constraints for a while, which carries it across infeasible
   * bands. Its tolerated violation then shrinks, which keeps it spread along a narrow feasible
   * region. At 80% of the budget the better population goes on.
   */
  PUSH_AND_PULL
}

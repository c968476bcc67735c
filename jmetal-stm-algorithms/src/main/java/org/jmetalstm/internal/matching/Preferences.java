package org.jmetalstm.internal.matching;

import java.util.Arrays;

/**
 * How subproblems and solutions rank each other. Lower values are preferred, and equal values are
 * ranked by index, so that every list is strict.
 */
public interface Preferences {
  /** The number of subproblems, N. */
  int subproblemCount();

  /** The number of solutions, Q. */
  int solutionCount();

  /** The subproblem's opinion of the solution, Δ_P. */
  double cost(int subproblem, int solution);

  /**
   * The solution's opinion of the subproblem: any finite value, not negative, that orders like Δ_X.
   */
  double remoteness(int solution, int subproblem);

  /** What a solution costs the first {@code length} subproblems on its short list. */
  default double[] listCosts(int solution, int[] list, int length) {
    return Arrays.stream(list, 0, length)
        .mapToDouble(subproblem -> cost(subproblem, solution))
        .toArray();
  }

  /** A guess at the cost of the subproblem's final partner. It affects speed only. */
  default double expectedCost(int subproblem) {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether {@link #narrow} and {@link #keepCheaper} are of any use. */
  default boolean indexed() {
    return false;
  }

  /** Copies a bit set of solutions, less some that cost the subproblem more than the bound. */
  default void narrow(int subproblem, double bound, long[] among, long[] into) {
    System.arraycopy(among, 0, into, 0, among.length);
  }

  /** Copies a bit set of solutions, less all that cost the bound or more, and perhaps others. */
  default void keepCheaper(int subproblem, double bound, long[] among, long[] into) {
    Arrays.fill(into, 0);
  }

  /** Equal for two solutions only if they are copies of one. It affects speed only. */
  default Object identity(int solution) {
    return solution;
  }

  /** The preferences between any subproblem and these solutions, a row at a time. */
  default Rows rows(int[] solutions) {
    return (subproblem, costs, remoteness) -> {
      Arrays.setAll(costs, i -> cost(subproblem, solutions[i]));
      Arrays.setAll(remoteness, i -> remoteness(solutions[i], subproblem));
    };
  }

  /** Writes {@link #cost} and {@link #remoteness} for each of some solutions. */
  @FunctionalInterface
  interface Rows {
    void fill(int subproblem, double[] costs, double[] remoteness);
  }
}

package org.jmetalstm.internal.matching;

import java.util.Arrays;
import java.util.stream.IntStream;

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

  /** The solution's opinion of the subproblem: finite, not negative, and in the order of Δ_X. */
  double squaredDistance(int solution, int subproblem);

  /** A quicker way to search the costs. It changes no matching. */
  default CostIndex index() {
    return CostIndex.NONE;
  }

  /** A quicker way to scan the preferences for some solutions. It changes no matching. */
  default Rows rows(int[] solutions) {
    int[] columns = IntStream.range(0, solutions.length).toArray();
    return new Rows(
        columns,
        (subproblem, costs, distances) -> {
          Arrays.setAll(costs, i -> cost(subproblem, solutions[i]));
          Arrays.setAll(distances, i -> squaredDistance(solutions[i], subproblem));
        });
  }

  /**
   * The preferences as a table with a row for each subproblem.
   *
   * @param columns each solution's column, numbered as they first occur; copies may share one
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Rows(int[] columns, Filler filler) {}

  /** Writes {@link #cost} and {@link #squaredDistance} for each column. */
  @FunctionalInterface
  interface Filler {
    void fill(int subproblem, double[] costs, double[] distances);
  }
}

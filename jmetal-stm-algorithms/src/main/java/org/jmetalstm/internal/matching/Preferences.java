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

  /**
   * Keeps, of a part of a list, the solutions whose squared distance from the subproblem is within
   * their own entry in {@code limits}. Returns the part's new end.
   */
  default int keepWithin(double[] limits, int subproblem, int[] solutions, int from, int to) {
    int kept = from;
    for (int i = from; i < to; i++) {
      int solution = solutions[i];
      solutions[kept] = solution;
      double limit = limits[solution];
      kept +=
          limit == Double.POSITIVE_INFINITY || squaredDistance(solution, subproblem) <= limit
              ? 1
              : 0;
    }
    return kept;
  }

  /** Writes the cost of each solution in a part of a list, at the same position. */
  default void costs(int subproblem, int[] solutions, int from, int to, double[] costs) {
    for (int i = from; i < to; i++) {
      costs[i] = cost(subproblem, solutions[i]);
    }
  }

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

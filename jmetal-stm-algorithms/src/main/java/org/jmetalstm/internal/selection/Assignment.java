package org.jmetalstm.internal.selection;

import java.util.stream.IntStream;

/**
 * The N survivors: candidate {@code solutions[i]} is held by {@code subproblems[i]}, which ascend.
 *
 * @param listLengths each candidate's list length, r; empty where lists are complete
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assignment(int[] solutions, int[] subproblems, int[] listLengths) {
  /** Subproblem i holds {@code solutions[i]}. */
  public static Assignment oneEach(int[] solutions) {
    return oneEach(solutions, new int[0]);
  }

  static Assignment oneEach(int[] solutions, int[] listLengths) {
    return new Assignment(solutions, IntStream.range(0, solutions.length).toArray(), listLengths);
  }
}

package org.jmetalstm.decomposition;

import java.util.List;

/**
 * The solutions that a selection chooses from. There are at least as many as there are subproblems,
 * and constraints have been dealt with: none is more feasible than another.
 */
public interface Candidates {
  /** The number of candidates, Q. */
  int solutionCount();

  /** The number of subproblems, N. */
  int subproblemCount();

  /** A copy of a candidate's objective values. */
  double[] objectives(int solution);

  /** A copy of a subproblem's weight vector. */
  double[] weight(int subproblem);

  /** The value of the subproblem's scalarizing function, Δ_P; lower is better. */
  double cost(int subproblem, int solution);

  /** How far the candidate lies from the subproblem's direction, Δ_X; lower is closer. */
  double distance(int solution, int subproblem);

  /** The T subproblems with the nearest weights, B(i), nearest first. */
  default int[] neighbors(int subproblem) {
    throw new UnsupportedOperationException("These candidates are not the library's");
  }

  /** A candidate's variables, as jMetal's solution has them. They must not be changed. */
  default List<?> variables(int solution) {
    throw new UnsupportedOperationException("These candidates are not the library's");
  }
}

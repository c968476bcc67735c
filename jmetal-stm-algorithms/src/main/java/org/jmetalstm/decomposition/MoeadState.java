package org.jmetalstm.decomposition;

/**
 * The N subproblems and N members of a running MOEA/D, valid during the call that gets it. Not
 * meant to be implemented by users.
 */
public interface MoeadState {
  /** N. */
  int size();

  /** A copy of a subproblem's weight vector. */
  double[] weight(int subproblem);

  /** The T subproblems with the nearest weights, B(i), nearest first. */
  int[] neighbors(int subproblem);

  /** The member with this index. */
  Individual member(int index);

  /** The subproblem that holds a member: its own index, unless the matching is many-one. */
  int holder(int index);

  /** The objectives less the ideal point, divided as the {@link Normalization} says. */
  double[] normalized(Individual individual);

  /** The value of the subproblem's scalarizing function; lower is better. */
  double cost(int subproblem, Individual individual);

  /** The share of the budget that is used, from 0 to 1. */
  double progress();
}

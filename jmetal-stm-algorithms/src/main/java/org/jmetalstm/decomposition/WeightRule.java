package org.jmetalstm.decomposition;

import java.util.List;
import java.util.random.RandomGenerator;

/** Changes the weights of a MOEA/D as it runs. One is made for each run, so it may keep state. */
@FunctionalInterface
public interface WeightRule {
  /**
   * A subproblem for the search to go on with. Under Tchebycheff's function, the weight that aims
   * at an individual is {@link MoeadState#normalized}.
   *
   * @param weight none negative and not all zero; it is scaled to sum to one
   * @param solution any individual that the rule has been shown in this run
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Subproblem(double[] weight, Individual solution) {}

  /**
   * Is called after each generation. Returns N subproblems to replace the present ones, or an empty
   * list to keep those. After a change the neighbourhoods are found anew, and the library's own
   * resource allocation forgets the past.
   *
   * @param children those of that generation, whether they survived or not
   * @param random the run's generator; drawing from it keeps a seeded run repeatable
   */
  List<Subproblem> adapt(MoeadState state, List<Individual> children, RandomGenerator random);
}

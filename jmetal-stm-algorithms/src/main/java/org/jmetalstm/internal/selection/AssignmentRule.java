package org.jmetalstm.internal.selection;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.Proposals;
import org.jmetalstm.internal.matching.StableMatching;

/**
 * A MOEA/D's selection, which also says which subproblem holds each survivor. It chooses from at
 * least N equally feasible candidates. One serves one run.
 */
@FunctionalInterface
public interface AssignmentRule {
  Assignment select(CandidatePreferences pool, RunRandom random);

  /** How the candidates' distances are to be measured. */
  default DistanceMeasure measure() {
    return DistanceMeasure.DIRECTION;
  }

  /** MOEA/D-STM's selection: a stable matching with complete lists. */
  static AssignmentRule stableMatching() {
    return (pool, random) -> Assignment.oneEach(StableMatching.match(pool));
  }

  /** Each subproblem takes a different candidate at random. */
  static AssignmentRule random() {
    return (pool, random) ->
        Assignment.oneEach(
            Arrays.copyOf(random.permutation(pool.solutionCount()), pool.subproblemCount()));
  }

  /** Each subproblem takes its best candidate, whoever else does. */
  static AssignmentRule greedy() {
    return (pool, random) ->
        Assignment.oneEach(
            IntStream.range(0, pool.subproblemCount())
                .map(new Proposals(pool)::cheapest)
                .toArray());
  }

  /** A selection of the user's: subproblem i holds its survivor i. */
  static AssignmentRule of(EnvironmentalSelection selection, DoubleSupplier progress) {
    return (pool, random) -> {
      int size = pool.subproblemCount();
      var generation =
          new CurrentGeneration(pool.candidates(), size, progress.getAsDouble(), () -> pool);
      return Assignment.oneEach(generation.survivors(selection, size, size, random));
    };
  }
}

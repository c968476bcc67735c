package org.jmetalstm.internal.engine;

import java.util.List;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.internal.ResolvedSettings;
import org.uma.jmetal.solution.Solution;

/**
 * An algorithm that is ready to run: its checked settings, and how to make its parts anew.
 *
 * @param scaleBlind whether it compares raw objectives without the user having asked for that
 */
public record Assembly<S extends Solution<?>>(
    RunConfiguration<S> configuration,
    ResolvedSettings resolved,
    boolean scaleBlind,
    Search.Factory<S> search) {
  /** Makes a run's parts, under its rule for constraints. */
  public Search<S> start(Run<S> run, List<Member<S>> members) {
    return configuration.constraintRule() == ConstraintRule.PUSH_AND_PULL
        ? new PushAndPull<>(run, members, search)
        : search.start(run, members, false);
  }
}

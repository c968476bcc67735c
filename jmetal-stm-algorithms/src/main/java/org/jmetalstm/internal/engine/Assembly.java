package org.jmetalstm.internal.engine;

import java.util.List;
import java.util.function.BiFunction;
import org.uma.jmetal.solution.Solution;

/**
 * An algorithm that is ready to run: its checked settings, and how to make its parts anew.
 *
 * @param scaleBlind whether it compares raw objectives without the user having asked for that
 */
public record Assembly<S extends Solution<?>>(
    RunConfiguration<S> configuration,
    boolean scaleBlind,
    BiFunction<Run<S>, List<Member<S>>, Search<S>> search) {}

package org.jmetalstm.internal.settings;

import java.util.function.Supplier;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.solution.Solution;

/**
 * The checked settings of a decomposition algorithm.
 *
 * @param subproblems makes the weights and neighbourhoods, which is left until the run starts
 * @param localProbability δ
 */
public record DecompositionSettings<S extends Solution<?>>(
    RunConfiguration<S> run,
    Supplier<Subproblems> subproblems,
    Variation<S> variation,
    double localProbability) {}

package org.jmetalstm.internal.settings;

import java.util.List;
import java.util.function.Supplier;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.solution.Solution;

/**
 * The checked settings of a decomposition algorithm.
 *
 * @param subproblems makes the weights and neighbourhoods, which is left until the run starts
 * @param operators the variation alone, or a mix in its place
 * @param localProbability δ
 */
public record DecompositionSettings<S extends Solution<?>>(
    RunConfiguration<S> run,
    Supplier<Subproblems> subproblems,
    Variation<S> variation,
    List<? extends Operator<S>> operators,
    double localProbability) {}

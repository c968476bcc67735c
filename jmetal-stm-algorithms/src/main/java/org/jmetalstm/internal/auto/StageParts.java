package org.jmetalstm.internal.auto;

import java.util.List;
import java.util.function.Function;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.surrogate.Coordinates;
import org.jmetalstm.internal.variation.Operator;
import org.jspecify.annotations.Nullable;

/**
 * What every stage of a {@link StagedMoead} is made from.
 *
 * @param normalization null for intercepts, and for the front's range once the weights follow it
 * @param growing whether the population starts small
 * @param adaptiveWeights whether the later stages aim at the archive's best points
 * @param modelled null for a run without a model
 * @param scanned null for a run without an {@link AxisScan}
 * @param climbing whether all stages but the last are local searches on weighted sums
 * @param effort the evaluations of the budget for each subproblem of the first stage
 * @param variedDensity whether the search starts with bit strings from nearly empty to nearly full
 */
record StageParts<S>(
    List<? extends Operator<S>> operators,
    Function<Decomposition<?>, Allocation> allocation,
    Function<Subproblems, ListLengths> lists,
    @Nullable Normalization normalization,
    boolean growing,
    boolean adaptiveWeights,
    @Nullable Coordinates modelled,
    @Nullable Coordinates scanned,
    boolean climbing,
    double effort,
    boolean variedDensity) {}

package org.jmetalstm.internal.moead;

import java.util.List;
import java.util.function.Function;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.variation.Operator;
import org.jspecify.annotations.Nullable;

/**
 * What every stage of a {@link StagedMoead} is made from.
 *
 * @param normalization null for intercepts, and for the front's range once the weights follow it
 * @param growing whether the population starts small
 * @param adaptiveWeights whether the later stages aim at the archive's best points
 */
public record StageParts<S>(
    List<? extends Operator<S>> operators,
    Function<Decomposition<?>, Allocation> allocation,
    Function<Subproblems, ListLengths> lists,
    @Nullable Normalization normalization,
    boolean growing,
    boolean adaptiveWeights) {}

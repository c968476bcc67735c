package org.jmetalstm.algorithm;

import java.util.Objects;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.AllocationRule;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.MatingRule;
import org.jmetalstm.decomposition.SurvivalRule;
import org.jmetalstm.decomposition.WeightRule;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.variation.Mating;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * The settings of the MOEA/D family, whose members are one loop with different parts. Each part can
 * be replaced on its own.
 *
 * @param <S> the solution type
 * @param <A> the algorithm
 * @param <B> the concrete builder
 */
public abstract class MoeadBuilder<
        S extends Solution<?>, A extends Optimizer<S>, B extends MoeadBuilder<S, A, B>>
    extends DecompositionBuilder<S, A, B> {

  /** For this library's own algorithms. */
  protected MoeadBuilder(Problem<S> problem, ResourceAllocation published) {
    super(problem);
    settings.possibleQuirks.add(Quirk.FIRST_WEIGHTS_BREED);
    setResourceAllocation(published);
    setMateSelection(MateSelection.UNIFORM);
    settings.report("adaptive-operators", () -> settings.adaptiveOperators);
  }

  /** Replaces the paper's choice of who breeds. */
  public final B setResourceAllocation(ResourceAllocation allocation) {
    Objects.requireNonNull(allocation, "resourceAllocation").putInto(settings);
    settings.allocationRule = null;
    return self();
  }

  /**
   * Replaces that choice by a rule of your own.
   *
   * @param rule called once for each run
   */
  public final B setAllocationRule(Supplier<? extends AllocationRule> rule) {
    setResourceAllocation(ResourceAllocation.all());
    settings.allocationRule = Objects.requireNonNull(rule, "rule");
    settings.report("allocation", () -> Resolution.OWN);
    return self();
  }

  /** Replaces the paper's crossover and mutation by the adaptive mix of {@link MoeadAuto}. */
  public final B setAdaptiveOperators(boolean adaptive) {
    settings.adaptiveOperators = adaptive;
    return self();
  }

  /** Replaces the paper's way of drawing mates. */
  public final B setMateSelection(MateSelection mateSelection) {
    Objects.requireNonNull(mateSelection, "mateSelection");
    settings.mating = mateSelection == MateSelection.RANKED ? Mating.RANKED : Mating.UNIFORM;
    settings.matingRule = null;
    settings.report("mating", () -> mateSelection);
    return self();
  }

  /**
   * Replaces that way by a rule of your own.
   *
   * @param rule called once for each run
   */
  public final B setMatingRule(Supplier<? extends MatingRule> rule) {
    settings.matingRule = Objects.requireNonNull(rule, "rule");
    settings.report("mating", () -> Resolution.OWN);
    return self();
  }

  /**
   * Lets a rule change the weights after each generation. It cannot go with {@link
   * ConstraintRule#PUSH_AND_PULL}, whose two populations it could not tell apart.
   *
   * @param rule called once for each run
   */
  public final B setWeightRule(Supplier<? extends WeightRule> rule) {
    settings.weightRule = Objects.requireNonNull(rule, "rule");
    return self();
  }

  /**
   * Replaces the paper's selection. It must return one survivor for each subproblem, in their
   * order. A steady-state algorithm becomes generational.
   *
   * @param selection called once for each run
   */
  public final B setSelection(Supplier<? extends EnvironmentalSelection> selection) {
    settings.selection = Objects.requireNonNull(selection, "selection");
    return self();
  }

  /** As {@link #setSelection}, with one rule for all runs. */
  public final B setSurvivalRule(SurvivalRule survivalRule) {
    EnvironmentalSelection selection = Objects.requireNonNull(survivalRule, "survivalRule")::select;
    return setSelection(() -> selection);
  }
}

package org.jmetalstm.algorithm;

import java.util.Objects;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.SurvivalRule;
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
    settings.report("mating", () -> mateSelection);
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

package org.jmetalstm.algorithm;

import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.moead.Replacement;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-IRA: {@link MoeadGra} that also favours subproblems with few solutions around them, and
 * prefers near neighbours as mates. The paper's ablations are other values of {@link
 * MoeadBuilder#setResourceAllocation} and {@link MoeadBuilder#setMateSelection}.
 *
 * <p>Where the paper is silent or misprinted:
 *
 * <ul>
 *   <li>A drawn neighbour is accepted with the probability of Equation 9, 0.05 + 0.95 (1 - 1 / (1 +
 *       0.05 exp(-20 (i/T - 0.7)))). The paper's prose has the test backwards, against its own
 *       figure.
 *   <li>If no subproblem is drawn in a generation, one is taken at random, as in {@link MoeadGra}.
 *       A run with β near 0 might otherwise never end.
 * </ul>
 *
 * <p>Q. Lin, G. Jin, Y. Ma, K.-C. Wong, C. A. Coello Coello, J. Li, J. Chen and J. Zhang, "A
 * Diversity-Enhanced Resource Allocation Strategy for Decomposition-Based Multiobjective
 * Evolutionary Algorithm", IEEE Trans. Cybernetics 48(8), 2018.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadIra<S extends Solution<?>> extends Optimizer<S> {
  private MoeadIra(Assembly<S> assembly) {
    super("MOEA/D-IRA", "MOEA/D with diversity-enhanced resource allocation", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadIra}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadIra<S>, Builder<S>> {
    private final Setting<Integer> replacementRange =
        settings
            .<Integer>declareDerived("replacement-range", () -> Validation.populationSize(settings))
            .unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.ira());
      setNeighborhoodSelectionProbability(0.8);
      setMateSelection(MateSelection.RANKED);
    }

    /**
     * A child competes only for this many subproblems, those nearest to it. By default for all; the
     * paper has 2 on the MOP problems.
     */
    public Builder<S> setReplacementRange(int replacementRange) {
      this.replacementRange.set(replacementRange);
      return this;
    }

    @Override
    public MoeadIra<S> build() {
      int range = replacementRange.get();
      Require.atLeast("replacementRange", range, 1);
      return new MoeadIra<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .steadyState(
                  state ->
                      range < state.subproblems().count()
                          ? Replacement.mostImprovedNearby(state, range)
                          : Replacement.mostImproved()));
    }
  }
}

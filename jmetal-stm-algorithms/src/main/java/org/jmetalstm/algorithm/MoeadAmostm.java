package org.jmetalstm.algorithm;

import java.util.function.Function;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.selection.ManyOneSelection;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-AMOSTM: a many-one matching on the short lists of {@link MoeadAoostm}. A subproblem may
 * hold several solutions or none, which suits fronts that do not fill the simplex.
 *
 * <p>The readings of {@link MoeadAoostm} hold here too, and these:
 *
 * <ul>
 *   <li>A subproblem may hold no solution, so the tournament for breeding is over members, by their
 *       subproblem's utility, and forces none.
 *   <li>Algorithm 5 lacks the line in which a matched solution leaves the unmatched set.
 * </ul>
 *
 * <p>M. Wu, K. Li, S. Kwong, Y. Zhou and Q. Zhang, "Matching-Based Selection With Incomplete Lists
 * for Decomposition Multiobjective Optimization", IEEE Trans. Evolutionary Computation 21(4), 2017.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadAmostm<S extends Solution<?>> extends Optimizer<S> {
  private MoeadAmostm(Assembly<S> assembly) {
    super("MOEA/D-AMOSTM", "MOEA/D with adaptive many-one stable matching", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadAmostm}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadAmostm<S>, Builder<S>> {
    private final Setting<Integer> listLength =
        settings.<Integer>declareDerived("list-length", null).unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.draWithoutAxes());
    }

    /** Gives every list the length r instead of adapting it: the paper's MOEA/D-AMOSTM-v. */
    public Builder<S> setListLength(int listLength) {
      this.listLength.set(listLength);
      return this;
    }

    @Override
    public MoeadAmostm<S> build() {
      Function<Subproblems, ListLengths> lists = ListLengths.fixedOrAdaptive(listLength.given());
      return new MoeadAmostm<>(
          MoeadAssembly.forMatching(settings)
              .generational(
                  (subproblems, progress) -> new ManyOneSelection(lists.apply(subproblems))));
    }
  }
}

package org.jmetalstm.algorithm;

import java.util.function.Function;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.selection.TwoLevelSelection;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-STM2L: {@link MoeadAoostm} with one length for every list, which its paper calls
 * MOEA/D-AOOSTM-v.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadStm2l<S extends Solution<?>> extends Optimizer<S> {
  private MoeadStm2l(Assembly<S> assembly) {
    super(
        "MOEA/D-STM2L", "MOEA/D with two-level stable matching on lists of fixed length", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadStm2l}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadStm2l<S>, Builder<S>> {
    private final Setting<Integer> listLength =
        settings.declare("list-length", 8).unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.dra());
    }

    /**
     * r, the number of subproblems that a solution accepts. By default 8, the paper's for UF; it
     * has 4 for MOP.
     */
    public Builder<S> setListLength(int listLength) {
      this.listLength.set(listLength);
      return this;
    }

    @Override
    public MoeadStm2l<S> build() {
      Function<Subproblems, ListLengths> lists = ListLengths.fixedOrAdaptive(listLength.get());
      return new MoeadStm2l<>(
          MoeadAssembly.forMatching(settings)
              .generational(
                  (subproblems, progress) -> new TwoLevelSelection(lists.apply(subproblems))));
    }
  }
}

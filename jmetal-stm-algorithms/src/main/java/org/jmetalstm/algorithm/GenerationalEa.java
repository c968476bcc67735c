package org.jmetalstm.algorithm;

import java.util.Objects;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.generational.GenerationalAssembly;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * A generational algorithm around a selection of your own. Each generation breeds N children by SBX
 * and polynomial mutation, and the selection chooses from them and their parents. It also sees the
 * initial population. Objectives are not normalised unless that is set.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class GenerationalEa<S extends Solution<?>> extends Optimizer<S> {
  private GenerationalEa(String name, Assembly<S> assembly) {
    super(name, "Generational evolutionary algorithm", assembly);
  }

  /** The supplier is called once for each run. */
  public static <S extends Solution<?>> Builder<S> builder(
      String name, Problem<S> problem, Supplier<? extends EnvironmentalSelection> selection) {
    return new Builder<>(name, problem, selection);
  }

  /**
   * Builds a {@link GenerationalEa}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends WeightedBuilder<S, GenerationalEa<S>, Builder<S>> {
    private final String name;
    private final Supplier<? extends EnvironmentalSelection> selection;

    private Builder(
        String name, Problem<S> problem, Supplier<? extends EnvironmentalSelection> selection) {
      super(problem);
      this.name = Objects.requireNonNull(name, "name");
      this.selection = Objects.requireNonNull(selection, "selection");
    }

    @Override
    public GenerationalEa<S> build() {
      return new GenerationalEa<>(name, GenerationalAssembly.around(settings, selection));
    }
  }
}

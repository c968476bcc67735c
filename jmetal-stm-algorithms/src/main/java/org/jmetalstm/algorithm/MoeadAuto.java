package org.jmetalstm.algorithm;

import java.util.Objects;
import org.jmetalstm.internal.auto.AutoAssembly;
import org.jmetalstm.internal.engine.Assembly;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-Auto: the algorithm to try first on a problem of your own. It is this library's
 * composition, and no paper's. From the papers it takes the adaptive stable matching of {@link
 * MoeadAoostm}, normalisation and resource allocation. It adds operators that are chosen by their
 * success, a population that starts small, weights that follow the front, {@link
 * ConstraintRule#PUSH_AND_PULL} and {@link ResultKind#ARCHIVE}.
 *
 * <pre>{@code
 * var algorithm = MoeadAuto.builder(problem).setMaxEvaluations(25_000).build();
 * algorithm.run();
 * List<DoubleSolution> front = algorithm.result();
 * }</pre>
 *
 * <p>The result holds at most N solutions. The run plans by its budget, so give it one that it can
 * use up, or else only a time limit or a stop condition. With a stop condition alone it ends after
 * 100 times the usual budget at the latest. A crossover or a mutation that is set takes the place
 * of the adaptive operators.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadAuto<S extends Solution<?>> extends Optimizer<S> {
  private MoeadAuto(Assembly<S> assembly) {
    super("MOEA/D-Auto", "MOEA/D that adapts its operators, population and weights", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadAuto}. Its own setters each switch a part on or off.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends OptimizerBuilder<S, MoeadAuto<S>, Builder<S>> {
    private final AutoAssembly<S> parts = new AutoAssembly<>(settings);

    private Builder(Problem<S> problem) {
      super(problem);
      setResult(ResultKind.ARCHIVE);
      // In a small population, forced axes would be nearly all that breed.
      setResourceAllocation(ResourceAllocation.draWithoutAxes());
    }

    /** If false, real variables are bred by SBX and polynomial mutation alone. */
    public Builder<S> setAdaptiveOperators(boolean adaptive) {
      parts.adaptiveOperators.set(adaptive);
      return this;
    }

    /** If false, there are N subproblems from the start. */
    public Builder<S> setGrowingPopulation(boolean growing) {
      parts.growing.set(growing);
      return this;
    }

    /** If false, the weights stay evenly spread, and the search does not go on from the archive. */
    public Builder<S> setAdaptiveWeights(boolean adaptive) {
      parts.adaptiveWeights.set(adaptive);
      return this;
    }

    /**
     * Whether a model of the objectives and constraints chooses most of what is evaluated, which
     * takes a few milliseconds each time. By default it does for budgets below 2,000, and for the
     * first 1,000 evaluations of a run without a budget. It cannot model permutations, and is off
     * by default beyond 100 variables or with operators of your own.
     */
    public Builder<S> setModel(boolean model) {
      parts.model.set(model);
      return this;
    }

    /**
     * Whether most of the run is a local search on a few weighted sums. By default it is beyond 50
     * real variables, 20 bits or integers, or a permutation of 15.
     */
    public Builder<S> setLocalSearch(boolean localSearch) {
      parts.localSearch.set(localSearch);
      return this;
    }

    /**
     * Whether it looks along single real variables for a way past local fronts. Where they show
     * none, that costs about 30 evaluations, and at most a few for each variable. By default it
     * does if the budget is too large for the model and has 100 evaluations for each such variable,
     * unless a crossover or a mutation is set.
     */
    public Builder<S> setAxisScan(boolean axisScan) {
      parts.axisScan.set(axisScan);
      return this;
    }

    /** Gives every preference list this length instead of adapting it. */
    public Builder<S> setListLength(int listLength) {
      parts.listLength.set(listLength);
      return this;
    }

    /** By default a fifth breed, chosen by their recent improvement. */
    public Builder<S> setResourceAllocation(ResourceAllocation allocation) {
      Objects.requireNonNull(allocation, "resourceAllocation").putInto(settings);
      return this;
    }

    @Override
    public MoeadAuto<S> build() {
      return new MoeadAuto<>(parts.assemble());
    }
  }
}

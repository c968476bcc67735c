package org.jmetalstm.algorithm;

import java.util.Objects;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.decomposition.Pbi;
import org.jmetalstm.internal.decomposition.Tchebycheff;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Validation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * The settings of the algorithms that split a problem into one subproblem per weight vector.
 *
 * @param <S> the solution type
 * @param <A> the algorithm
 * @param <B> the concrete builder
 */
public abstract class DecompositionBuilder<
        S extends Solution<?>, A extends Optimizer<S>, B extends DecompositionBuilder<S, A, B>>
    extends WeightedBuilder<S, A, B> {

  /** For this library's own algorithms. */
  protected DecompositionBuilder(Problem<S> problem) {
    super(problem);
    settings.report("neighborhood-size", () -> Validation.neighborhoodSize(settings));
    settings.report("neighborhood-probability", () -> settings.neighborhoodSelectionProbability);
    settings.report("scalarizing", () -> nameOf(settings.scalarizingFunction));
    settings.report(
        "penalty", () -> settings.scalarizingFunction instanceof Pbi pbi ? pbi.penalty() : null);
  }

  /** T, the number of subproblems in a neighbourhood. By default 20, or N if that is less. */
  public final B setNeighborhoodSize(int neighborhoodSize) {
    settings.neighborhoodSize = neighborhoodSize;
    return self();
  }

  /**
   * δ, the probability that mates come from the neighbourhood. By default 0.9; 0.8 in GRA and IRA.
   */
  public final B setNeighborhoodSelectionProbability(double probability) {
    settings.neighborhoodSelectionProbability = probability;
    return self();
  }

  /** By default Tchebycheff, unless the algorithm's description names another. */
  public final B setScalarizingFunction(ScalarizingFunction function) {
    settings.scalarizingFunction = Objects.requireNonNull(function, "scalarizingFunction");
    return self();
  }

  private static String nameOf(ScalarizingFunction function) {
    if (function instanceof Pbi) {
      return "pbi";
    }
    return function instanceof Tchebycheff ? "tchebycheff" : Resolution.OWN;
  }
}

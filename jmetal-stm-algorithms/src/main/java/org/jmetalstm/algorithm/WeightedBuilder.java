package org.jmetalstm.algorithm;

import java.util.Arrays;
import java.util.Objects;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.settings.Validation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * The settings of the algorithms that have one weight vector per member.
 *
 * @param <S> the solution type
 * @param <A> the algorithm
 * @param <B> the concrete builder
 */
public abstract class WeightedBuilder<
        S extends Solution<?>, A extends Optimizer<S>, B extends WeightedBuilder<S, A, B>>
    extends OptimizerBuilder<S, A, B> {

  /** For this library's own algorithms. */
  protected WeightedBuilder(Problem<S> problem) {
    super(problem);
    settings.report("weight-design", () -> Validation.weightDesign(settings));
    settings.possibleQuirks.add(Quirk.PADDED_WEIGHTS);
  }

  /**
   * One vector per subproblem, which also sets the population size. Each is scaled to sum to one.
   * By default they come from {@link Weights#generate}.
   */
  public final B setWeights(double[][] weights) {
    settings.weights = Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new);
    return self();
  }

  /** How the weights are generated if none are set. By default {@link Weights.Design#LATTICE}. */
  public final B setWeightDesign(Weights.Design design) {
    settings.weightDesign = Objects.requireNonNull(design, "weightDesign");
    return self();
  }
}

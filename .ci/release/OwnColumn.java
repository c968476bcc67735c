import java.util.List;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A column as a user of the first release would write it. */
public final class OwnColumn implements AlgorithmFactory<DoubleSolution> {
  @Override
  public Algorithm<List<DoubleSolution>> create(
      Problem<DoubleSolution> problem, Settings settings) {
    var builder =
        new NSGAIIBuilder<>(
            problem, new SBXCrossover(1, 20), new PolynomialMutation(), settings.populationSize());
    return builder.setMaxEvaluations(settings.maxEvaluations()).build();
  }
}

package org.jmetalstm.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.DefaultOperators;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The same operator calls and evaluations on a fixed random population, with no selection. */
final class Floor {
  private final Problem<DoubleSolution> problem;
  private final Variation<DoubleSolution> variation;
  private final RunRandom random = new RunRandom(0);
  private final List<DoubleSolution> parents;

  /** Kept, so that the compiler cannot drop the work. */
  private final List<DoubleSolution> children;

  Floor(Problem<DoubleSolution> problem, int population, String crossover) {
    this.problem = problem;
    variation =
        DefaultOperators.variation(
            problem,
            null,
            null,
            RealCrossover.valueOf(crossover.toUpperCase(Locale.ROOT)),
            Boolean.getBoolean("stm.fastOperators"));
    parents =
        RandomScope.call(
            random, () -> Stream.generate(problem::createSolution).limit(population).toList());
    children = new ArrayList<>(parents);
  }

  double seconds(int evaluations) {
    return BenchmarkCommand.seconds(() -> RandomScope.call(random, () -> breed(evaluations)));
  }

  private List<DoubleSolution> breed(int evaluations) {
    for (int i = 0; i < evaluations; i++) {
      int first = random.nextInt(parents.size() - variation.mateCount());
      List<DoubleSolution> mates = parents.subList(first + 1, first + 1 + variation.mateCount());
      children.set(first, problem.evaluate(variation.child(parents.get(first), mates, random)));
    }
    return children;
  }
}

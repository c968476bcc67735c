package org.jmetalstm.benchmark.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.MoeaAd;
import org.jmetalstm.algorithm.MoeadAuto;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.algorithm.baseline.NsgaII;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** The algorithms that this project can run on the frozen set. */
enum Entrant {
  MOEAD_AUTO,
  NSGAII,
  MOEA_AD,
  CLIMBER,
  RANDOM;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The best of all feasible points that a run evaluates, whichever of them it keeps. */
  <S extends Solution<?>> double[][] front(Task<S> task, int budget, long seed) {
    List<double[]> feasible = new ArrayList<>();
    Consumer<S> listener =
        solution -> {
          if (Pareto.violation(solution) == 0) {
            feasible.add(solution.objectives().clone());
          }
        };
    Problem<S> problem = task.problem();
    // On other seeds, NSGA-II did better with a small population, and MOEA/AD only on reals.
    int small = task.kind() == Task.Kind.MIXED ? 20 : 28;
    int large = task.kind() == Task.Kind.MIXED || task.kind() == Task.Kind.REALS ? small : 100;
    Runnable run =
        switch (this) {
          case MOEAD_AUTO -> built(MoeadAuto.builder(problem), budget, seed, listener);
          case NSGAII ->
              built(equipped(NsgaII.builder(problem), task, small), budget, seed, listener);
          case MOEA_AD ->
              built(equipped(MoeaAd.builder(problem), task, large), budget, seed, listener);
          case CLIMBER -> () -> Climber.run(task, budget, listener);
          case RANDOM ->
              () ->
                  Stream.generate(problem::createSolution)
                      .limit(budget)
                      .map(problem::evaluate)
                      .forEach(listener);
        };
    return new SeededRandom(seed)
        .call(
            () -> {
              run.run();
              return best(feasible.toArray(double[][]::new));
            });
  }

  static double[][] best(double[][] points) {
    return points.length == 0
        ? points
        : Arrays.stream(Pareto.nonDominated(points))
            .mapToObj(i -> points[i])
            .toArray(double[][]::new);
  }

  private static <S extends Solution<?>> OptimizerBuilder<S, ?, ?> equipped(
      OptimizerBuilder<S, ?, ?> builder, Task<S> task, int population) {
    builder.setFastOperators(true).setPopulationSize(population);
    var crossover = task.moves().crossover();
    var mutation = task.moves().mutation();
    if (crossover != null && mutation != null) {
      builder.setCrossover(crossover).setMutation(mutation);
    }
    return builder;
  }

  private static <S extends Solution<?>> Runnable built(
      OptimizerBuilder<S, ?, ?> builder, int budget, long seed, Consumer<S> listener) {
    return builder.setMaxEvaluations(budget).setSeed(seed).setEvaluationListener(listener).build();
  }
}

package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.experiments.internal.adapter.Conditions;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * How an id runs a class of jMetal's. The id's recipe builds a like algorithm of this library's,
 * which is never run: it checks the settings and fills in the defaults.
 *
 * @param parameters those of the recipe that jMetal's class has a place for
 * @param crossover the only one that the class can take, if it has any
 */
record Adapter(List<String> parameters, String crossover, boolean heedsConstraints, Maker maker) {
  /** Sets jMetal's class up. */
  @FunctionalInterface
  interface Maker {
    Algorithm<List<DoubleSolution>> make(Conditions run, Values values, AlgorithmSettings given);
  }

  /** Refuses what the like algorithm takes and jMetal's class does not. */
  void check(String id, Problem<?> problem, Optimizer<?> like) {
    require(problem instanceof DoubleProblem, id, "takes only problems of real variables");
    require(
        heedsConstraints || problem.numberOfConstraints() == 0,
        id,
        "would ignore the constraints of " + problem.name());
    require(
        crossover.equals(like.settings().get("crossover")),
        id,
        "has no crossover but " + crossover);
    require(
        like.maxEvaluations() >= 2L * like.populationSize(),
        id,
        "needs a budget of at least twice the population");
  }

  Algorithm<List<DoubleSolution>> make(
      Problem<?> problem, Optimizer<?> like, AlgorithmSettings given) {
    Values values = new Values(like.settings());
    return maker.make(
        new Conditions(
            (DoubleProblem) problem,
            like.populationSize(),
            like.maxEvaluations(),
            SharedOptions.crossover(values),
            SharedOptions.mutation(values, problem)),
        values,
        given);
  }

  private static void require(boolean holds, String id, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(id + " is jMetal's class, which " + fault);
    }
  }
}

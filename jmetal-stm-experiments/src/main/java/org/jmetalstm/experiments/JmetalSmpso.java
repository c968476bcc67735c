package org.jmetalstm.experiments;

import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/**
 * jMetal's own SMPSO with its defaults, as a column of a study. It is told of constraints, and does
 * as many whole iterations as fit the budget.
 */
public final class JmetalSmpso implements AlgorithmFactory<DoubleSolution> {
  /** For a study to call. */
  public JmetalSmpso() {}

  @Override
  public Algorithm<List<DoubleSolution>> create(
      Problem<DoubleSolution> problem, Settings settings) {
    int size = settings.populationSize();
    var dominance = new DominanceWithConstraintsComparator<DoubleSolution>();
    return new SMPSOBuilder((DoubleProblem) problem, new CrowdingDistanceArchive<>(size, dominance))
        .setSwarmSize(size)
        .setMaxIterations(settings.maxEvaluations() / size)
        .setDominanceComparator(dominance)
        .build();
  }
}

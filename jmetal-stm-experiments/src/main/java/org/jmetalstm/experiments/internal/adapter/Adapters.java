package org.jmetalstm.experiments.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD.FunctionType;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOABuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** The algorithms of jMetal's that need little more than to be set up. */
public final class Adapters {
  private Adapters() {}

  public static Algorithm<List<DoubleSolution>> smpso(Conditions run) {
    return smpso(run.problem(), run.population(), run.budget(), run.mutation());
  }

  /** It is told of constraints, which it ignores by default. */
  public static Algorithm<List<DoubleSolution>> smpso(
      DoubleProblem problem, int size, int budget, MutationOperator<DoubleSolution> mutation) {
    var dominance = new DominanceWithConstraintsComparator<DoubleSolution>();
    return new SMPSOBuilder(problem, new CrowdingDistanceArchive<>(size, dominance))
        .setSwarmSize(size)
        .setMaxIterations(budget / size)
        .setMutation(mutation)
        .setDominanceComparator(dominance)
        .build();
  }

  public static Algorithm<List<DoubleSolution>> smsEmoa(Conditions run) {
    return new SMSEMOABuilder<>(run.problem(), run.crossover(), run.mutation())
        .setPopulationSize(run.population())
        .setMaxEvaluations(run.budget())
        .setHypervolumeImplementation(new Contributions())
        .build();
  }

  /** jMetal's class fails on a generation in which every parent wins or loses against its child. */
  @SuppressWarnings("serial")
  public static Algorithm<List<DoubleSolution>> gde3(Conditions run) {
    if (run.population() < 4) {
      throw new IllegalArgumentException(
          "populationSize is " + run.population() + ", but GDE3 needs a parent and three others");
    }
    return new GDE3(
        run.problem(),
        run.population(),
        run.wholeGenerationsBudget(),
        new DifferentialEvolutionSelection(),
        (DifferentialEvolutionCrossover) run.crossover(),
        new SequentialSolutionListEvaluator<>()) {
      @Override
      protected List<DoubleSolution> replacement(
          List<DoubleSolution> parents, List<DoubleSolution> children) {
        List<DoubleSolution> winners = new ArrayList<>();
        for (int i = 0; i < parents.size(); i++) {
          int order = dominanceComparator.compare(parents.get(i), children.get(i));
          if (order == 0) {
            return super.replacement(parents, children);
          }
          winners.add(order < 0 ? parents.get(i) : children.get(i));
        }
        return winners;
      }
    };
  }

  /** It is given its weights, since jMetal's jars lack the files that it would read. */
  @SuppressWarnings("serial")
  public static Algorithm<List<DoubleSolution>> moead(
      Conditions run,
      double[][] weights,
      int neighbors,
      double localProbability,
      int replacements) {
    return new MOEAD(
        run.problem(),
        run.population(),
        run.population(),
        run.wholeGenerationsBudget(),
        run.mutation(),
        run.crossover(),
        FunctionType.TCHE,
        "",
        localProbability,
        replacements,
        neighbors) {
      @Override
      protected void initializeUniformWeight() {
        lambda = weights;
      }
    };
  }
}

package org.jmetalstm.experiments.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.multiobjective.agemoea.AGEMOEA;
import org.uma.jmetal.algorithm.multiobjective.agemoea.AGEMOEABuilder;
import org.uma.jmetal.algorithm.multiobjective.agemoea.util.AGEMOEAEnvironmentalSelection;
import org.uma.jmetal.algorithm.multiobjective.agemoeaii.util.AGEMOEA2EnvironmentalSelection;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * jMetal's AGE-MOEA and AGE-MOEA-II, with three faults mended. jMetal's classes refuse an odd
 * population, look for extreme points from the origin and not from the ideal point, and keep the
 * farthest solutions of a dominated front where the papers keep the nearest.
 */
@SuppressWarnings("serial")
public final class AgeMoea extends AGEMOEA<DoubleSolution> {
  private final IntFunction<AGEMOEAEnvironmentalSelection<DoubleSolution>> survival;

  private AgeMoea(
      Conditions run, IntFunction<AGEMOEAEnvironmentalSelection<DoubleSolution>> survival) {
    super(
        new AGEMOEABuilder<>(run.problem())
            .setPopulationSize(run.population())
            .setMaxIterations(run.generations())
            .setCrossoverOperator(run.crossover())
            .setMutationOperator(run.mutation()));
    this.survival = survival;
  }

  public static AgeMoea first(Conditions run) {
    return new AgeMoea(
        run,
        objectives ->
            new AGEMOEAEnvironmentalSelection<>(objectives) {
              @Override
              protected void assignConvergenceScore(List<DoubleSolution> front) {
                scoreByProximity(front, intercepts, P);
              }
            });
  }

  public static AgeMoea second(Conditions run) {
    return new AgeMoea(
        run,
        objectives ->
            new AGEMOEA2EnvironmentalSelection<>(objectives) {
              @Override
              protected void assignConvergenceScore(List<DoubleSolution> front) {
                scoreByProximity(front, intercepts, P);
              }
            });
  }

  /** Parents come in pairs, even for an odd population. */
  @Override
  protected List<DoubleSolution> selection(List<DoubleSolution> population) {
    List<DoubleSolution> parents = super.selection(population);
    if (parents.size() % 2 == 1) {
      parents.add(selectionOperator.execute(population));
    }
    return parents;
  }

  @Override
  @SuppressWarnings("unchecked") // jMetal returns a raw list of the candidates.
  protected List<DoubleSolution> replacement(
      List<DoubleSolution> parents, List<DoubleSolution> children) {
    List<DoubleSolution> candidates = new ArrayList<>(parents);
    candidates.addAll(children);
    int objectives = getProblem().numberOfObjectives();
    double[][] raw =
        candidates.stream().map(it -> it.objectives().clone()).toArray(double[][]::new);
    for (int k = 0; k < objectives; k++) {
      int objective = k;
      double ideal = Arrays.stream(raw).mapToDouble(point -> point[objective]).min().orElseThrow();
      candidates.forEach(candidate -> candidate.objectives()[objective] -= ideal);
    }
    try {
      return survival.apply(objectives).execute(candidates, maxPopulationSize);
    } finally {
      for (int i = 0; i < raw.length; i++) {
        System.arraycopy(raw[i], 0, candidates.get(i).objectives(), 0, objectives);
      }
    }
  }

  /** A higher score is better. A first front of few solutions gives no norm, which is then 0. */
  private static void scoreByProximity(
      List<DoubleSolution> front, @Nullable List<Double> intercepts, double norm) {
    double power = norm > 0 ? norm : 1;
    for (DoubleSolution solution : front) {
      double sum = 0;
      for (int k = 0; k < solution.objectives().length; k++) {
        double scale = intercepts != null && intercepts.get(k) > 0 ? intercepts.get(k) : 1;
        sum += Math.pow(solution.objectives()[k] / scale, power);
      }
      solution.attributes().put(AGEMOEAEnvironmentalSelection.getAttributeId(), -sum);
    }
  }
}

package com.example;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jmetalstm.algorithm.GenerationalEa;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * RVEA: each reference vector keeps the candidate near it with the least angle-penalised distance.
 *
 * <p>R. Cheng, Y. Jin, M. Olhofer and B. Sendhoff, "A Reference Vector Guided Evolutionary
 * Algorithm for Many-Objective Optimization", IEEE Trans. Evolutionary Computation 20(5), 2016.
 */
public class Rvea implements EnvironmentalSelection, AlgorithmFactory<DoubleSolution> {
  /** α, how late in the run the penalty grows. */
  private static final double PENALTY_RATE = 2;

  /** The vectors adapt to the objectives' ranges this often in a run, 1 / f_r. */
  private static final int ADAPTATIONS = 10;

  private double[][] vectors;
  private double[] anglesToNeighbor;
  private int period;

  @Override
  public Algorithm<List<DoubleSolution>> create(
      Problem<DoubleSolution> problem, Settings settings) {
    return GenerationalEa.builder("RVEA", problem, Rvea::new)
        .setWeights(settings.weights())
        .setMaxEvaluations(settings.maxEvaluations())
        .setSeed(settings.seed())
        .build();
  }

  @Override
  public int[] select(Generation generation, RandomGenerator random) {
    int objectives = generation.idealPoint().length;
    if (vectors == null) {
      adapt(generation, IntStream.range(0, objectives).mapToDouble(k -> 1).toArray());
    }
    double penalty = objectives * Math.pow(generation.progress(), PENALTY_RATE);
    int[] best = new int[vectors.length];
    double[] least = new double[vectors.length];
    Arrays.fill(best, -1);
    for (int candidate = 0; candidate < generation.solutionCount(); candidate++) {
      double[] point = generation.normalized(candidate);
      int vector = nearest(point, -1);
      double distance =
          (1 + penalty * angle(point, vectors[vector]) / anglesToNeighbor[vector]) * length(point);
      if (best[vector] < 0 || distance < least[vector]) {
        best[vector] = candidate;
        least[vector] = distance;
      }
    }
    int[] survivors = Arrays.stream(best).filter(candidate -> candidate >= 0).toArray();
    if ((int) (generation.progress() * ADAPTATIONS) > period) {
      period = (int) (generation.progress() * ADAPTATIONS);
      adapt(
          generation,
          IntStream.range(0, objectives)
              .mapToDouble(k -> range(generation, survivors, k))
              .toArray());
    }
    return survivors;
  }

  private void adapt(Generation generation, double[] ranges) {
    vectors = new double[generation.subproblemCount()][];
    for (int i = 0; i < vectors.length; i++) {
      double[] weight = generation.weight(i);
      Arrays.setAll(weight, k -> weight[k] * ranges[k]);
      vectors[i] = Arrays.stream(weight).map(w -> w / length(weight)).toArray();
    }
    anglesToNeighbor = new double[vectors.length];
    Arrays.setAll(anglesToNeighbor, i -> angle(vectors[i], vectors[nearest(vectors[i], i)]));
  }

  private int nearest(double[] point, int except) {
    return IntStream.range(0, vectors.length)
        .filter(i -> i != except)
        .reduce((a, b) -> dot(point, vectors[b]) > dot(point, vectors[a]) ? b : a)
        .orElseThrow();
  }

  private static double range(Generation generation, int[] survivors, int objective) {
    var values =
        Arrays.stream(survivors)
            .mapToDouble(i -> generation.objectives(i)[objective])
            .summaryStatistics();
    return Math.max(values.getMax() - values.getMin(), 1e-6);
  }

  private static double angle(double[] point, double[] unit) {
    return length(point) == 0 ? 0 : Math.acos(Math.min(1, dot(point, unit) / length(point)));
  }

  private static double length(double[] point) {
    return Math.sqrt(dot(point, point));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}

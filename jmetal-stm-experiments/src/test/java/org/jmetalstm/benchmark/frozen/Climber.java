package org.jmetalstm.benchmark.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.experiments.internal.statistics.Descriptive;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Hill climbing on 2m + 1 weighted sums of m objectives, which take turns and see each other's
 * trials. Feasibility comes first, and the length of a step follows the one-fifth rule.
 */
final class Climber {
  private static final int RANDOM_STARTS = 20;
  private static final double LEAST_WEIGHT = 0.03;

  private Climber() {}

  static <S extends Solution<?>> void run(Task<S> task, int budget, Consumer<? super S> listener) {
    Problem<S> problem = task.problem();
    List<S> starts =
        Stream.generate(problem::createSolution)
            .limit(RANDOM_STARTS)
            .map(problem::evaluate)
            .toList();
    starts.forEach(listener);
    double[][] weights = weights(starts, problem.numberOfObjectives());
    List<S> best = new ArrayList<>(Collections.nCopies(weights.length, starts.get(0)));
    starts.forEach(start -> offer(start, best, weights));
    double[] lengths = new double[weights.length];
    Arrays.fill(lengths, 0.2);
    for (int used = RANDOM_STARTS; used < budget; used++) {
      int turn = used % weights.length;
      S trial = Moves.copy(best.get(turn));
      task.moves().step().accept(trial, lengths[turn]);
      listener.accept(problem.evaluate(trial));
      boolean better = compare(trial, best.get(turn), weights[turn]) < 0;
      lengths[turn] = Math.max(1e-3, Math.min(1, lengths[turn] * Math.exp(better ? 0.2 : -0.05)));
      offer(trial, best, weights);
    }
  }

  /** Each objective counts in units of its median deviation among the starts. */
  private static double[][] weights(List<? extends Solution<?>> starts, int objectives) {
    double[][] weights = Weights.generate(objectives, 2 * objectives + 1);
    for (int k = 0; k < objectives; k++) {
      int objective = k;
      double[] values =
          starts.stream().mapToDouble(start -> start.objectives()[objective]).distinct().toArray();
      double median = Descriptive.median(values);
      double spread =
          Descriptive.median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
      for (double[] weight : weights) {
        weight[k] = Math.max(LEAST_WEIGHT, weight[k]) / (spread > 0 ? spread : 1);
      }
    }
    return weights;
  }

  private static <S extends Solution<?>> void offer(S trial, List<S> best, double[][] weights) {
    for (int i = 0; i < weights.length; i++) {
      if (compare(trial, best.get(i), weights[i]) <= 0) {
        best.set(i, trial);
      }
    }
  }

  private static int compare(Solution<?> first, Solution<?> second, double[] weight) {
    int byViolation = Double.compare(Pareto.violation(first), Pareto.violation(second));
    return byViolation != 0
        ? byViolation
        : Double.compare(
            Instance.dot(weight, first.objectives()), Instance.dot(weight, second.objectives()));
  }
}

package org.jmetalstm.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jmetalstm.algorithm.MoeaAd;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jmetalstm.problem.TrueFronts;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.WFGHypervolume;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * The exact hypervolume beside jMetal's, and the estimate on fronts of the papers' largest sizes.
 */
final class HypervolumeBenchmark {
  private static final Path ORACLES =
      Path.of("jmetal-stm-algorithms/src/test/resources/oracles/hypervolume");

  private static final int CALLS = 101;

  private HypervolumeBenchmark() {}

  static void print() {
    System.out.println(
        "| Points | Exact, s | jMetal's WFGHypervolume, s | Ratio |\n|---|--:|--:|--:|");
    exact("wfg4-m5");
    exact("wfg4-m8");
    System.out.println(
        "\n"
            + "| Front of MOEA/AD | Estimate, s | Error, % of value | Error, % of undominated"
            + " volume |\n"
            + "|---|--:|--:|--:|");
    for (String problem : List.of("DTLZ2", "DTLZ2Minus")) {
      estimate(problem, 10);
      estimate(problem, 15);
    }
    System.out.println();
  }

  private static void exact(String name) {
    double[][] front = PointFile.read(ORACLES.resolve(name + ".csv"), 0, warning -> {});
    int objectives = front[0].length;
    Hypervolume own = new Hypervolume(constant(objectives, 1.2));
    // jMetal's class measures against (1, ..., 1) whatever it is told.
    double[][] shrunk =
        Arrays.stream(front)
            .map(point -> Arrays.stream(point).map(f -> f / 1.2).toArray())
            .toArray(double[][]::new);
    WFGHypervolume peer = new WFGHypervolume(constant(objectives, 1));
    if (Math.abs(peer.compute(shrunk) * Math.pow(1.2, objectives) / own.compute(front) - 1)
        > 1e-9) {
      throw new IllegalStateException("the two hypervolumes of " + name + " differ");
    }
    double ownSeconds = warmSeconds(() -> own.compute(front), CALLS);
    double peerSeconds = warmSeconds(() -> peer.compute(shrunk), CALLS);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.4f | %.4f | %.1f |%n",
        name,
        ownSeconds,
        peerSeconds,
        peerSeconds / ownSeconds);
  }

  private static void estimate(String name, int objectives) {
    ProblemSize size = ProblemSize.DEFAULT.withObjectives(objectives);
    MoeaAd<DoubleSolution> algorithm =
        MoeaAd.builder(Problems.createDouble(name, size)).setSeed(1).build();
    algorithm.run();
    var range = TrueFronts.range(name, size).orElseThrow();
    double[][] front =
        algorithm.result().stream()
            .map(
                solution ->
                    IntStream.range(0, objectives)
                        .mapToDouble(
                            k ->
                                (solution.objectives()[k] - range.ideal()[k])
                                    / (range.nadir()[k] - range.ideal()[k]))
                        .toArray())
            .toArray(double[][]::new);
    Hypervolume hypervolume = new Hypervolume(constant(objectives, 2));
    Hypervolume.Measurement measured = hypervolume.measure(front);
    System.out.printf(
        Locale.ROOT,
        "| %s, m = %d, %d points | %.2f | %.2g | %.2g |%n",
        name,
        objectives,
        front.length,
        warmSeconds(() -> hypervolume.compute(front), 3),
        100 * measured.standardError() / measured.value(),
        100 * measured.standardError() / (Math.pow(2, objectives) - measured.value()));
  }

  /** The median, which leaves out the slow first calls. */
  private static double warmSeconds(Runnable work, int calls) {
    return BenchmarkCommand.median(
        IntStream.range(0, calls).mapToDouble(call -> BenchmarkCommand.seconds(work)).toArray());
  }

  static double[] constant(int length, double value) {
    return IntStream.range(0, length).mapToDouble(k -> value).toArray();
  }
}

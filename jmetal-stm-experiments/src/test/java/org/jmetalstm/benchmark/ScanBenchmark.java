package org.jmetalstm.benchmark;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.adversarial.ConvergenceCosts;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.PointSet;

/**
 * Shows that the scans over all subproblems are vectorised, by timing them with that turned off.
 */
public final class ScanBenchmark {
  private static final int OBJECTIVES = 10;
  private static final int SUBPROBLEMS = 276;
  private static final int CALLS = 5_000;
  private static final int BATCHES = 31;

  private ScanBenchmark() {}

  static void print() {
    double[] scalar = nanoseconds("-XX:-UseSuperWord");
    double[] vector = nanoseconds("-XX:+UseSuperWord");
    System.out.println("| Scan | Vectorised, ns | Not vectorised, ns | Ratio |\n|---|--:|--:|--:|");
    int row = 0;
    for (String name : scans().keySet()) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.0f | %.1f |%n",
          name,
          vector[row],
          scalar[row],
          scalar[row] / vector[row]);
      row++;
    }
    System.out.println();
  }

  public static void main(String[] arguments) {
    for (IntConsumer scan : scans().values()) {
      double[] seconds = new double[BATCHES];
      Arrays.setAll(
          seconds,
          batch ->
              BenchmarkCommand.seconds(
                  () -> IntStream.range(0, CALLS).forEach(i -> scan.accept(i % SUBPROBLEMS))));
      System.out.println(BenchmarkCommand.median(seconds) / CALLS * 1e9);
    }
  }

  private static double[] nanoseconds(String jvmOption) {
    return Fork.output(jvmOption, ScanBenchmark.class)
        .lines()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static Map<String, IntConsumer> scans() {
    Subproblems subproblems =
        new Subproblems(Weights.generate(OBJECTIVES, SUBPROBLEMS), 1, ScalarizingFunction.pbi(5));
    PointSet points = subproblems.directions();
    ConvergenceCosts convergence = new ConvergenceCosts(subproblems.weights());
    double[] values = new double[SUBPROBLEMS];
    Map<String, IntConsumer> scans = new LinkedHashMap<>();
    scans.put("Distances", i -> points.squaredDistances(points.point(i), values));
    scans.put("PBI", i -> subproblems.costs(i, points, values));
    scans.put("MOEA/AD's achievement function", i -> convergence.costs(points.point(i), values));
    return scans;
  }
}

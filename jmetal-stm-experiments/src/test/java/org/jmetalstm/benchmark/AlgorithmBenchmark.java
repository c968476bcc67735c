package org.jmetalstm.benchmark;

import java.util.List;
import java.util.Locale;

/** Times each contender in a JVM of its own, so that none inherits another's compiled code. */
final class AlgorithmBenchmark {
  private AlgorithmBenchmark() {}

  static void print(
      List<String> algorithms, List<String> cases, int repeats, boolean fastOperators) {
    System.out.println(
        "| Case | Algorithm | Seconds | x floor | First tenth | Last tenth | x peer |"
            + " Live heap, MB |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
    for (String setting : cases) {
      double peerFloors = Double.NaN;
      for (String id : algorithms) {
        // jMetal's MOEA/D classes take DE only.
        if (!id.startsWith("jmetal-moead") || setting.endsWith(":de")) {
          Timing timing = fork(id, setting, repeats, fastOperators);
          peerFloors = id.equals(algorithms.get(0)) ? timing.floors() : peerFloors;
          row(setting, id, timing, peerFloors);
        }
      }
    }
    System.out.println();
  }

  private static void row(String setting, String id, Timing timing, double peerFloors) {
    System.out.println(
        String.format(
                Locale.ROOT,
                "| %s | %s | %.2f | %.2f | %.2f | %.2f | %.2f | %.0f |",
                setting,
                id + (id.equals(Contender.JMETAL_STM) ? " (projected)" : ""),
                timing.seconds(),
                timing.floors(),
                timing.earlyFloors(),
                timing.lateFloors(),
                timing.floors() / peerFloors,
                timing.megabytes())
            .replace("NaN", ""));
  }

  private static Timing fork(String id, String setting, int repeats, boolean fastOperators) {
    return Timing.parse(
        Fork.output(
            "-Dstm.fastOperators=" + fastOperators,
            Contender.class,
            id,
            setting,
            String.valueOf(repeats)));
  }
}

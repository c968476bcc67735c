package org.jmetalstm.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Whole commands, from the start of Java to its end, by the release and by this version in turns.
 */
final class CommandBenchmark {
  private static final int REPEATS = 5;
  private static final List<String> RUNS =
      List.of(
          "--algorithm moead-stm --problem UF1 --evaluations 1000",
          "--algorithm moead-de --problem UF1 --population 600 --evaluations 1500000",
          "--algorithm moead-de --problem WFG4 --objectives 10 --population 275 --evaluations"
              + " 1000000");

  private CommandBenchmark() {}

  static void print() {
    try {
      Path release = ReleasedJar.folder();
      Path theirs = Files.createTempDirectory(Path.of("target"), "runs");
      Path ours = Files.createTempDirectory(Path.of("target"), "runs");
      System.out.println("| Command | Release, s | This version, s | Ratio |\n|---|--:|--:|--:|");
      for (String run : RUNS) {
        double[] released = new double[REPEATS];
        double[] current = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
          released[i] = seconds(release, run + " --fast --out " + theirs);
          current[i] = seconds(Path.of("."), run + " --out " + ours);
        }
        if (Files.mismatch(theirs.resolve("FUN.csv"), ours.resolve("FUN.csv")) >= 0) {
          throw new IllegalStateException("the fronts differ for " + run);
        }
        double old = BenchmarkCommand.median(released);
        double now = BenchmarkCommand.median(current);
        System.out.printf(
            Locale.ROOT, "| `run %s` | %.2f | %.2f | %.2f |%n", run, old, now, now / old);
      }
      System.out.println();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static double seconds(Path project, String options) {
    List<String> command =
        Stream.concat(
                Stream.of(project.resolve("scripts/stm").toString(), "run"),
                Stream.of(options.split(" ")))
            .toList();
    return BenchmarkCommand.seconds(() -> Fork.output(command));
  }
}

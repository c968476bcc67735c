package org.jmetalstm.benchmark;

import java.util.List;
import org.jmetalstm.benchmark.frozen.FrozenBenchmark;
import org.jmetalstm.experiments.internal.statistics.Descriptive;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code scripts/benchmark} starts. It is not a test, and is not shipped. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    subcommands = FrozenBenchmark.class,
    description = "Times this project beside its peers, and prints Markdown tables.")
public final class BenchmarkCommand implements Runnable {
  enum Part {
    ALGORITHMS,
    COMMANDS,
    STUDIES,
    POPULATIONS,
    SCANS,
    HYPERVOLUME
  }

  @Parameters(
      description =
          "algorithms, commands, studies, populations, scans, hypervolume, or by default all")
  private List<Part> parts = List.of(Part.values());

  @Option(
      names = "--algorithms",
      split = ",",
      description =
          "Algorithm ids, jmetal-moead, jmetal-moeadstm and jmetal-nsgaii. The first is the peer,"
              + " and the floor is always timed.")
  private List<String> algorithms =
      List.of(
          "jmetal-moead",
          "jmetal-moeadstm",
          "moead-stm",
          "moead-aoostm",
          "moead-amostm",
          "moead-ir",
          "moead-ira",
          "moea-ad");

  @Option(
      names = "--cases",
      split = ",",
      description = "PROBLEM:OBJECTIVES:POPULATION:EVALUATIONS:de|sbx")
  private List<String> cases =
      List.of(
          "MOP1:2:100:300000:de",
          "UF1:2:600:300000:de",
          "UF8:3:1000:300000:de",
          "WFG4:10:276:552000:sbx",
          "DTLZ2Minus:15:136:136000:sbx");

  @Option(
      names = "--repeats",
      description = "Timed runs of each, whose median is shown. Default: 1.")
  private int repeats = 1;

  @Option(names = "--fast-operators", description = "Use the fast operators, in the floor as well.")
  private boolean fastOperators;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new BenchmarkCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public void run() {
    if (parts.contains(Part.ALGORITHMS)) {
      AlgorithmBenchmark.print(algorithms, cases, repeats, fastOperators);
    }
    if (parts.contains(Part.COMMANDS)) {
      CommandBenchmark.print();
    }
    if (parts.contains(Part.STUDIES)) {
      ReleasedRunBenchmark.print(false);
    }
    if (parts.contains(Part.POPULATIONS)) {
      ReleasedRunBenchmark.print(true);
    }
    if (parts.contains(Part.SCANS)) {
      ScanBenchmark.print();
    }
    if (parts.contains(Part.HYPERVOLUME)) {
      ReleasedHypervolumeBenchmark.print();
      HypervolumeBenchmark.print();
    }
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double[] values) {
    return Descriptive.median(values);
  }
}

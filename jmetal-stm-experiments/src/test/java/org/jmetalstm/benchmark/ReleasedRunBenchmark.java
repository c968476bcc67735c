package org.jmetalstm.benchmark;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.jmetalstm.experiments.Study;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.uma.jmetal.util.JMetalLogger;

/** Whole runs, by the release and by this version in turns. They must give the same fronts. */
final class ReleasedRunBenchmark {
  private static final int SAMPLE = 30;
  private static final int WARM_UP_SHARE = 20;
  private static final int SHORT_RUNS = 11;

  private final ClassLoader release;
  private final Path folder;

  private int folders;

  private record Seconds(double released, double current) {
    String cells() {
      return String.format(
          Locale.ROOT, " %.2f | %.2f | %.2f |", released, current, current / released);
    }
  }

  private record Drawn(String study, Cell cell, int runs) {
    double evaluations() {
      return (double) runs * cell.settings().evaluations();
    }
  }

  private ReleasedRunBenchmark(ClassLoader release, Path folder) {
    this.release = release;
    this.folder = folder;
  }

  static void print(boolean largePopulations) {
    System.setProperty(FastMode.PROPERTY, Boolean.toString(!largePopulations));
    // Every run is a study, which would log its progress between the rows.
    JMetalLogger.logger.setFilter(line -> line.getLevel().intValue() > Level.INFO.intValue());
    try (URLClassLoader release = ReleasedJar.open()) {
      var benchmark =
          new ReleasedRunBenchmark(release, Files.createTempDirectory(Path.of("target"), "runs"));
      System.out.println("| Run | Release, s | This version, s | Ratio |\n|---|--:|--:|--:|");
      if (largePopulations) {
        benchmark.printLargePopulations();
      } else {
        benchmark.printSample();
      }
      System.out.println();
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private void printLargePopulations() throws IOException, ReflectiveOperationException {
    for (String id : List.of("moead-stm", "moead-aoostm")) {
      RunSettings usual = settings(id, "UF8", 3, 1_000, 30_000);
      RunSettings large = settings(id, "UF8", 3, 10_000, 30_000);
      List<Seconds> repeats = new ArrayList<>();
      for (int i = 0; i < SHORT_RUNS; i++) {
        repeats.add(time(usual, 1));
      }
      Seconds base =
          new Seconds(
              BenchmarkCommand.median(repeats.stream().mapToDouble(Seconds::released).toArray()),
              BenchmarkCommand.median(repeats.stream().mapToDouble(Seconds::current).toArray()));
      Seconds cost = time(large, 1);
      System.out.println("| " + title(usual) + " |" + base.cells());
      System.out.println("| " + title(large) + " |" + cost.cells());
      System.out.printf(
          Locale.ROOT,
          "| %s, large over usual | %.1f | %.1f | |%n",
          id,
          cost.released() / base.released(),
          cost.current() / base.current());
    }
  }

  /**
   * Cells are drawn in proportion to the evaluations that the papers spend on them, so the mean
   * time of an evaluation, times all evaluations, estimates the time of the four studies.
   */
  private void printSample() throws IOException, ReflectiveOperationException {
    List<Drawn> all = new ArrayList<>();
    for (String name : List.of("astm", "ir", "ira", "ad")) {
      StudySpec study = StudyReader.read(StudySource.bundled(name), true);
      Plan.toReport(study, 1, null)
          .cells()
          .forEach(cell -> all.add(new Drawn(name, cell, study.runs())));
    }
    Collections.shuffle(all, new Random(1));
    double step = all.stream().mapToDouble(Drawn::evaluations).sum() / SAMPLE;
    List<Drawn> sample = new ArrayList<>();
    double passed = step / 2;
    for (Drawn drawn : all) {
      for (passed += drawn.evaluations(); passed >= step; passed -= step) {
        sample.add(drawn);
        time(drawn.cell().settings(), WARM_UP_SHARE);
      }
    }
    double released = 0;
    double current = 0;
    for (Drawn drawn : sample) {
      RunSettings run = drawn.cell().settings();
      Seconds seconds = time(run, 1);
      System.out.println("| " + drawn.study() + ": " + title(run) + " |" + seconds.cells());
      released += seconds.released() * step / run.evaluations() / 3600;
      current += seconds.current() * step / run.evaluations() / 3600;
    }
    System.out.println("| The four studies, in hours |" + new Seconds(released, current).cells());
  }

  private static RunSettings settings(String id, String problem, int m, int size, int budget) {
    ProblemSpec spec = new ProblemSpec(problem, m, null, null);
    return new RunSettings(
        id, spec, m, spec.create().numberOfVariables(), size, budget, null, Map.of());
  }

  private static String title(RunSettings run) {
    return "%s, %s, m = %d, N = %d, %d evaluations"
        .formatted(
            run.algorithm(),
            run.problem().name(),
            run.objectives(),
            run.population(),
            run.evaluations());
  }

  private Seconds time(RunSettings run, int share)
      throws IOException, ReflectiveOperationException {
    Integer position = run.problem().positionVariables();
    String study =
        """
        name: timed
        runs: 1
        indicators: hv
        hypervolume: estimate
        algorithms: [{id: %s, name: a%s}]
        problems: [{name: %s, objectives: %d, variables: %d, %spopulation: %d, evaluations: %d}]
        """
            .formatted(
                run.algorithm(),
                run.parameters().isEmpty()
                    ? ""
                    : ", parameters: " + run.parameters().toString().replace("=", ": "),
                run.problem().name(),
                run.objectives(),
                run.variables(),
                position == null ? "" : "position-variables: " + position + ", ",
                run.population(),
                Math.max(2 * run.population(), run.evaluations() / share));
    Path theirs = execute(release, study);
    Path ours = execute(Study.class.getClassLoader(), study);
    if (Files.mismatch(theirs.resolve("FUN0.csv"), ours.resolve("FUN0.csv")) >= 0) {
      throw new IllegalStateException("the fronts differ for " + title(run));
    }
    return new Seconds(seconds(theirs), seconds(ours));
  }

  /** Returns the folder of the study's one cell. */
  private Path execute(ClassLoader jar, String yaml)
      throws IOException, ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(jar);
    Path out = folder.resolve(Integer.toString(folders++));
    Class<?> type = jar.loadClass(Study.class.getName());
    Object study = type.getMethod("parse", String.class).invoke(null, yaml);
    var stage = type.getMethod("executeAlgorithms", Path.class);
    stage.getReturnType().getMethod("run").invoke(stage.invoke(study, out));
    try (Stream<Path> cells = Files.list(out.resolve("data/a"))) {
      return cells.findFirst().orElseThrow();
    }
  }

  private static double seconds(Path cell) throws IOException {
    return JsonParser.parseString(Files.readString(cell.resolve("RUN0.json")))
        .getAsJsonObject()
        .get("seconds")
        .getAsDouble();
  }
}

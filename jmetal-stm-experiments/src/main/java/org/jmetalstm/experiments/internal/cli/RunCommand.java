package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.execution.Runner;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.report.RunFigure;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run one algorithm once, and write FUN.csv and VAR.csv.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand extends BaseCommand {
  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "ID",
      description = "An id that 'stm list' shows, or the class name of an AlgorithmFactory.")
  String algorithm;

  @Option(
      names = "--problem",
      required = true,
      paramLabel = "NAME",
      description = "A problem's name, or a class name.")
  String problem;

  @Option(names = "--objectives", paramLabel = "M", description = "For a scalable problem.")
  @Nullable Integer objectives;

  @Option(names = "--variables", paramLabel = "N", description = "Default: the problem's.")
  @Nullable Integer variables;

  @Option(names = "--position-variables", paramLabel = "K", description = "For WFG.")
  @Nullable Integer positionVariables;

  @Option(names = "--population", paramLabel = "N", description = "Default: the algorithm's.")
  @Nullable Integer population;

  @Option(names = "--evaluations", paramLabel = "E", description = "Default: the algorithm's.")
  @Nullable Integer evaluations;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--weights", paramLabel = "FILE", description = "Weight vectors, one a line.")
  @Nullable Path weights;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A parameter of the algorithm.")
  Map<String, String> parameters = new TreeMap<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path folder;

  @Mixin ClassPathOption classPath;

  @Override
  public Integer call() throws IOException {
    return classPath.around(warnings, this::execute);
  }

  private int execute() throws IOException {
    RunSettings settings = settings();
    ReadyAlgorithm optimizer = settings.build(seed);
    settings.departures().warnings().forEach(warnings::add);
    AtomicFiles.requireWritable(folder);
    RunResult result;
    try {
      result = Runner.run(optimizer, null);
    } catch (RuntimeException e) {
      // Whatever its type, an exception from a run under way is not a complaint about the input.
      throw new IllegalStateException("the run failed: " + e.getMessage(), e);
    }
    result.warnings().forEach(warnings::add);
    Map<String, String> files = result.files("");
    for (var file : files.entrySet()) {
      AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
    }
    // An earlier run's extra files would pass for this run's.
    for (String name : List.of("CON.csv", "FUN-2.csv", "VAR-2.csv", "CON-2.csv")) {
      if (!files.containsKey(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    StoredPopulation front = result.populations().get(0);
    out()
        .println(
            String.format(
                Locale.ROOT,
                "%s: %d solutions after %d evaluations in %.1f s",
                optimizer.name(),
                front.objectives().size(),
                result.evaluations(),
                result.seconds()));
    if (front.smallestViolation() > 0) {
      out()
          .println(
              "No solution is feasible; the smallest violation is " + front.smallestViolation());
    }
    out()
        .println(
            "Wrote "
                + String.join(", ", files.keySet())
                + " in "
                + folder.toAbsolutePath().normalize());
    out()
        .println(
            "Drew the front in " + RunFigure.write(folder, optimizer.name(), settings, result));
    return Main.DONE;
  }

  private RunSettings settings() {
    ProblemSpec spec = new ProblemSpec(problem, objectives, variables, positionVariables);
    Problem<?> created = spec.create();
    Problems.knownFault(created).ifPresent(warnings::add);
    return new RunSettings(
        algorithm,
        spec,
        created.numberOfObjectives(),
        created.numberOfVariables(),
        population,
        evaluations,
        weights == null
            ? null
            : new Points(PointFile.read(weights, created.numberOfObjectives(), warnings::add)),
        parameters,
        // A single run stores no settings, so any version will do to mark a user's class.
        isClass() ? "" : null,
        Tracing.NONE);
  }

  private boolean isClass() {
    return AlgorithmCatalog.find(algorithm).isEmpty()
        && (algorithm.contains(".") || UserClasses.exists(algorithm));
  }
}

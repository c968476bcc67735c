package org.jmetalstm.experiments.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.jmetalstm.algorithm.JournalException;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.execution.WatchedRun;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.Shares;
import org.jmetalstm.experiments.internal.report.RunFigure;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.RunFiles;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Argument;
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

  @Option(
      names = "--argument",
      paramLabel = "VALUE",
      description = "The next argument of the problem's constructor.")
  List<String> arguments = new ArrayList<>();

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
      names = "--journal",
      paramLabel = "FILE",
      description = "Record every evaluation, so that repeating the command resumes the run.")
  @Nullable Path journal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path folder;

  @Mixin ClassPathOption classPath;

  @Mixin FastOption fast;

  @Override
  public Integer call() throws IOException {
    return fast.around(
        this::log, () -> classPath.around(warnings, () -> StopSignal.interrupts(this::execute)));
  }

  private int execute() throws IOException {
    RunSettings settings = settings();
    ReadyAlgorithm optimizer = settings.build(seed, journal);
    settings.warnings().forEach(warnings::add);
    if (journal != null) {
      RunFiles.requireApart(journal, folder, RunFigure.FILES);
    }
    AtomicFiles.requireWritable(folder);
    WatchedRun run = new WatchedRun(optimizer, this::log);
    RunResult result;
    try {
      result = run.run();
    } catch (InterruptedException e) {
      return unfinished(run, "stopped");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof JournalException
          && (cause.getCause() == null || optimizer.evaluations() == 0)) {
        throw new IllegalArgumentException(cause.getMessage(), e);
      }
      return failed(run, cause);
    }
    result.warnings().forEach(warnings::add);
    Set<String> files = RunFiles.write(folder, result.populations());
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
            "Wrote " + String.join(", ", files) + " in " + folder.toAbsolutePath().normalize());
    out()
        .println(
            "Drew the front in " + RunFigure.write(folder, optimizer.name(), settings, result));
    return Main.DONE;
  }

  private int failed(WatchedRun run, Throwable cause) throws IOException {
    if (cause instanceof OutOfMemoryError full) {
      throw full;
    }
    if (!(cause instanceof JournalException)) {
      // Whatever its type, an exception from a run under way is not a complaint about the input.
      cause.printStackTrace(command.commandLine().getErr());
    }
    return unfinished(run, "the run failed: " + cause.getMessage());
  }

  private int unfinished(WatchedRun run, String reason) throws IOException {
    log("stm: " + reason);
    log(
        journal == null
            ? "With --journal FILE, a run can go on where it stopped"
            : "Repeat the command to go on from " + journal);
    List<StoredPopulation> soFar = run.populationsSoFar();
    if (!soFar.isEmpty()) {
      log(
          "Wrote the population so far as "
              + String.join(", ", RunFiles.writePartial(folder, soFar))
              + " in "
              + folder.toAbsolutePath().normalize());
    }
    return Main.FAILED;
  }

  private static Argument argument(String value) {
    return new File(value).isFile() ? Argument.file(Path.of(value)) : Argument.of(value);
  }

  private RunSettings settings() {
    ProblemSpec spec =
        new ProblemSpec(
            problem,
            objectives,
            variables,
            positionVariables,
            arguments.stream().map(RunCommand::argument).toList(),
            null,
            false);
    Problem<?> created = spec.create();
    parameters.replaceAll(
        (name, value) ->
            Shares.resolve(value, population, () -> name + "=" + value + " needs --population"));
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
        Prescription.NONE,
        // A single run stores no settings, so any version will do to mark a user's class.
        isClass() ? "" : null,
        Tracing.NONE);
  }

  private boolean isClass() {
    return AlgorithmCatalog.find(algorithm).isEmpty()
        && (algorithm.contains(".") || UserClasses.exists(algorithm));
  }
}

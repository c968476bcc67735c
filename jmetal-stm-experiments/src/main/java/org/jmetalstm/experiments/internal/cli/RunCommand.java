package org.jmetalstm.experiments.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.outside.CommandCalls;
import org.jmetalstm.experiments.internal.outside.CommandProblem;
import org.jmetalstm.experiments.internal.outside.EarlierEvaluations;
import org.jmetalstm.experiments.internal.outside.EvaluatedDesign;
import org.jmetalstm.experiments.internal.outside.TimeSpan;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.Shares;
import org.jmetalstm.experiments.internal.report.DesignFiles;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.RunFiles;
import org.jmetalstm.experiments.internal.study.Argument;
import org.jmetalstm.experiments.internal.study.ProblemFile;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run one algorithm once, and write its front.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand extends BaseCommand {
  @Option(
      names = "--algorithm",
      paramLabel = "ID",
      description =
          "An id that 'stm list' shows, or the class name of an AlgorithmFactory. Default:"
              + " ${DEFAULT-VALUE}.")
  String algorithm = "moead-auto";

  @Option(
      names = "--problem",
      required = true,
      paramLabel = "NAME",
      description = "A problem's name, a class name, or a problem file that ends in .yaml.")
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
      description =
          "Record every evaluation, so that repeating the command resumes the run. Default:"
              + " journal.csv in DIR for a problem file, and otherwise none.")
  @Nullable Path journal;

  @Option(names = "--workers", paramLabel = "K", description = "Evaluations at once. Default: 1.")
  @Nullable Integer workers;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop with the result so far after, say, 90 (seconds), 10m or 2h.")
  @Nullable String timeLimit;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A CSV of earlier evaluations, with a column for each variable and result.")
  @Nullable Path start;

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
    Duration limit = timeLimit == null ? null : TimeSpan.parse("--time-limit", timeLimit);
    if (!settings.isOurs() && (workers != null || limit != null || start != null)) {
      throw new IllegalArgumentException(
          "only this library's own algorithms take --workers, --time-limit and --start, and "
              + algorithm
              + " is none");
    }
    if (journal == null && settings.problem().file() != null && settings.isOurs()) {
      journal = folder.resolve("journal.csv");
    }
    Problem<? extends Solution<?>> created = settings.createProblem(journal);
    if (journal == null && created instanceof CommandProblem) {
      warnings.add(algorithm + " keeps no journal, so this run cannot be resumed");
    }
    RunOutput output = output(created, settings);
    ReadyAlgorithm optimizer =
        settings.build(created, seed, journal, builder -> pace(builder, limit, output));
    settings.warnings().forEach(warnings::add);
    if (journal != null) {
      RunFiles.requireApart(journal, folder, output.names());
    }
    AtomicFiles.requireWritable(folder);
    try (CommandCalls calls =
        created instanceof CommandProblem outside
            ? outside.calls().open(journal, this::log)
            : null) {
      return new SingleRun(this, optimizer, output, calls, journal, limit).execute();
    }
  }

  private void pace(OptimizerBuilder<?, ?, ?> builder, @Nullable Duration limit, RunOutput output) {
    output.attach(builder);
    if (limit != null) {
      // Only a worker can be interrupted in the middle of an evaluation.
      builder.setTimeLimit(limit).setWorkers(1);
    }
    if (workers != null) {
      builder.setWorkers(workers);
    }
  }

  private RunOutput output(Problem<?> created, RunSettings settings) throws IOException {
    Path place = folder.toAbsolutePath().normalize();
    // A user's algorithm tells nobody of its evaluations, so only a command's can be listed.
    if (created instanceof DesignProblem named && (named instanceof CommandProblem || !isClass())) {
      return new DesignOutput(place, named, earlier(named), warnings::add);
    }
    if (start != null) {
      throw new IllegalArgumentException(
          "--start needs a problem with names: a problem file, or a DesignProblem");
    }
    return new FrontOutput(place, settings);
  }

  private List<EvaluatedDesign> earlier(DesignProblem named) throws IOException {
    if (start == null) {
      return List.of();
    }
    for (String name : DesignFiles.names()) {
      if (Files.exists(start)
          && Files.exists(folder.resolve(name))
          && Files.isSameFile(start, folder.resolve(name))) {
        throw new IllegalArgumentException(
            "the run would replace "
                + start
                + "; to go on, leave out --start, or choose a new --out");
      }
    }
    List<EvaluatedDesign> evaluations = EarlierEvaluations.read(start, named, warnings::add);
    log("Starting from " + Names.count(evaluations.size(), "evaluation") + " in " + start);
    return evaluations;
  }

  private ProblemSpec problemFile() {
    if (objectives != null
        || variables != null
        || positionVariables != null
        || !arguments.isEmpty()) {
      throw new IllegalArgumentException(
          "--objectives, --variables, --position-variables and --argument are not for a problem"
              + " file");
    }
    return ProblemSpec.of(ProblemFile.read(Main.path(problem), warnings::add));
  }

  private static Argument argument(String value) {
    return new File(value).isFile() ? Argument.file(Path.of(value)) : Argument.of(value);
  }

  private RunSettings settings() {
    ProblemSpec spec =
        ProblemFile.isPath(problem)
            ? problemFile()
            : new ProblemSpec(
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
    // An id may be typed in any case, but does not hide a class such as Rvea.
    return AlgorithmCatalog.find(algorithm).filter(entry -> entry.id().equals(algorithm)).isEmpty()
        && (algorithm.contains(".") || UserClasses.exists(algorithm));
  }
}

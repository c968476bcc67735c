package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.execution.Engine;
import org.jmetalstm.experiments.internal.execution.Execution;
import org.jmetalstm.experiments.internal.execution.PendingRuns;
import org.jmetalstm.experiments.internal.execution.PlannedRun;
import org.jmetalstm.experiments.internal.execution.TimeEstimate;
import org.jmetalstm.experiments.internal.imports.Imports;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.scoring.Scoring;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Heartbeat;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plans a study, does the runs that its folder lacks, scores them and writes the tables. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class AbstractStudyCommand extends BaseCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder. Runs that it holds are reused.")
  Path folderPath;

  @Mixin SelectionOptions filters;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each cell. Default: the study's.")
  @Nullable Integer runs;

  @Option(names = "--seed", paramLabel = "S", description = "Default: the study's.")
  @Nullable Long seed;

  @Option(
      names = "--max-evaluations",
      paramLabel = "E",
      description = "Cut every budget, to try a study out. The tables say so.")
  @Nullable Integer maxEvaluations;

  @Option(
      names = "--dry-run",
      description = "Check everything, count the runs left and estimate their time; write nothing.")
  boolean dryRun;

  @Option(
      names = "--sound",
      description = "Run the library's sound versions, without the quirks of the paper's code.")
  boolean sound;

  @Option(
      names = "--recorded",
      description =
          "Take the scores of every cell that the bundled record has. Run only the other cells, and"
              + " the one run of each rival that figures draw beside them.")
  boolean fromRecord;

  @Option(
      names = "--top-up",
      description = "As --recorded, but also do the runs that a recorded cell is short of.")
  boolean topUp;

  @Mixin ScoringOptions scoring;

  @Mixin EngineOptions engines;
  @Mixin ClassPathOption classPath;

  @Mixin FastOption fast;

  abstract StudySource source();

  @Override
  public Integer call() throws IOException {
    return fast.around(
        this::log,
        () -> classPath.around(warnings, () -> StopSignal.interrupts(this::executeUntilStopped)));
  }

  private int executeUntilStopped() throws IOException {
    try {
      return execute();
    } catch (CancellationException e) {
      log("stm: stopped; stored runs are kept, so repeat the command to go on");
      return Main.FAILED;
    }
  }

  private int execute() throws IOException {
    int threads = scoring.threads();
    StudyFolder folder = new StudyFolder(folderPath);
    Plan plan = plan(folder.resume(source(), sound));
    Hypervolume.Method method = scoring.hypervolumeOr(plan.study().hypervolume());
    Scorers scorers = new Scorers(method);
    scorers.check(plan);
    Engine engine = engines.engine(plan.study().name(), threads, method, classPath.entries());
    Duration patience = engines.patience();
    Recorded recorded = fromRecord || topUp ? recorded(plan, scorers) : Recorded.NONE;
    Map<String, BitSet> toDo = recorded.runsToDo(plan, topUp);
    PendingRuns pending = PendingRuns.find(plan, toDo, engines.shard(), folder, threads, this::log);
    Imports imports =
        Heartbeat.during(
            this::log,
            "Reading fronts",
            () -> Imports.check(plan, folder, Imports.Completion.NONE, warnings));
    scorers.unionNotice(plan).ifPresent(this::log);
    plan.warnings().forEach(warnings::add);
    if (!engines.sharded()) {
      folder.narrowing(plan).ifPresent(warnings::add);
    }
    if (dryRun) {
      describe(pending, toDo, out()::println);
      if (!pending.runs().isEmpty()) {
        out().println(new TimeEstimate(pending).describe(threads));
      }
      return Main.DONE;
    }
    folder.prepare(plan, method);
    recorded.keepIn(folder);
    imports.copy();
    describe(pending, toDo, this::log);
    pending.runs().stream()
        .map(PlannedRun::cell)
        .flatMap(
            cell ->
                scorers
                    .slowHypervolume(
                        cell, Objects.requireNonNullElse(cell.settings().population(), 0))
                    .stream())
        .findFirst()
        .ifPresent(this::log);
    int failures = Execution.execute(pending, engine, folder, scorers, patience, this::log);
    if (engines.sharded()) {
      log("When every shard has ended, 'stm report' writes the tables");
    } else {
      folder.sweep();
      publish(
          Scoring.score(plan, folder.runs(), recorded, scorers, threads, this::log, warnings),
          folder);
    }
    if (failures > 0) {
      log(
          "stm: "
              + Names.count(failures, "run")
              + " failed; FAILED*.txt files under "
              + folder.root().resolve("data")
              + " hold the causes");
      return Main.FAILED;
    }
    return Main.DONE;
  }

  private Recorded recorded(Plan plan, Scorers scorers) {
    Recorded recorded = Recorded.current(ScoreRecord.bundled(), plan, scorers);
    int[] counts =
        plan.cells().stream()
            .mapToInt(cell -> recorded.runs(cell).size())
            .filter(count -> count > 0)
            .toArray();
    long fewer = Arrays.stream(counts).filter(count -> count < plan.runs()).count();
    if (counts.length == 0) {
      warnings.add(
          (topUp ? "--top-up" : "--recorded")
              + " has no effect: the record has no cell with this seed, these settings and this"
              + " scoring");
    } else {
      log(
          Names.count(counts.length, "cell")
              + " from the record"
              + (fewer == 0
                  ? ""
                  : ", "
                      + fewer
                      + " of them with fewer than "
                      + plan.runs()
                      + (topUp ? " runs" : " runs (--top-up does the rest)")));
    }
    return recorded;
  }

  private Plan plan(StudySpec study) {
    if (maxEvaluations != null && maxEvaluations < 1) {
      throw new IllegalArgumentException(
          "--max-evaluations must be at least 1, not " + maxEvaluations);
    }
    return Plan.toRun(
        study,
        filters.selection(),
        seed == null ? study.seed() : seed,
        runs == null ? study.runs() : runs,
        maxEvaluations);
  }

  private void describe(PendingRuns pending, Map<String, BitSet> toDo, Consumer<String> print) {
    Plan plan = pending.plan();
    if (!plan.unavailable().isEmpty()) {
      print.accept(
          "Left out, because this release lacks them: "
              + plan.unavailable().stream().map(Column::name).collect(Collectors.joining(", ")));
    }
    long imported = plan.cells().stream().filter(cell -> cell.column().isImported()).count();
    if (imported > 0) {
      print.accept(Names.count(imported, "cell") + " read from files");
    }
    long cells = toDo.values().stream().filter(runs -> !runs.isEmpty()).count();
    long total = toDo.values().stream().mapToLong(BitSet::cardinality).sum();
    print.accept(
        plan.study().name()
            + ": "
            + Names.count(total, "run")
            + " in "
            + Names.count(cells, "cell")
            + "; "
            + (engines.sharded()
                ? "shard " + engines.shard() + " has " + pending.total() + ": "
                : "")
            + (pending.total() - pending.runs().size())
            + " stored, "
            + pending.runs().size()
            + " to do");
  }
}

package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Scorer;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.ScoreStore;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/** Stores the outcome of each run as it arrives, then its scores, and reports progress. */
public final class Execution implements Engine.Sink {
  /** How long finished runs wait for a disk, unless the user says otherwise. */
  public static final Duration USUAL_PATIENCE = Duration.ofMinutes(1);

  private static final int MOST_FAILURES_PRINTED = 10;

  private final RunStore store;
  private final Scorers scorers;
  private final PatientWriter writer;
  private final TimeEstimate estimate;
  private final Progress progress;
  private final Consumer<String> log;
  private final AtomicInteger failures = new AtomicInteger();

  private Execution(
      PendingRuns pending,
      StudyFolder folder,
      Scorers scorers,
      Duration patience,
      Consumer<String> log) {
    this.store = folder.runs();
    this.scorers = scorers;
    this.writer = new PatientWriter(patience, folder.root(), log);
    this.estimate = new TimeEstimate(pending);
    this.progress = new Progress(log, "Runs", pending.runs().size(), estimate.seconds());
    this.log = log;
  }

  /**
   * Does the runs, and returns how many of them failed.
   *
   * @param patience how long to keep trying when the folder takes no more files
   * @throws StudyStoppedException if the folder or the cluster fails for good
   */
  public static int execute(
      PendingRuns pending,
      Engine engine,
      StudyFolder folder,
      Scorers scorers,
      Duration patience,
      Consumer<String> log)
      throws IOException {
    Execution execution = new Execution(pending, folder, scorers, patience, log);
    pending.runs().stream()
        .filter(run -> run.cell().instance().journal() && !run.keepsJournal())
        .map(run -> run.spec().column())
        .distinct()
        .forEach(
            name -> log.accept("Warning: " + name + " is a class of yours, and keeps no journal"));
    execution.progress.watch(() -> engine.execute(pending.runs(), execution));
    return execution.failures.get();
  }

  @Override
  public boolean stillNeeds(PlannedRun run) throws IOException {
    if (inspect(run.spec()).kind() != RunState.Kind.COMPLETE) {
      return true;
    }
    progress.skip(estimate.seconds(run));
    return false;
  }

  @Override
  public @Nullable Path journal(PlannedRun run) {
    return run.keepsJournal() ? store.journal(run.spec()) : null;
  }

  @Override
  public void accept(PlannedRun run, Outcome outcome) throws IOException {
    RunSpec spec = run.spec();
    if (outcome instanceof Outcome.Finished finished) {
      writer.write(() -> save(run, finished));
    } else if (outcome instanceof Outcome.Failed failed) {
      if (failures.incrementAndGet() <= MOST_FAILURES_PRINTED) {
        log.accept(
            spec.title() + " failed: " + failed.cause() + " (see " + store.failure(spec) + ")");
      }
      writer.write(() -> store.saveFailure(spec, failed.stackTrace()));
    }
    progress.advance(estimate.seconds(run));
  }

  /** A run that another command has stored meanwhile is never written over. */
  private void save(PlannedRun run, Outcome.Finished finished) throws IOException {
    RunSpec spec = run.spec();
    if (inspect(spec).kind() == RunState.Kind.COMPLETE) {
      return;
    }
    String checksum = store.save(spec, finished.result(), finished.versions());
    Map<String, Score> scores = new TreeMap<>(finished.scores());
    for (Scorer scorer : scorers.ready(run.cell())) {
      scores.computeIfAbsent(scorer.key(), key -> scorer.score(finished.result().populations()));
    }
    new ScoreStore(store).write(spec, checksum, scores);
  }

  private RunState inspect(RunSpec run) throws IOException {
    try {
      return PendingRuns.inspect(store, run);
    } catch (IllegalArgumentException e) {
      throw new StudyStoppedException("another command writes here: " + e.getMessage(), e);
    }
  }
}

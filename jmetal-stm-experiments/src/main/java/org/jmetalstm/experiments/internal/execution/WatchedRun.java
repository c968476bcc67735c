package org.jmetalstm.experiments.internal.execution;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jmetalstm.experiments.internal.catalog.LibraryAlgorithm;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.support.Progress;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** A single run that tells its progress, and has a population to show if it does not finish. */
public final class WatchedRun {
  private static final long REPORT_SECONDS = 5;
  private static final long STOP_MILLIS = 2000;
  private static final long SNAPSHOT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final ReadyAlgorithm algorithm;
  private final @Nullable Duration limit;
  private final LongSupplier failures;
  private final Consumer<String> log;
  private final FutureTask<RunResult> task;
  private final Thread thread;
  private long nextSnapshot = System.nanoTime();
  private volatile List<StoredPopulation> snapshot = List.of();

  /**
   * Starts nothing yet.
   *
   * @param limit the time limit that the algorithm has been given, if any
   * @param failures counts the evaluations that have failed so far
   */
  public WatchedRun(
      ReadyAlgorithm algorithm,
      @Nullable Duration limit,
      LongSupplier failures,
      Consumer<String> log,
      Consumer<String> warnings) {
    this.algorithm = algorithm;
    this.limit = limit;
    this.failures = failures;
    this.log = log;
    task =
        new FutureTask<>(
            () ->
                Runner.run(
                    algorithm,
                    (evaluations, populations, lists) -> keep(populations),
                    Map::of,
                    () -> {},
                    warnings));
    thread = new Thread(task, "stm run");
    // An evaluation may ignore interruption, and must not keep the process from ending.
    thread.setDaemon(true);
  }

  /** Runs to the end, or until the run fails or this thread is interrupted. */
  public RunResult run() throws ExecutionException, InterruptedException {
    thread.start();
    long first = -1;
    long last = -1;
    for (long seconds = 0; ; seconds += REPORT_SECONDS) {
      try {
        return task.get(REPORT_SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException stillRunning) {
        long count = algorithm.evaluations();
        // The pace leaves out the first seconds, in which a journal is replayed.
        first = first < 0 ? count : first;
        if (count > last) {
          report(
              count,
              count - first < workers() ? 0 : (double) seconds / (count - first),
              seconds + REPORT_SECONDS);
        }
        last = count;
      }
    }
  }

  /** Stops the run. An evaluation that does not end soon leaves an earlier generation to show. */
  public List<StoredPopulation> populationsSoFar() {
    thread.interrupt();
    try {
      thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return thread.isAlive() || algorithm.result().isEmpty()
        ? snapshot
        : Runner.populations(algorithm);
  }

  private void keep(Supplier<List<? extends List<? extends Solution<?>>>> populations) {
    long start = System.nanoTime();
    if (start - nextSnapshot >= 0) {
      snapshot = populations.get().stream().map(StoredPopulation::of).toList();
      // Picking from an archive can be slow, and gets at most a fiftieth of the time.
      nextSnapshot = start + Math.max(SNAPSHOT_NANOS, 50 * (System.nanoTime() - start));
    }
  }

  /** Until so many have ended, the count says little about the pace. */
  private int workers() {
    return algorithm instanceof LibraryAlgorithm own ? own.optimizer().usableWorkers() : 1;
  }

  private void report(long count, double secondsEach, long elapsed) {
    String line = "Evaluations: " + count;
    String left = "";
    if (algorithm instanceof LibraryAlgorithm own) {
      int budget = own.optimizer().maxEvaluations();
      // A run that has only a time limit has the largest budget.
      line += budget == Integer.MAX_VALUE ? "" : " of " + budget;
      if (secondsEach > 0) {
        double allowed =
            limit == null ? Double.MAX_VALUE : Math.max(0, limit.toSeconds() - elapsed);
        left =
            ", about "
                + Progress.duration(Math.min(allowed, secondsEach * (budget - count)))
                + " left";
      }
    }
    long failed = failures.getAsLong();
    log.accept(line + (failed > 0 ? ", " + failed + " failed" : "") + left);
  }
}

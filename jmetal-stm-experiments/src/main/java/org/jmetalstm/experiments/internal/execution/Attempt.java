package org.jmetalstm.experiments.internal.execution;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jspecify.annotations.Nullable;

/** Does a run in such a way that, whatever its problem does, only that run fails. */
final class Attempt {
  private Attempt() {}

  /**
   * Does the run, for as long as the limit allows if there is one.
   *
   * @throws CancellationException if this thread is interrupted
   */
  static Outcome of(RunSpec run, @Nullable Duration limit, @Nullable Path journal) {
    FutureTask<RunResult> task = new FutureTask<>(() -> Runner.run(run, journal));
    // Java cannot stop code that ignores interruption, but it can leave a daemon thread behind.
    Thread thread = new Thread(task, "stm " + run.title());
    thread.setDaemon(true);
    thread.start();
    try {
      RunResult result =
          task.get(limit == null ? Long.MAX_VALUE : limit.toNanos(), TimeUnit.NANOSECONDS);
      return new Outcome.Finished(result, Resources.versions(), Map.of());
    } catch (ExecutionException e) {
      return Outcome.Failed.of(Objects.requireNonNullElse(e.getCause(), e));
    } catch (TimeoutException e) {
      double seconds = Objects.requireNonNull(limit).toMillis() / 1000.0;
      Exception late = new TimeoutException("the run passed its time limit of " + seconds + " s");
      // Where the run is stuck says more than where this thread waited.
      late.setStackTrace(thread.getStackTrace());
      return Outcome.Failed.of(late);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      task.cancel(true);
    }
  }
}

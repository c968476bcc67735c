package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jmetalstm.experiments.internal.support.Parallel;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;

/**
 * Does runs on a cluster, as one job each. So the study goes on when the cluster gives up on a run,
 * and the driver holds only the runs under way.
 *
 * @param timeLimit for each run; null for none
 */
public record ClusterEngine(
    Connection connection, Hypervolume.Method method, @Nullable Duration timeLimit)
    implements Engine {

  /** Waiting jobs keep the cores busy, and tell an elastic cluster that more are wanted. */
  private static final int JOBS_PER_CORE = 2;

  private static final int FEWEST_JOBS = 16;

  /** Is opened only if there is a run to do. */
  @FunctionalInterface
  public interface Connection {
    Cluster open() throws IOException;
  }

  @Override
  public void execute(List<PlannedRun> runs, Sink sink) throws IOException {
    if (runs.isEmpty()) {
      return;
    }
    if (runs.stream().anyMatch(PlannedRun::keepsJournal)) {
      throw new IllegalArgumentException(
          "'journal' needs the result folder, which Spark's executors do not have; set it to"
              + " false, or use threads or shards");
    }
    try (Cluster cluster = connection.open()) {
      Parallel.forEach(
          runs,
          () -> Math.max(FEWEST_JOBS, JOBS_PER_CORE * cluster.cores()),
          run -> {
            if (sink.stillNeeds(run)) {
              sink.accept(run, perform(cluster, run));
            }
          });
    }
  }

  private Outcome perform(Cluster cluster, PlannedRun run) {
    byte[] job = RemoteJob.encode(run, method, timeLimit);
    try {
      return RemoteJob.decode(cluster.perform(run.spec().title(), job));
    } catch (ExecutionException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()), Outcome.Failed.of(e).stackTrace());
    }
  }
}

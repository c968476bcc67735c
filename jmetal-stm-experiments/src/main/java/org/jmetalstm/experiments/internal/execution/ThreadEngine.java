package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jmetalstm.experiments.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Does runs on threads of this process.
 *
 * @param timeLimit for each run; null for none
 */
public record ThreadEngine(int threads, @Nullable Duration timeLimit) implements Engine {
  @Override
  public void execute(List<PlannedRun> runs, Sink sink) throws IOException {
    Parallel.forEach(
        runs,
        threads,
        run -> {
          if (sink.stillNeeds(run)) {
            sink.accept(run, Attempt.of(run.spec(), timeLimit, sink.journal(run)));
          }
        });
  }
}

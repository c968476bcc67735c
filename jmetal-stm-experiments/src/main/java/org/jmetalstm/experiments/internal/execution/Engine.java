package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to get runs done. Where they are done must not change what they produce. */
@FunctionalInterface
public interface Engine {
  /** Hands the outcome of each run to the sink as soon as it is known. */
  void execute(List<PlannedRun> runs, Sink sink) throws IOException;

  /** Is called from any thread. An exception from it ends the execution. */
  interface Sink {
    /** Is asked before each run, which another command may have done in the meantime. */
    boolean stillNeeds(PlannedRun run) throws IOException;

    /** Where the run records its evaluations, if it does. */
    @Nullable Path journal(PlannedRun run);

    void accept(PlannedRun run, Outcome outcome) throws IOException;
  }
}

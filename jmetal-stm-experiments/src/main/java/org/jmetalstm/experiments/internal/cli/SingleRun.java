package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jmetalstm.algorithm.JournalException;
import org.jmetalstm.experiments.internal.catalog.LibraryAlgorithm;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.execution.WatchedRun;
import org.jmetalstm.experiments.internal.outside.CommandCalls;
import org.jmetalstm.experiments.internal.outside.CommandFailure;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * Sees the run of {@code stm run} through to one of its ends, and gives the exit status.
 *
 * @param calls those of a problem file's command, which are open
 */
record SingleRun(
    BaseCommand console,
    ReadyAlgorithm algorithm,
    RunOutput output,
    @Nullable CommandCalls calls,
    @Nullable Path journal,
    @Nullable Duration limit) {

  int execute() throws IOException {
    WatchedRun run =
        new WatchedRun(
            algorithm,
            limit,
            () -> calls == null ? 0 : calls.failures(),
            console::log,
            console.warnings::add);
    RunResult result;
    try {
      result = run.run();
    } catch (InterruptedException e) {
      return unfinished(run, "stopped");
    } catch (ExecutionException e) {
      return failed(run, Objects.requireNonNullElse(e.getCause(), e));
    }
    try {
      if (calls != null) {
        calls.requireSuccess();
        calls.warning().ifPresent(console.warnings::add);
      }
    } catch (CommandFailure e) {
      return failed(run, e);
    }
    boolean cut =
        limit != null
            && algorithm instanceof LibraryAlgorithm own
            && own.evaluations() < own.optimizer().maxEvaluations();
    if (!output.write(algorithm.name(), result, console.out())) {
      console.log("stm: no evaluation succeeded" + (cut ? " within the time limit" : ""));
      return Main.FAILED;
    }
    if (cut) {
      console.log("The time is up. " + wayOn());
    }
    return Main.DONE;
  }

  private int failed(WatchedRun run, Throwable cause) throws IOException {
    if (cause instanceof OutOfMemoryError full) {
      throw full;
    }
    if (cause instanceof JournalException
        && (cause.getCause() == null || algorithm.evaluations() == 0)) {
      throw new IllegalArgumentException(cause.getMessage(), cause);
    }
    CommandFailure known = ExceptionUtils.throwableOfType(cause, CommandFailure.class);
    if (known != null) {
      return unfinished(run, String.valueOf(known.getMessage()));
    }
    if (!(cause instanceof JournalException)) {
      // Whatever its type, an exception from a run under way is not a complaint about the input.
      cause.printStackTrace(console.command.commandLine().getErr());
    }
    return unfinished(run, "the run failed: " + cause.getMessage());
  }

  private int unfinished(WatchedRun run, String reason) throws IOException {
    console.log("stm: " + reason);
    console.log(wayOn());
    String wrote = output.writePartial(algorithm.name(), run.populationsSoFar());
    if (!wrote.isEmpty()) {
      console.log(wrote);
    }
    return Main.FAILED;
  }

  private String wayOn() {
    if (calls != null && calls.seemsBroken()) {
      return "Mend the program and repeat the command, which tries those evaluations again";
    }
    return journal == null
        ? "With --journal FILE, a run can go on where it stopped"
        : "Repeat the command to go on from " + journal;
  }
}

package org.jmetalstm.experiments.internal.outside;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jmetalstm.design.Design;
import org.jmetalstm.design.DesignProblem;
import org.jspecify.annotations.Nullable;

/**
 * One run's calls of a command, from any number of threads. A call that fails costs that
 * evaluation. If the first all fail, the command is taken to be at fault and not the designs: the
 * run stops, and those failures are taken back, so that it tries them again once that is mended.
 */
@SuppressWarnings("serial") // It is created where it runs.
public final class CommandCalls implements DesignProblem.Model, AutoCloseable {
  /** They are counted as they start, since among many workers the crashes end first. */
  static final int FIRST = 20;

  private static final int FAILURES_SHOWN = 3;

  private final @Nullable Command command;
  private final Protocol protocol;
  private final String identity;
  private final List<EvaluatedDesign> evaluations = new ArrayList<>();
  private final Set<String> shown = new HashSet<>();
  private @Nullable Logbook logbook;
  private Scratch scratch = new Scratch(null);
  private Consumer<String> log = line -> {};
  private boolean open;
  private int earlier;
  private int started;
  private int running;
  private int failures;
  private int firstFailures;

  CommandCalls(@Nullable Command command, Protocol protocol, String identity) {
    this.command = command;
    this.protocol = protocol;
    this.identity = identity;
  }

  /**
   * Comes before the run, and {@link #close} after it.
   *
   * @param log is shown the first failures as they happen
   * @throws IllegalArgumentException if there is no such program, or the journal is refused
   */
  public synchronized CommandCalls open(@Nullable Path journal, Consumer<String> log)
      throws IOException {
    command().program();
    this.log = log;
    open = true;
    if (journal != null) {
      logbook = Logbook.open(journal, identity);
      evaluations.addAll(logbook.earlier());
      earlier = evaluations.size();
      scratch = new Scratch(journal);
      scratch.sweep();
    }
    return this;
  }

  @Override
  public Map<String, Double> evaluate(Design design) throws InterruptedException {
    int number = begin();
    try {
      EvaluatedDesign evaluation = call(design.values());
      record(evaluation, number);
      return evaluation.failed()
          ? protocol.results().stream().collect(Collectors.toMap(name -> name, name -> Double.NaN))
          : evaluation.results();
    } catch (IOException e) {
      throw new CommandFailure("the command could not be started or its result not stored: " + e);
    } finally {
      end();
    }
  }

  /** Those of earlier commands with this journal too, in the order in which they ended. */
  public synchronized List<EvaluatedDesign> evaluations() {
    return List.copyOf(evaluations);
  }

  public synchronized long failures() {
    return evaluations.stream().filter(EvaluatedDesign::failed).count();
  }

  /** Throws a {@link CommandFailure} if the command has been called, and has never worked. */
  public synchronized void requireSuccess() {
    if (seemsBroken()) {
      throw gaveUp("no evaluation succeeded");
    }
  }

  /** Whether the failures so far are of the kind that the next run tries again. */
  public synchronized boolean seemsBroken() {
    return firstAllFailed() || (!evaluations.isEmpty() && failures() == evaluations.size());
  }

  /** A sentence on the failures, if there are any. */
  public synchronized Optional<String> warning() {
    return evaluations.stream()
        .filter(EvaluatedDesign::failed)
        .findFirst()
        .map(
            first ->
                "%d of %d evaluations failed, the first with: %s"
                    .formatted(
                        failures(), evaluations.size(), first.notes().get(EvaluatedDesign.CAUSE)));
  }

  /** Waits for the commands that are being ended. */
  @Override
  public synchronized void close() throws IOException {
    open = false;
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(3L * ProcessGroups.GRACE_SECONDS);
    while (running > 0 && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    try (Logbook book = logbook) {
      logbook = null;
      if (book != null) {
        scratch.sweep();
        if (firstAllFailed()) {
          book.takeBack();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Command command() {
    if (command == null) {
      throw new IllegalArgumentException(
          "the copy of a problem file in a result folder starts no command; name the study file");
    }
    return command;
  }

  private EvaluatedDesign call(Map<String, Object> variables)
      throws IOException, InterruptedException {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put(EvaluatedDesign.STARTED, Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
    long start = System.nanoTime();
    Path folder = scratch.create();
    try {
      Command.Ending ending = command().call(protocol.question(variables), folder);
      notes.put(
          EvaluatedDesign.SECONDS, TimeSpan.seconds(Duration.ofNanos(System.nanoTime() - start)));
      Reply reply =
          ending.failure().isEmpty()
              ? Reply.read(ending.output(), protocol.results())
              : Reply.failed(ending.failure());
      if (!reply.failure().isEmpty()) {
        notes.put(EvaluatedDesign.CAUSE, printable(reply.failure()));
        notes.put(EvaluatedDesign.STDERR, printable(ending.errors()));
        scratch.keep(folder).ifPresent(kept -> notes.put(EvaluatedDesign.SCRATCH, kept.toString()));
      }
      return new EvaluatedDesign(variables, reply.results(), reply.extrasBeyond(variables), notes);
    } finally {
      Scratch.delete(folder);
    }
  }

  /** Without the colours and other codes that a terminal would obey. */
  private static String printable(String text) {
    return text.replaceAll("\\e\\[[0-9;]*m", "")
        .replaceAll("\\R", "\n")
        .replaceAll("[\\p{Cc}&&[^\n]]", " ")
        .strip();
  }

  private synchronized int begin() {
    // A study builds its algorithms to check them, also in a dry run.
    if (!open) {
      throw new IllegalStateException("a problem file's command is called only during a run");
    }
    running++;
    return ++started;
  }

  private synchronized void end() {
    running--;
    notifyAll();
  }

  private synchronized void record(EvaluatedDesign evaluation, int number)
      throws IOException, InterruptedException {
    // The run drops such an evaluation, and will do it again.
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (logbook != null) {
      logbook.add(evaluation);
    }
    evaluations.add(evaluation);
    if (evaluation.failed()) {
      firstFailures += number <= FIRST ? 1 : 0;
      failures++;
      if (shown.size() < FAILURES_SHOWN
          && shown.add(evaluation.notes().get(EvaluatedDesign.CAUSE))) {
        log.accept("An evaluation failed: " + evaluation.explanation());
      }
      if (firstAllFailed()) {
        throw gaveUp("the first " + FIRST + " evaluations all failed");
      }
    }
  }

  private boolean firstAllFailed() {
    return firstFailures == FIRST && failures == evaluations.size() - earlier;
  }

  private CommandFailure gaveUp(String reason) {
    return new CommandFailure(
        reason + ". The last: " + evaluations.get(evaluations.size() - 1).explanation());
  }
}

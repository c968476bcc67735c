package org.jmetalstm.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * Ask and tell for one run. It hands out the search's children one by one, and passes their results
 * on in the order of their numbers, however they arrive. Its callers take turns, inside a {@link
 * RandomScope} with the run's generator.
 *
 * <p>An {@linkplain RunConfiguration#asynchronous asynchronous} run waits for nothing: the search
 * breeds again whenever a worker is free, and is told whichever results have come, once they are as
 * many as it last bred.
 */
public final class Exchange<S extends Solution<?>> implements AutoCloseable {
  private final Run<S> run;
  private final Search<S> search;
  private final @Nullable Memory<S> memory;
  private final BooleanSupplier report;
  private final boolean asynchronous;

  /** Issued and not yet accepted, in the order of their numbers. */
  private final Deque<Child<S>> open = new ArrayDeque<>();

  /** Accepted and not yet told to the search. */
  private final List<Child<S>> gathered = new ArrayList<>();

  private List<Child<S>> brood = List.of();
  private int next;
  private int underWay;
  private boolean unreported;

  /**
   * Nothing is bred or opened before the first {@link #ask()}.
   *
   * @param report called after each generation; says whether to stop
   */
  public Exchange(Run<S> run, Search<S> search, String algorithm, BooleanSupplier report) {
    this.run = run;
    this.search = search;
    this.report = report;
    asynchronous = run.configuration().asynchronous();
    memory = Memory.of(run.configuration(), algorithm);
  }

  public Run<S> run() {
    return run;
  }

  /** A child to evaluate; null while the search needs a result, and once the run is over. */
  public @Nullable Child<S> ask() {
    while (true) {
      run.stopIfDue();
      if (run.remaining() == 0) {
        endIfIdle();
        return null;
      }
      if (next < brood.size()) {
        Child<S> child = brood.get(next++);
        if (issue(child)) {
          underWay++;
          return child;
        }
      } else if (open.isEmpty() || (asynchronous && underWay < run.configuration().workerCount())) {
        breed();
      } else {
        return null;
      }
    }
  }

  /** Takes a child of {@link #ask()} whose solution is evaluated. */
  public void tell(Child<S> child) {
    remember(child);
    arrive(child);
    advance();
  }

  /** The part of {@link #tell} that any thread may do, as soon as the evaluation ends. */
  void remember(Child<S> child) {
    if (memory != null) {
      memory.remember(child);
    }
  }

  /** The second part, after which the result is not lost if the run is closed. */
  void arrive(Child<S> child) {
    underWay--;
    child.arrived = true;
    if (memory != null) {
      memory.release(child).forEach(repeat -> repeat.arrived = true);
    }
  }

  /** The last part, in which the search and the observers hear of what has arrived. */
  void advance() {
    acceptArrived();
    if (gathered.size() >= brood.size()) {
      tellSearch();
    }
    if (run.remaining() == 0) {
      endIfIdle();
    }
  }

  /** Whether nothing is left to ask for or to tell. */
  public boolean finished() {
    return run.remaining() == 0 && open.isEmpty();
  }

  /** Gives up the evaluations under way. The search still gets those that are done. */
  @Override
  public void close() {
    try (memory) {
      run.stop();
      open.removeIf(child -> !child.arrived);
      try {
        acceptArrived();
      } finally {
        tellGathered();
      }
    }
  }

  private void breed() {
    brood = search.ask();
    next = 0;
    if (brood.isEmpty()) {
      tellSearch();
    } else if (memory != null) {
      memory.expect(brood, run.issued());
    }
  }

  /** Whether the child has to be evaluated. */
  private boolean issue(Child<S> child) {
    run.issue(child);
    open.add(child);
    Evaluation.forgetViolation(child.solution());
    if (memory == null) {
      return true;
    }
    if (memory.recall(child)) {
      child.arrived = true;
      advance();
      return false;
    }
    return !memory.holdsBack(child);
  }

  private void acceptArrived() {
    if (asynchronous) {
      for (Child<S> child : open.stream().filter(waiting -> waiting.arrived).toList()) {
        open.remove(child);
        accept(child);
      }
    }
    while (!open.isEmpty() && open.getFirst().arrived) {
      accept(open.removeFirst());
    }
  }

  private void accept(Child<S> child) {
    run.accept(child);
    gathered.add(child);
  }

  private void tellSearch() {
    unreported = true;
    if (tellSearchQuietly()) {
      report();
    }
  }

  private boolean tellSearchQuietly() {
    try {
      return search.tell(gathered);
    } finally {
      gathered.clear();
    }
  }

  private void tellGathered() {
    if (!gathered.isEmpty()) {
      unreported = true;
      tellSearchQuietly();
    }
  }

  /** The last generation may be cut short. */
  private void endIfIdle() {
    if (open.isEmpty()) {
      tellGathered();
      if (unreported) {
        report();
      }
    }
  }

  private void report() {
    unreported = false;
    if (report.getAsBoolean()) {
      run.stop();
    }
  }
}

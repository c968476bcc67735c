package org.jmetalstm.internal.engine;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** Drives a run on threads of its own, which it interrupts if the run ends before they do. */
final class WorkerPool<S extends Solution<?>> {
  /** How long an interrupted evaluation has to clean up. One that takes longer is left behind. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private record Outcome<S>(Child<S> child, @Nullable Throwable thrown) {}

  private final Exchange<S> exchange;
  private final RunConfiguration<S> settings;
  private final int count;
  private final ExecutorService pool;
  private final BlockingQueue<Outcome<S>> outcomes = new LinkedBlockingQueue<>();
  private volatile boolean cancelled;
  private int busy;

  WorkerPool(Exchange<S> exchange, int count) {
    this.exchange = exchange;
    this.count = count;
    settings = exchange.run().configuration();
    pool = Executors.newFixedThreadPool(count, WorkerPool::daemon);
  }

  void drive() {
    try {
      for (fill(); busy > 0; fill()) {
        Outcome<S> outcome = next();
        if (outcome == null) {
          exchange.run().stopIfDue();
          return;
        }
        busy--;
        if (outcome.thrown() != null) {
          ExceptionUtils.<RuntimeException>rethrow(outcome.thrown());
        }
        exchange.arrive(outcome.child());
        exchange.advance();
      }
    } finally {
      cancel();
    }
  }

  private void fill() {
    while (busy < count) {
      Child<S> child = exchange.ask();
      if (child == null) {
        return;
      }
      busy++;
      pool.execute(() -> evaluate(child));
    }
  }

  private void evaluate(Child<S> child) {
    try {
      Evaluation.callOnItsStream(settings, child);
      // An evaluation may swallow the interrupt, and return whatever it has.
      if (!cancelled) {
        exchange.remember(child);
        outcomes.add(new Outcome<>(child, null));
      }
    } catch (Throwable thrown) {
      outcomes.add(new Outcome<>(child, thrown));
    }
  }

  /** Null if the time is up or the thread is interrupted. */
  private @Nullable Outcome<S> next() {
    Duration limit = settings.timeLimit();
    try {
      return limit == null
          ? outcomes.take()
          : outcomes.poll(
              TimeUnit.NANOSECONDS.convert(limit.minus(exchange.run().elapsed())),
              TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private void cancel() {
    cancelled = true;
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    outcomes.stream()
        .filter(outcome -> outcome.thrown() == null)
        .forEach(outcome -> exchange.arrive(outcome.child()));
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jmetal-stm worker");
    thread.setDaemon(true);
    return thread;
  }
}

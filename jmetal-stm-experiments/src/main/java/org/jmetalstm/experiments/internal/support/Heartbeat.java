package org.jmetalstm.experiments.internal.support;

import java.time.Duration;
import java.util.function.Consumer;

/** Says at growing intervals that work which cannot count its steps is still going on. */
public final class Heartbeat {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  private Heartbeat() {}

  /** The work, which may fail with one kind of checked exception. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T call() throws E;
  }

  public static <T, E extends Exception> T during(
      Consumer<String> log, String activity, Work<T, E> work) throws E {
    return during(log, activity, FIRST_PAUSE, work);
  }

  static <T, E extends Exception> T during(
      Consumer<String> log, String activity, Duration firstPause, Work<T, E> work) throws E {
    Thread thread = new Thread(() -> beat(log, activity, firstPause.toMillis()), "stm-heartbeat");
    thread.setDaemon(true);
    thread.start();
    try {
      return work.call();
    } finally {
      thread.interrupt();
    }
  }

  private static void beat(Consumer<String> log, String activity, long firstPause) {
    try {
      for (long elapsed = 0, pause = firstPause; ; pause = elapsed) {
        Thread.sleep(pause);
        elapsed += pause;
        log.accept(activity + ": " + Progress.duration(elapsed / 1000.0) + " so far");
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }
}

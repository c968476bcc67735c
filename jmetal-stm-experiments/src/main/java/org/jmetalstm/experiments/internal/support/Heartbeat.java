package org.jmetalstm.experiments.internal.support;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Says at growing intervals that work which cannot count its steps is still going on. */
public final class Heartbeat {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  private Heartbeat() {}

  public static <T> T during(Consumer<String> log, String activity, Supplier<T> work) {
    return during(log, activity, FIRST_PAUSE, work);
  }

  static <T> T during(
      Consumer<String> log, String activity, Duration firstPause, Supplier<T> work) {
    Thread thread = new Thread(() -> beat(log, activity, firstPause.toMillis()), "stm-heartbeat");
    thread.setDaemon(true);
    thread.start();
    try {
      return work.get();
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

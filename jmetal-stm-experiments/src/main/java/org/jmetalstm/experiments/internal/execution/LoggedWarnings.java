package org.jmetalstm.experiments.internal.execution;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.SimpleFormatter;
import org.uma.jmetal.util.JMetalLogger;

/** Takes the warnings that a run gives to jMetal's logger, so that they stay with its result. */
final class LoggedWarnings {
  private static final int MOST_KEPT = 10;
  private static final ThreadLocal<Consumer<String>> OF_THIS_THREAD = new ThreadLocal<>();

  static {
    Filter earlier = JMetalLogger.logger.getFilter();
    JMetalLogger.logger.setFilter(
        record -> {
          Consumer<String> warnings = OF_THIS_THREAD.get();
          if (warnings == null || !record.getLevel().equals(Level.WARNING)) {
            return earlier == null || earlier.isLoggable(record);
          }
          warnings.accept(
              String.valueOf(new SimpleFormatter().formatMessage(record)).replaceAll("\\s+", " "));
          return false;
        });
  }

  private LoggedWarnings() {}

  /** The listener hears of each at once. */
  static List<String> during(Runnable run, Consumer<String> listener) {
    Set<String> warnings = new LinkedHashSet<>();
    OF_THIS_THREAD.set(
        warning -> {
          if (warnings.size() < MOST_KEPT && warnings.add(warning)) {
            listener.accept(warning);
          }
        });
    try {
      run.run();
    } finally {
      OF_THIS_THREAD.remove();
    }
    return List.copyOf(warnings);
  }
}

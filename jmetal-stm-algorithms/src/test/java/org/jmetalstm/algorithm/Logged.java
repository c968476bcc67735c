package org.jmetalstm.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.StreamHandler;
import org.uma.jmetal.util.JMetalLogger;

/** Collects what jMetal's logger is told during some work. */
final class Logged {
  private Logged() {}

  static List<String> during(Runnable work) {
    List<String> messages = new ArrayList<>();
    Handler listener =
        new StreamHandler() {
          @Override
          public void publish(LogRecord record) {
            messages.add(record.getMessage());
          }
        };
    JMetalLogger.logger.addHandler(listener);
    try {
      work.run();
    } finally {
      JMetalLogger.logger.removeHandler(listener);
    }
    return messages;
  }
}

package org.jmetalstm.experiments.internal.support;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Says every few seconds how much of a stage is done and how long the rest should take. */
public final class Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<String> log;
  private final String stage;
  private final int total;
  private double totalCost;
  private final long start = System.nanoTime();
  private long lastPrinted = start;
  private int done;
  private double doneCost;

  /** Costs are in any unit, and weigh the items when the time left is estimated. */
  public Progress(Consumer<String> log, String stage, int total, double totalCost) {
    this.log = log;
    this.stage = stage;
    this.total = total;
    this.totalCost = totalCost;
  }

  /** Counts an item that needed no work here, and so says nothing about the pace. */
  public synchronized void skip(double cost) {
    totalCost -= cost;
    advance(0);
  }

  public synchronized void advance(double cost) {
    done++;
    doneCost += cost;
    long now = System.nanoTime();
    double seconds = (now - start) / 1e9;
    String count = stage + ": " + done + " of " + total;
    if (done == total) {
      log.accept(count + " in " + duration(seconds));
    } else if (now - lastPrinted >= INTERVAL && doneCost > 0) {
      lastPrinted = now;
      double left = seconds * (totalCost - doneCost) / doneCost;
      log.accept(count + ", about " + duration(left) + " left");
    }
  }

  /** Does the stage's work, and also speaks while one item takes long. */
  public void watch(Stage work) throws IOException {
    Heartbeat.during(
        this::breakSilence,
        stage,
        () -> {
          work.run();
          return stage;
        });
  }

  private synchronized void breakSilence(String line) {
    if (System.nanoTime() - lastPrinted >= 2 * INTERVAL) {
      log.accept(line + ", " + done + " of " + total + " done");
    }
  }

  /** The work of a stage. */
  @FunctionalInterface
  public interface Stage {
    void run() throws IOException;
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}

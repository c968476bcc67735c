package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into an interrupt, and gives the work time to store what it has. */
final class StopSignal {
  /** Slurm and Kubernetes kill a process 30 seconds after they have asked it to stop. */
  private static final int GRACE_SECONDS = 25;

  private StopSignal() {}

  static int interrupts(ClassPathOption.Work work) throws IOException {
    Thread worker = Thread.currentThread();
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook = new Thread(() -> stop(worker, ended));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.call();
    } finally {
      ended.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException alreadyStopping) {
        // The hook is running, and ends now.
      }
    }
  }

  private static void stop(Thread worker, CountDownLatch ended) {
    worker.interrupt();
    try {
      if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("stm: stopped before all was written; what is stored is sound");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

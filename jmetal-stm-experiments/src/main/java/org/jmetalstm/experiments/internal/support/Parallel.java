package org.jmetalstm.experiments.internal.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;

/** Works through a list on several threads, in list order, without a queue of pending tasks. */
public final class Parallel {
  private static final long GROWTH_CHECK_MILLIS = 500;

  private Parallel() {}

  /** Work on one item. */
  @FunctionalInterface
  public interface Task<T> {
    void accept(T item) throws IOException;
  }

  /**
   * After the first exception no further item is started. Those under way are finished, and then
   * the exception is rethrown. An interrupt is passed on to them, and then ends the same way, with
   * a {@link CancellationException}.
   */
  public static <T> void forEach(List<T> items, int threads, Task<T> task) throws IOException {
    forEach(items, () -> threads, task);
  }

  /** The same for a number of threads that may grow, as a cluster does. */
  public static <T> void forEach(List<T> items, IntSupplier threads, Task<T> task)
      throws IOException {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            int index;
            while (failure.get() == null && (index = next.getAndIncrement()) < items.size()) {
              task.accept(items.get(index));
            }
          } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> workers = new ArrayList<>();
    try {
      int ended = 0;
      do {
        int wanted = Math.min(threads.getAsInt(), items.size());
        while (workers.size() < wanted) {
          Thread worker = new Thread(work, "stm-worker-" + workers.size());
          worker.start();
          workers.add(worker);
        }
        if (ended < workers.size()) {
          workers.get(ended).join(GROWTH_CHECK_MILLIS);
          ended += workers.get(ended).isAlive() ? 0 : 1;
        }
      } while (ended < workers.size());
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException("interrupted"));
      workers.forEach(Thread::interrupt);
      workers.forEach(Parallel::awaitEnd);
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof IOException e) {
      throw e;
    } else if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }

  /** A worker may be in the middle of a write, so a second interrupt changes nothing. */
  private static void awaitEnd(Thread worker) {
    try {
      worker.join();
    } catch (InterruptedException again) {
      awaitEnd(worker);
    }
  }
}

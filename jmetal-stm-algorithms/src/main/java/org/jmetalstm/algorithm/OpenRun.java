package org.jmetalstm.algorithm;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Exchange;
import org.jmetalstm.internal.engine.RandomScope;
import org.uma.jmetal.solution.Solution;

/** An {@link Exchange} for users: thread-safe, and checking what they tell. */
final class OpenRun<S extends Solution<?>> implements AskAndTell<S> {
  /** A NaN that no arithmetic gives. A child would otherwise pass with its parent's objectives. */
  private static final long UNSET = 0x7ff8_0000_0a5c_7e11L;

  private final Exchange<S> exchange;
  private final Runnable afterwards;
  private final IdentityHashMap<S, Child<S>> handedOut = new IdentityHashMap<>();
  private boolean closed;

  OpenRun(Exchange<S> exchange, Runnable afterwards) {
    this.exchange = exchange;
    this.afterwards = afterwards;
  }

  @Override
  public synchronized Optional<S> ask() {
    Optional<Child<S>> child =
        closed ? Optional.empty() : step(() -> Optional.ofNullable(exchange.ask()));
    child.ifPresent(
        asked -> {
          Arrays.fill(asked.solution().objectives(), Double.longBitsToDouble(UNSET));
          handedOut.put(asked.solution(), asked);
        });
    return child.map(Child::solution);
  }

  @Override
  public synchronized void tell(S solution) {
    Child<S> child = handedOut.get(solution);
    if (child == null) {
      throw new IllegalArgumentException(
          "This solution has been told already, or is not the very object that ask() gave. If you"
              + " evaluate a copy, write its objectives and constraints into that object");
    }
    if (closed) {
      throw new IllegalStateException("The run has ended, and takes no more solutions");
    }
    for (int k = 0; k < solution.objectives().length; k++) {
      if (Double.doubleToRawLongBits(solution.objectives()[k]) == UNSET) {
        throw new IllegalArgumentException(
            "objectives()[" + k + "] has not been set; evaluate the solution, and tell it then");
      }
    }
    handedOut.remove(solution);
    step(
        () -> {
          exchange.tell(child);
          return child;
        });
  }

  @Override
  public synchronized boolean finished() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      try {
        RandomScope.run(exchange.run().random(), exchange::close);
      } finally {
        afterwards.run();
      }
    }
  }

  /** An exception ends the run, as it does in {@link Optimizer#run()}. */
  private <T> T step(Supplier<T> work) {
    T answer;
    try {
      answer = RandomScope.call(exchange.run().random(), work);
    } catch (RuntimeException e) {
      try {
        close();
      } catch (RuntimeException second) {
        e.addSuppressed(second);
      }
      throw e;
    }
    if (exchange.finished()) {
      close();
    }
    return answer;
  }
}

package org.jmetalstm.experiments.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void anInterruptWaitsForTheItemUnderWayAndStartsNoOther() {
    Thread caller = Thread.currentThread();
    List<Integer> written = new CopyOnWriteArrayList<>();
    Parallel.Task<Integer> slowWrite =
        item -> {
          caller.interrupt();
          while (!Thread.interrupted()) {
            LockSupport.park();
          }
          LockSupport.parkNanos(50_000_000);
          LockSupport.parkNanos(50_000_000);
          written.add(item);
        };

    assertThatThrownBy(() -> Parallel.forEach(List.of(1, 2), 1, slowWrite))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(written).containsExactly(1);
  }
}

package org.jmetalstm.algorithm;

import java.util.function.Supplier;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;

/**
 * Makes any code that draws from jMetal's {@code JMetalRandom} repeat by seed, as this library's
 * runs do, without disturbing other threads. One instance serves one thread at a time.
 */
public final class SeededRandom {
  private final RunRandom random;

  /** Starts the sequence of this seed. */
  public SeededRandom(long seed) {
    random = new RunRandom(seed);
  }

  /** Does the work with the next numbers of the sequence. */
  public <T> T call(Supplier<T> work) {
    return RandomScope.call(random, work);
  }
}

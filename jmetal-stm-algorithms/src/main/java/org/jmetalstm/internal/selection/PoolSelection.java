package org.jmetalstm.internal.selection;

import java.util.random.RandomGenerator;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jmetalstm.internal.engine.RunRandom;

/** A selection of this library's own, which reads the candidates without copying them. */
public interface PoolSelection extends EnvironmentalSelection {
  /** The indices of at most {@code count} survivors, from at least that many candidates. */
  int[] select(Pool pool, int count, RunRandom random);

  @Override
  default int[] select(Generation generation, RandomGenerator random) {
    CurrentGeneration current = (CurrentGeneration) generation;
    return select(current.pool, current.places, (RunRandom) random);
  }
}

package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.RunRandom;

/** One way to make a child. Parents are never changed. */
public interface Operator<S> {
  /** How many solutions it needs besides the principal parent. */
  int mateCount();

  /** Whether the mates only supply differences, so that the parent may be one of them. */
  boolean differential();

  S child(S parent, List<S> mates, RunRandom random);
}

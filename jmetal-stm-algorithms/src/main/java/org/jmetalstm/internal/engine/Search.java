package org.jmetalstm.internal.engine;

import java.util.List;
import java.util.Map;

/** An algorithm's state during one run. */
public interface Search<S> {

  /**
   * Breeds and selects once. It must not evaluate more than {@link Run#remaining()}, and must leave
   * the populations readable if an evaluation throws.
   */
  void generation();

  /** The current populations; most algorithms have one. */
  List<List<Member<S>>> populations();

  /** Adds to what observers are told. */
  default void describe(Map<String, Object> attributes) {}

  /** The population to hand to the user. */
  default List<Member<S>> result() {
    return populations().get(0);
  }

  /** The same for a caller who may ask in every generation, so it should be quick. */
  default List<Member<S>> interimResult() {
    return result();
  }
}

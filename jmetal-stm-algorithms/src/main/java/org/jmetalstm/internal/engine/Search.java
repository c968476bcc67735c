package org.jmetalstm.internal.engine;

import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;

/** An algorithm's state during one run. It never calls the problem. */
public interface Search<S> {
  /** Makes a search that starts from evaluated members. */
  @FunctionalInterface
  interface Factory<S extends Solution<?>> {
    /**
     * Push and pull calls this several times in a run.
     *
     * @param tolerant whether infeasible solutions will be presented to the search as feasible
     */
    Search<S> start(Run<S> run, List<Member<S>> members, boolean tolerant);
  }

  /**
   * Breeds the children that can be evaluated together: a generation, or one in a steady-state
   * algorithm. Those beyond {@link Run#remaining()} are dropped.
   */
  List<Child<S>> ask();

  /**
   * Takes the evaluated children in the order in which they were bred. At the end of a run, some
   * may be missing.
   *
   * @param children valid during this call only
   * @return whether that ends a generation
   */
  boolean tell(List<Child<S>> children);

  /** The current populations; most algorithms have one. */
  List<List<Member<S>>> populations();

  /** The members that observers are shown. */
  default List<Member<S>> watched() {
    return populations().stream().flatMap(List::stream).toList();
  }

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

package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** An algorithm that is built for one run, whether it is this library's or a user's. */
public interface ReadyAlgorithm {
  String name();

  /**
   * Runs to the end.
   *
   * @param listener null to leave the run unobserved, which is quicker and gives the same result
   * @throws CancellationException if the thread is interrupted: a part of a run is no result
   */
  void run(@Nullable Listener listener);

  List<? extends Solution<?>> result();

  /** Every final population. One of them may be the result. */
  List<? extends List<? extends Solution<?>>> populations();

  /** 0 if it is not known. */
  int populationSize();

  long evaluations();

  /** What only building it can tell of its settings. A run keeps these with its result. */
  default List<String> warnings() {
    return List.of();
  }

  /** Is told of a run's progress, in the thread of that run. */
  @FunctionalInterface
  interface Listener {
    /**
     * Called at least once a generation.
     *
     * @param listLengths each member's preference list length; empty if the algorithm has none
     */
    void progressed(
        long evaluations,
        Supplier<List<? extends List<? extends Solution<?>>>> populations,
        int[] listLengths);
  }
}

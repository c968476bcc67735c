package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.List;

/**
 * What a study records during each run. It never changes a front.
 *
 * @param snapshots how many populations are kept, at even steps from the start; 0 for none
 * @param subproblems those whose list length is kept in every generation, counted from 1
 */
public record Tracing(int snapshots, List<Integer> subproblems) implements Serializable {
  public static final Tracing NONE = new Tracing(0, List.of());

  /** Starts the name of the file of a run's snapshots. */
  public static final String SNAPSHOTS = "SNAPSHOTS";

  /** Starts the name of the file of a run's list lengths. */
  public static final String LISTS = "LISTS";
}

package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;

/** What {@code stm run} leaves in its folder. */
interface RunOutput {
  /** Comes before the algorithm is built. */
  default void attach(OptimizerBuilder<?, ?, ?> builder) {}

  /** The names that it may write, besides those of {@code RunFiles}. */
  List<String> names();

  /** Writes the result and says what it is. False if no evaluation has given one. */
  boolean write(String algorithm, RunResult result, PrintWriter out) throws IOException;

  /** Saves what there is of a run that did not finish, and says so; empty if there is nothing. */
  String writePartial(String algorithm, List<StoredPopulation> soFar) throws IOException;
}

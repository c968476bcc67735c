package org.jmetalstm.algorithm;

import java.util.Optional;

/**
 * A run whose solutions you evaluate yourself, for instance through a queue of your own. {@link
 * Optimizer#start()} gives one. Any thread may call it. Not meant to be implemented by users.
 *
 * <pre>{@code
 * try (AskAndTell<DoubleSolution> run = algorithm.start()) {
 *   while (!run.finished()) {
 *     run.ask().map(problem::evaluate).ifPresent(run::tell);
 *   }
 * }
 * List<DoubleSolution> front = algorithm.result();
 * }</pre>
 *
 * <p>The result is that of {@link Optimizer#run()}, in whatever order the solutions are told,
 * unless {@link MoeadAuto} has several {@linkplain OptimizerBuilder#setWorkers workers}. What the
 * journal or the cache knows is not asked for.
 *
 * @param <S> the solution type
 */
public interface AskAndTell<S> extends AutoCloseable {
  /**
   * A solution to evaluate. Empty while the algorithm needs the results of solutions that it has
   * handed out, and once it hands out no more.
   *
   * @throws JournalException if the journal is refused
   */
  Optional<S> ask();

  /**
   * Gives back the very object that {@link #ask()} gave, with its objectives and constraints filled
   * in. An objective of +Infinity stands for a failed evaluation. Do not change it afterwards.
   *
   * @throws IllegalArgumentException if it was told before, was not asked for, or lacks an
   *     objective; the run goes on
   * @throws EvaluationException if an objective is invalid, which ends the run
   * @throws JournalException if the journal cannot be written, which ends it too
   */
  void tell(S solution);

  /** Whether the run is over: nothing is left to ask for, and everything has been told. */
  boolean finished();

  /** Ends the run now, if it is not over. The result holds what has been told. */
  @Override
  void close();
}

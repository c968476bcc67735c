package org.jmetalstm.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.ResultKind;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * The checked settings that every algorithm has.
 *
 * @param initialSize the evaluated solutions that the search starts from, at most N
 * @param planned whether the run expects to use up its evaluations
 * @param known evaluated solutions to start from
 * @param workers null to evaluate in the run's own thread
 * @param mostAtOnce the children that the search hands out before it needs their results
 */
public record RunConfiguration<S extends Solution<?>>(
    Problem<S> problem,
    int populationSize,
    int initialSize,
    int maxEvaluations,
    boolean planned,
    long seed,
    List<S> initialPopulation,
    List<S> known,
    @Nullable Integer workers,
    int mostAtOnce,
    @Nullable SolutionListEvaluator<S> evaluator,
    @Nullable JournalSettings journal,
    boolean cache,
    @Nullable Duration timeLimit,
    @Nullable InvalidObjectives invalidObjectives,
    ResultKind result,
    boolean archived,
    ConstraintRule constraintRule,
    Predicate<Algorithm<List<S>>> stopCondition,
    @Nullable Consumer<? super S> evaluationListener) {
  /** As {@code mostAtOnce}, for a search that breeds at any time and takes any results. */
  public static final int ANY_NUMBER = Integer.MAX_VALUE;

  /** Whether the search can take evaluations that it did not ask for, in any order. */
  public boolean flexible() {
    return mostAtOnce == ANY_NUMBER;
  }

  /** Whether the run depends on the order in which its evaluations end. */
  boolean asynchronous() {
    return flexible() && workerCount() > 1;
  }

  public int workerCount() {
    return workers == null ? 1 : workers;
  }

  /** The evaluations before the search starts: the user's solutions, and random ones to fill up. */
  public int initialCount() {
    return Math.max(initialPopulation.size(), initialSize - known.size());
  }
}

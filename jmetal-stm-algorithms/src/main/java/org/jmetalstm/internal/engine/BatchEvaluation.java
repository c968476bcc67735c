package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.algorithm.JournalException;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Hands a generation to the user's {@link SolutionListEvaluator}. */
final class BatchEvaluation<S extends Solution<?>> {
  private final Exchange<S> exchange;
  private final RunConfiguration<S> settings;
  private final List<Child<S>> batch;
  private final Queue<Child<S>> done = new ConcurrentLinkedQueue<>();

  BatchEvaluation(Exchange<S> exchange, List<Child<S>> batch) {
    this.exchange = exchange;
    this.batch = batch;
    settings = exchange.run().configuration();
  }

  /** If an evaluation throws, the run still gets those that are known to be done. */
  void evaluateAndTell(SolutionListEvaluator<S> evaluator) {
    try {
      evaluate(evaluator);
    } finally {
      done.forEach(exchange::arrive);
    }
    exchange.advance();
  }

  private void evaluate(SolutionListEvaluator<S> evaluator) {
    // An evaluator of the user's may cast or serialise the problem, so it gets the real one.
    boolean stock =
        evaluator.getClass() == MultiThreadedSolutionListEvaluator.class
            || evaluator.getClass() == SequentialSolutionListEvaluator.class;
    List<S> evaluated = call(evaluator, stock ? new SeededProblem() : settings.problem());
    if (evaluated.size() != batch.size()) {
      throw new EvaluationException(
          "The evaluator was given " + batch.size() + " solutions and returned " + evaluated.size(),
          null);
    }
    for (int i = 0; !stock && i < batch.size(); i++) {
      batch.get(i).solution(evaluated.get(i));
      finish(batch.get(i));
    }
  }

  private List<S> call(SolutionListEvaluator<S> evaluator, Problem<S> problem) {
    List<S> solutions = new ArrayList<>(batch.stream().map(Child::solution).toList());
    try {
      return RandomScope.call(
          Evaluation.stream(new RunRandom(0), settings, batch.get(0)),
          () -> evaluator.evaluate(solutions, problem));
    } catch (EvaluationException | JournalException described) {
      throw described;
    } catch (RuntimeException cause) {
      throw new EvaluationException(
          "One of evaluations %d to %d of %s threw %s"
              .formatted(
                  batch.get(0).number(),
                  batch.get(batch.size() - 1).number(),
                  problem.name(),
                  cause),
          cause);
    }
  }

  private void finish(Child<S> child) {
    exchange.remember(child);
    done.add(child);
  }

  /** Gives each evaluation the random numbers that it gets in a sequential run. */
  @SuppressWarnings("serial")
  private final class SeededProblem extends ForwardingProblem<S> {
    private final IdentityHashMap<S, Child<S>> children = new IdentityHashMap<>();

    SeededProblem() {
      super(settings.problem());
      batch.forEach(child -> children.put(child.solution(), child));
    }

    @Override
    public S evaluate(S solution) {
      Child<S> child = Objects.requireNonNull(children.get(solution));
      Evaluation.callOnItsStream(settings, child);
      finish(child);
      return solution;
    }
  }
}

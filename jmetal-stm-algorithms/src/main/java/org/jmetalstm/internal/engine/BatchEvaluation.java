package org.jmetalstm.internal.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.algorithm.JournalException;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Hands a generation to the user's {@link SolutionListEvaluator}. */
final class BatchEvaluation {
  private BatchEvaluation() {}

  /**
   * Evaluates the batch.
   *
   * @param numbers those of the evaluations, from 1
   * @param done takes each solution and its number as early as the evaluator allows, in any thread
   */
  static <S extends Solution<?>> List<S> call(
      SolutionListEvaluator<S> evaluator,
      RunConfiguration<S> settings,
      List<S> batch,
      int[] numbers,
      ObjIntConsumer<S> done) {
    Problem<S> problem = settings.problem();
    // An evaluator of the user's may cast or serialise the problem, so it gets the real one.
    boolean stock =
        evaluator.getClass() == MultiThreadedSolutionListEvaluator.class
            || evaluator.getClass() == SequentialSolutionListEvaluator.class;
    int size = batch.size();
    batch.forEach(Evaluation::forgetViolation);
    List<S> evaluated;
    try {
      evaluated =
          evaluator.evaluate(
              batch, stock ? new SeededProblem<>(settings, batch, numbers, done) : problem);
    } catch (EvaluationException | JournalException described) {
      throw described;
    } catch (RuntimeException cause) {
      throw new EvaluationException(
          "One of evaluations "
              + numbers[0]
              + " to "
              + numbers[size - 1]
              + " of "
              + problem.name()
              + " threw "
              + cause,
          cause);
    }
    if (evaluated.size() != size) {
      throw new EvaluationException(
          "The evaluator was given " + size + " solutions and returned " + evaluated.size(), null);
    }
    for (int i = 0; !stock && i < size; i++) {
      done.accept(evaluated.get(i), numbers[i]);
    }
    return evaluated;
  }

  /** Gives each evaluation the random numbers that it gets in a sequential run. */
  @SuppressWarnings("serial")
  private static final class SeededProblem<S extends Solution<?>> extends ForwardingProblem<S> {
    private final IdentityHashMap<S, Integer> numbers = new IdentityHashMap<>();
    private final long seed;
    private final ObjIntConsumer<S> done;

    SeededProblem(
        RunConfiguration<S> settings, List<S> batch, int[] numbers, ObjIntConsumer<S> done) {
      super(settings.problem());
      seed = settings.seed();
      this.done = done;
      for (int i = 0; i < batch.size(); i++) {
        this.numbers.put(batch.get(i), numbers[i]);
      }
    }

    @Override
    public S evaluate(S solution) {
      int number = Objects.requireNonNull(numbers.get(solution));
      RandomScope.call(
          new RunRandom(0).startStream(seed, number - 1L),
          () -> Evaluation.call(problem(), solution, number));
      done.accept(solution, number);
      return solution;
    }
  }
}

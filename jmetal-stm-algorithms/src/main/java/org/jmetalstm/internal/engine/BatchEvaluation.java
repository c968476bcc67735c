package org.jmetalstm.internal.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jmetalstm.algorithm.EvaluationException;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Hands a generation to the user's {@link SolutionListEvaluator}. */
final class BatchEvaluation {
  private BatchEvaluation() {}

  static <S extends Solution<?>> List<S> call(
      SolutionListEvaluator<S> evaluator,
      Problem<S> problem,
      List<S> batch,
      int before,
      long seed) {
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
              batch, stock ? new SeededProblem<>(problem, batch, before, seed) : problem);
    } catch (EvaluationException described) {
      throw described;
    } catch (RuntimeException cause) {
      throw new EvaluationException(
          "One of evaluations "
              + (before + 1)
              + " to "
              + (before + size)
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
    return evaluated;
  }

  /** Gives each evaluation the random numbers that it gets in a sequential run. */
  @SuppressWarnings("serial")
  private static final class SeededProblem<S extends Solution<?>> extends ForwardingProblem<S> {
    private final IdentityHashMap<S, Integer> positions = new IdentityHashMap<>();
    private final int before;
    private final long seed;

    SeededProblem(Problem<S> problem, List<S> batch, int before, long seed) {
      super(problem);
      this.before = before;
      this.seed = seed;
      for (int i = 0; i < batch.size(); i++) {
        positions.put(batch.get(i), i);
      }
    }

    @Override
    public S evaluate(S solution) {
      int position = Objects.requireNonNull(positions.get(solution));
      return RandomScope.call(
          new RunRandom(0).startStream(seed, before + position),
          () -> Evaluation.call(problem(), solution, before + position + 1));
    }
  }
}

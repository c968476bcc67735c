package org.jmetalstm.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** The ways in which the library itself asks, evaluates and tells until a run is over. */
public final class Drivers {
  private Drivers() {}

  /** Closes the exchange, whatever happens. */
  public static <S extends Solution<?>> void drive(Exchange<S> exchange) {
    RunConfiguration<S> settings = exchange.run().configuration();
    SolutionListEvaluator<S> evaluator = settings.evaluator();
    try (exchange) {
      if (settings.workers() != null) {
        new WorkerPool<>(exchange, settings.workerCount()).drive();
      } else if (evaluator != null) {
        inBatches(exchange, evaluator);
      } else {
        inTurn(exchange);
      }
    }
  }

  private static <S extends Solution<?>> void inTurn(Exchange<S> exchange) {
    RunConfiguration<S> settings = exchange.run().configuration();
    RandomScope scope = RandomScope.innermost();
    RunRandom stream = new RunRandom(0);
    for (Child<S> child; (child = exchange.ask()) != null; ) {
      scope.use(Evaluation.stream(stream, settings, child));
      try {
        Evaluation.call(settings.problem(), child);
      } finally {
        scope.use(exchange.run().random());
      }
      exchange.tell(child);
    }
  }

  private static <S extends Solution<?>> void inBatches(
      Exchange<S> exchange, SolutionListEvaluator<S> evaluator) {
    while (!exchange.finished()) {
      List<Child<S>> batch = Stream.generate(exchange::ask).takeWhile(Objects::nonNull).toList();
      if (!batch.isEmpty()) {
        new BatchEvaluation<>(exchange, batch).evaluateAndTell(evaluator);
      }
    }
  }
}

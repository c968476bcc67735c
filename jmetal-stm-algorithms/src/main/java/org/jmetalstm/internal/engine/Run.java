package org.jmetalstm.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * One run's budget, clock and random numbers, and the only way to an evaluation. It belongs to the
 * thread that opened it.
 */
public final class Run<S extends Solution<?>> implements AutoCloseable {
  private final RunConfiguration<S> settings;
  private final RunRandom random;
  private final RunRandom evaluationRandom = new RunRandom(0);
  private final RandomScope scope;
  private final Evaluator<S> source;
  private final long startNanos = System.nanoTime();
  private final @Nullable Archive<S> archive;
  private double tolerance;
  private boolean anyInfeasible;
  private int evaluations;
  private boolean anyFailed;
  private boolean stopped;
  private boolean interrupted;

  public Run(RunConfiguration<S> settings, String algorithm) {
    archive = settings.archived() ? new Archive<>(settings.populationSize()) : null;
    this.settings = settings;
    source = new Evaluator<>(settings, algorithm);
    random = new RunRandom(settings.seed());
    scope = RandomScope.open(random);
  }

  public RunRandom random() {
    return random;
  }

  public int evaluations() {
    return evaluations;
  }

  /** The share of the budget that is used. */
  public double progress() {
    return (double) evaluations / settings.maxEvaluations();
  }

  /** Whether an evaluation gave NaN or infinity. */
  public boolean anyFailed() {
    return anyFailed;
  }

  public RunConfiguration<S> configuration() {
    return settings;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public boolean interrupted() {
    return interrupted;
  }

  /** The evaluations left: none once the time is up or the thread is interrupted. */
  public int remaining() {
    int left = settings.maxEvaluations() - evaluations;
    if (left > 0 && !stopped) {
      Duration limit = settings.timeLimit();
      interrupted = Thread.currentThread().isInterrupted();
      stopped = interrupted || (limit != null && elapsed().compareTo(limit) >= 0);
    }
    return stopped ? 0 : left;
  }

  /** Evaluates one solution, for which the caller has found budget. */
  public Member<S> evaluate(S solution) {
    int before = evaluations++;
    return record(onStream(before, () -> source.evaluate(solution, before + 1)), before + 1);
  }

  /** Evaluates as many of the solutions as the budget allows, in one batch if the user asked. */
  public List<Member<S>> evaluate(List<S> solutions) {
    List<Member<S>> members = new ArrayList<>(solutions.size());
    evaluateInto(members, solutions);
    return members;
  }

  /** As {@link #evaluate(List)}, but what was evaluated is kept if an evaluation throws. */
  public void evaluateInto(List<Member<S>> members, List<S> solutions) {
    source.expect(solutions, evaluations);
    SolutionListEvaluator<S> evaluator = settings.evaluator();
    if (evaluator == null) {
      for (int i = 0; i < solutions.size() && remaining() > 0; i++) {
        members.add(evaluate(solutions.get(i)));
      }
      return;
    }
    List<S> batch = new ArrayList<>(solutions.subList(0, Math.min(solutions.size(), remaining())));
    if (batch.isEmpty()) {
      return;
    }
    int before = evaluations;
    evaluations += batch.size();
    List<S> evaluated = onStream(before, () -> source.evaluate(evaluator, batch, before));
    for (int i = 0; i < evaluated.size(); i++) {
      members.add(record(evaluated.get(i), before + i + 1));
    }
  }

  /** Every evaluated solution passes here, in the order of its number. */
  private Member<S> record(S solution, int number) {
    Member<S> member = Evaluation.toMember(solution, number, settings.invalidObjectives());
    anyFailed |= member.failed();
    anyInfeasible |= !member.feasible() && !member.failed();
    if (archive != null) {
      archive.add(member);
    }
    Consumer<? super S> listener = settings.evaluationListener();
    if (listener != null) {
      // A copy, because jMetal's archives write into a solution's attributes.
      S copy = InitialSolutions.copy(solution);
      outside(
          () -> {
            listener.accept(copy);
            return copy;
          });
    }
    return relaxed(member);
  }

  /** From now on, a violation up to this much counts as none for the search. */
  void tolerate(double violation) {
    tolerance = violation;
  }

  public boolean tolerating() {
    return tolerance > 0;
  }

  /** The member as the search is to see it. */
  Member<S> relaxed(Member<S> member) {
    return member.feasible() || member.violation() > tolerance ? member : member.asIfFeasible();
  }

  boolean anyInfeasible() {
    return anyInfeasible;
  }

  /** For a run whose configuration asks for one. */
  public Archive<S> archive() {
    return Objects.requireNonNull(archive);
  }

  /**
   * Calls the user's code in such a way that its use of jMetal's generator cannot alter the run.
   */
  public <T> T outside(Supplier<T> userCode) {
    return drawingFrom(null, userCode);
  }

  /** Each evaluation has its own stream, so a noisy problem gives the same on any thread. */
  private <T> T onStream(int evaluation, Supplier<T> work) {
    return drawingFrom(evaluationRandom.startStream(settings.seed(), evaluation), work);
  }

  private <T> T drawingFrom(@Nullable RunRandom source, Supplier<T> work) {
    scope.use(source);
    try {
      return work.get();
    } finally {
      scope.use(random);
    }
  }

  @Override
  public void close() {
    scope.close();
    source.close();
  }
}

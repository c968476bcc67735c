package org.jmetalstm.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jmetalstm.algorithm.EvaluationException;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** One run's budget, clock, random numbers and archive. Every evaluation is counted here. */
public final class Run<S extends Solution<?>> {
  /** A run gives up after one part in so many of its budget, if no evaluation has succeeded. */
  private static final int PATIENCE = 10;

  private static final int FIRST_HORIZON = 2_000;
  private static final int HORIZON_GROWTH = 4;

  private final RunConfiguration<S> settings;
  private final RunRandom random;
  private final long startNanos = System.nanoTime();
  private final @Nullable Archive<S> archive;
  private final Map<Object, Object> parts = new HashMap<>();
  private int issued;
  private int accepted;
  private boolean anyInfeasible;
  private boolean anyFailed;
  private boolean anySucceeded;
  private boolean stopped;
  private boolean interrupted;

  public Run(RunConfiguration<S> settings) {
    this.settings = settings;
    archive = settings.archived() ? new Archive<>(settings.populationSize()) : null;
    random = new RunRandom(settings.seed());
  }

  public RunRandom random() {
    return random;
  }

  /** The evaluations whose results the run has. */
  public int evaluations() {
    return accepted;
  }

  /** The share of the horizon that is used or under way. */
  public double progress() {
    return (double) issued / horizon();
  }

  /**
   * The evaluations to plan for: the budget, or else a number that grows whenever it is reached.
   */
  public int horizon() {
    long horizon = settings.planned() ? settings.maxEvaluations() : FIRST_HORIZON;
    while (horizon <= issued && !settings.planned()) {
      horizon *= HORIZON_GROWTH;
    }
    return (int) Math.min(horizon, settings.maxEvaluations());
  }

  /** The evaluations that may still begin. */
  public int remaining() {
    return stopped ? 0 : settings.maxEvaluations() - issued;
  }

  /** Whether an evaluation gave NaN or infinity. */
  public boolean anyFailed() {
    return anyFailed;
  }

  boolean anyInfeasible() {
    return anyInfeasible;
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

  /** For a run whose configuration asks for one. */
  public Archive<S> archive() {
    return Objects.requireNonNull(archive);
  }

  /** The part that this run has under the key. Push and pull starts several searches in a run. */
  @SuppressWarnings("unchecked") // A key has one maker.
  public <T> T once(Object key, Supplier<T> maker) {
    return (T) parts.computeIfAbsent(key, absent -> maker.get());
  }

  /** Lets no further evaluation begin. */
  void stop() {
    stopped = true;
  }

  /** Stops if the time is up or the thread is interrupted. */
  void stopIfDue() {
    if (!stopped && accepted < settings.maxEvaluations()) {
      Duration limit = settings.timeLimit();
      interrupted = Thread.currentThread().isInterrupted();
      stopped = interrupted || (limit != null && elapsed().compareTo(limit) >= 0);
    }
  }

  /** The number of the last evaluation that began. */
  int issued() {
    return issued;
  }

  void issue(Child<S> child) {
    child.number(++issued);
  }

  /** The known evaluations, which the run takes in without counting them. */
  public List<Member<S>> takeKnown() {
    List<Member<S>> members = new ArrayList<>();
    for (S solution : settings.known()) {
      members.add(take(InitialSolutions.copy(solution), members.size() + 1));
    }
    return members;
  }

  private Member<S> take(S solution, int number) {
    Member<S> member = Evaluation.toMember(solution, number, settings.invalidObjectives());
    anyFailed |= member.failed();
    anySucceeded |= !member.failed();
    anyInfeasible |= !member.feasible() && !member.failed();
    if (archive != null) {
      archive.add(member);
    }
    return member;
  }

  /** Every evaluated child passes here. */
  void accept(Child<S> child) {
    child.result(take(child.solution(), child.number()));
    accepted++;
    Consumer<? super S> listener = settings.evaluationListener();
    if (listener != null) {
      // A copy, because jMetal's archives write into a solution's attributes.
      S copy = InitialSolutions.copy(child.solution());
      RandomScope.outside(() -> listener.accept(copy));
    }
    if (!anySucceeded && !stopped) {
      requireHope();
    }
  }

  /** A user who has chosen a policy expects such values, and may know that finite ones are rare. */
  private void requireHope() {
    int patience = Math.max(settings.initialSize(), horizon() / PATIENCE);
    if (settings.invalidObjectives() == null && accepted >= patience) {
      throw new EvaluationException(
          ("The first %d evaluations of %s all gave +Infinity as an objective. To search on for a"
                  + " finite one, use setInvalidObjectives(TREAT_AS_WORST) (the parameter"
                  + " invalid-objectives)")
              .formatted(accepted, settings.problem().name()),
          null);
    }
  }
}

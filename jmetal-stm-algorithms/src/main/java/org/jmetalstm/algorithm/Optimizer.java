package org.jmetalstm.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Drivers;
import org.jmetalstm.internal.engine.Exchange;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.engine.Search;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;
import org.uma.jmetal.util.observer.Observer;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;

/**
 * What all algorithms of this library have in common. Not meant to be extended outside it.
 *
 * <p>A run uses exactly its budget unless it is stopped, and depends on its seed alone, whatever
 * other threads do. Running again starts afresh and gives the same result. One instance serves one
 * run at a time; read it from an observer, or after {@link #run()} has ended.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial") // Serializable only because jMetal's Algorithm is.
public abstract class Optimizer<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final String name;
  private final String description;
  private final Assembly<S> assembly;
  private final RunConfiguration<S> configuration;
  private final Observable<Map<String, Object>> observable;
  private final AtomicBoolean running = new AtomicBoolean();
  private @Nullable Run<S> run;
  private @Nullable InitialPhase<S> phases;
  private @Nullable Archive<S> archive;
  private int reported;
  private boolean stoppedByCondition;

  /** For this library's own algorithms. */
  protected Optimizer(String name, String description, Assembly<S> assembly) {
    this.name = name;
    this.description = description;
    this.assembly = assembly;
    configuration = assembly.configuration();
    observable = new DefaultObservable<>(name);
  }

  /**
   * Runs until the budget is used, the time is up, the stop condition holds or the thread is
   * interrupted. The interrupt stays set.
   *
   * @throws EvaluationException if an evaluation fails
   * @throws JournalException if the journal is refused or cannot be written
   */
  @Override
  public final void run() {
    Exchange<S> exchange = begin();
    try {
      RandomScope.run(exchange.run().random(), () -> Drivers.drive(exchange));
    } finally {
      running.set(false);
    }
    warn();
  }

  /**
   * Begins a run whose solutions the caller evaluates, in place of {@link #run()}.
   *
   * @throws IllegalStateException if an evaluator is set, which such a run would not use
   */
  public final AskAndTell<S> start() {
    if (configuration.evaluator() != null) {
      throw new IllegalStateException(
          "An evaluator is set, but with start() you evaluate the solutions; leave it out");
    }
    return new OpenRun<>(
        begin(),
        () -> {
          running.set(false);
          warn();
        });
  }

  /**
   * The feasible solutions of the population or the archive, as the builder's {@code setResult}
   * says, or the infeasible ones if there are none. Empty before the first run.
   */
  @Override
  public final List<S> result() {
    return present(resultMembers());
  }

  /** The solutions of {@link #result()} that no other dominates, each point once. */
  public final List<S> nonDominatedResult() {
    return solutions(Archive.nonDominated(resultMembers()));
  }

  /**
   * Every population, each as {@link #result()} would give it. Most algorithms have one, and an
   * archive stands for them all.
   */
  public final List<List<S>> populations() {
    return archive == null ? searchPopulations() : List.of(result());
  }

  final List<List<S>> searchPopulations() {
    return members().stream().map(this::present).toList();
  }

  /** The smallest total constraint violation in the result: 0 if a solution is feasible. */
  public final double smallestViolation() {
    return archive != null
        ? archive.violation()
        : members().stream()
            .flatMap(List::stream)
            .mapToDouble(Member::violation)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** The evaluations used so far. */
  public final int evaluations() {
    return run == null ? 0 : run.evaluations();
  }

  /** Whether the last run ended early because its thread was interrupted. */
  public final boolean wasInterrupted() {
    return run != null && run.interrupted();
  }

  /** The population size, N. */
  public final int populationSize() {
    return configuration.populationSize();
  }

  /** The budget, which includes the initial population. */
  public final int maxEvaluations() {
    return configuration.maxEvaluations();
  }

  /** How many of the builder's workers the algorithm can keep busy once it is searching. */
  public final int usableWorkers() {
    return Math.min(configuration.workerCount(), configuration.mostAtOnce());
  }

  /** The seed, with which a run that was given none can be repeated. */
  public final long seed() {
    return configuration.seed();
  }

  /**
   * The settings that the algorithm runs with, defaults included, as a study file spells them:
   * {@code crossover=de}, {@code de-f=0.5} and so on. A setting without effect is absent. The value
   * {@code own} stands for a part that no parameter chooses. Later releases may add names.
   */
  public final Map<String, String> settings() {
    return assembly.resolved().values();
  }

  /** A sentence for each setting that was made and has no effect. A run logs them as warnings. */
  public final List<String> ignoredSettings() {
    return assembly.resolved().ignored();
  }

  /**
   * Notifies after the initial population and after each generation, with jMetal's attributes
   * {@code EVALUATIONS}, {@code POPULATION} and {@code COMPUTING_TIME}. After a selection on short
   * lists, {@code LIST_LENGTHS} is an {@code int[]} with each member's r. Under push and pull, the
   * population is the one that is searching.
   */
  @Override
  public final Observable<Map<String, Object>> observable() {
    return observable;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  private Exchange<S> begin() {
    if (!running.compareAndSet(false, true)) {
      throw new IllegalStateException(name + " is already running; build one algorithm per thread");
    }
    if (usableWorkers() < configuration.workerCount()) {
      warnings().idle(usableWorkers(), configuration.workerCount());
    }
    ignoredSettings().forEach(JMetalLogger.logger::warning);
    Run<S> current = new Run<>(configuration);
    run = current;
    archive = configuration.result() == ResultKind.ARCHIVE ? current.archive() : null;
    InitialPhase<S> search = new InitialPhase<>(current, assembly);
    phases = search;
    reported = 0;
    stoppedByCondition = false;
    return new Exchange<>(
        current,
        search,
        name,
        () -> {
          RandomScope.outside(() -> report(current, search.current()));
          return stoppedByCondition;
        });
  }

  private void report(Run<S> current, Search<S> search) {
    if (observable.numberOfRegisteredObservers() > 0) {
      countUpTo(current.evaluations());
      Map<String, Object> attributes = new HashMap<>();
      attributes.put("EVALUATIONS", current.evaluations());
      attributes.put("POPULATION", solutions(search.watched()));
      attributes.put("COMPUTING_TIME", current.elapsed().toMillis());
      search.describe(attributes);
      observable.setChanged();
      observable.notifyObservers(attributes);
    }
    reported = current.evaluations();
    stoppedByCondition = stoppedByCondition || configuration.stopCondition().test(this);
  }

  /** jMetal's observer waits for multiples of its frequency, which a generation may step over. */
  private void countUpTo(int evaluations) {
    for (Observer<Map<String, Object>> observer : List.copyOf(observable.observers())) {
      if (observer.getClass() == EvaluationObserver.class) {
        for (int count = reported + 1; count < evaluations; count++) {
          observer.update(observable, Map.of("EVALUATIONS", count));
        }
      }
    }
  }

  private RunWarnings warnings() {
    return new RunWarnings(name, configuration.problem().name());
  }

  private void warn() {
    List<Member<S>> initialPopulation = phases == null ? List.of() : phases.populations().get(0);
    RunWarnings warnings = warnings();
    if (smallestViolation() > 0 && !initialPopulation.isEmpty()) {
      warnings.infeasible(smallestViolation());
    }
    if (run != null && run.anyFailed() && configuration.invalidObjectives() == null) {
      warnings.infinite();
    }

    if (initialPopulation.size() == populationSize() && assembly.scaleBlind()) {
      warnings.ifRangesDiffer(initialPopulation, members().get(0));
    }
  }

  private List<Member<S>> resultMembers() {
    if (archive != null) {
      return archive.result();
    }
    if (phases == null) {
      return List.of();
    }
    Search<S> search = phases.current();
    // A run that its condition stopped ends with the result that the condition saw.
    return running.get() || stoppedByCondition ? search.interimResult() : search.result();
  }

  private List<S> present(List<Member<S>> members) {
    return solutions(
        configuration.result() == ResultKind.NON_DOMINATED
            ? Archive.nonDominated(members)
            : members);
  }

  private List<List<Member<S>>> members() {
    return phases == null ? List.of(List.of()) : phases.current().populations();
  }

  /** A member that stands in several places is copied, so that no two entries are one object. */
  private static <S extends Solution<?>> List<S> solutions(List<Member<S>> members) {
    boolean anyFeasible = members.stream().anyMatch(Member::feasible);
    Set<Member<S>> seen = new HashSet<>();
    List<S> solutions = new ArrayList<>(members.size());
    for (Member<S> member : members) {
      if (anyFeasible ? member.feasible() : !member.failed()) {
        solutions.add(
            seen.add(member) ? member.solution() : InitialSolutions.copy(member.solution()));
      }
    }
    return solutions;
  }
}

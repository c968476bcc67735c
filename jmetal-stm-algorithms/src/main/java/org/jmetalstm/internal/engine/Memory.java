package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.internal.journal.Evaluated;
import org.jmetalstm.internal.journal.Journal;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jmetalstm.internal.journal.VariableValues;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling.PRECOMPUTED;
import org.uma.jmetal.util.JMetalLogger;

/** Spares a run the evaluations that its journal or its cache knows. */
final class Memory<S extends Solution<?>> implements AutoCloseable {
  /**
   * Whatever its budget and release, a flexible search begins with at least so many random ones.
   */
  private static final int TELLING = 4;

  private final RunConfiguration<S> settings;
  private final String algorithm;
  private final Map<VariableValues, Evaluated> cache = new ConcurrentHashMap<>();

  /** For each input under way, the later children that have the same. */
  private final Map<VariableValues, List<Child<S>>> repeats = new HashMap<>();

  /** The attributes that the problem has been seen to set. Any other is the operators' affair. */
  private final Set<Object> problemsKeys = ConcurrentHashMap.newKeySet();

  private @Nullable Journal journal;
  private boolean adopted;

  private Memory(RunConfiguration<S> settings, String algorithm) {
    this.settings = settings;
    this.algorithm = algorithm;
    if (settings.cache()) {
      for (S solution : settings.known()) {
        Evaluated result = Evaluated.of(solution);
        result.attributes().keySet().removeIf(key -> !(key instanceof PRECOMPUTED));
        cache.putIfAbsent(VariableValues.of(solution), result);
      }
    }
  }

  /** Null for a run with neither a journal nor a cache. */
  static <S extends Solution<?>> @Nullable Memory<S> of(
      RunConfiguration<S> settings, String algorithm) {
    return settings.journal() != null || settings.cache()
        ? new Memory<>(settings, algorithm)
        : null;
  }

  /**
   * Must see each brood first. One may be recorded in part, and a journal of another run must be
   * refused before a gap in it is filled.
   */
  void expect(List<Child<S>> brood, int before) {
    JournalSettings wanted = settings.journal();
    if (wanted != null && journal == null) {
      journal = Journal.open(wanted.file(), identity(wanted), brood.get(0).solution());
    }
    for (int i = 0; i < brood.size(); i++) {
      Child<S> child = brood.get(i);
      child.input = VariableValues.of(child.solution());
      if (journal != null && i > 0 && mustMatch(before + i + 1)) {
        journal.check(before + i + 1, variables(child));
      }
    }
  }

  /** Gives the child its result, if that is known. */
  boolean recall(Child<S> child) {
    if (journal != null && !mustMatch(child.number()) && adopt(journal, child)) {
      return true;
    }
    Evaluated known = journal == null ? null : journal.find(child.number(), variables(child));
    if (known == null) {
      known = cache.get(variables(child));
      if (known == null) {
        return false;
      }
      record(child, known);
    }
    keep(child, known);
    apply(known, child);
    return true;
  }

  /** Whether the child can wait for one with its input that is under way. If not, it is now. */
  boolean holdsBack(Child<S> child) {
    child.inherited = new HashMap<>(child.solution().attributes());
    List<Child<S>> waiting =
        settings.cache() ? repeats.putIfAbsent(variables(child), new ArrayList<>()) : null;
    return waiting != null && waiting.add(child);
  }

  /** The children that waited for this one, which now have its result. */
  List<Child<S>> release(Child<S> child) {
    List<Child<S>> waiting =
        Objects.requireNonNullElse(repeats.remove(variables(child)), List.of());
    for (Child<S> repeat : waiting) {
      if (!recall(repeat)) {
        apply(evaluated(child), repeat);
      }
    }
    return waiting;
  }

  /**
   * May be called in any thread. An interrupted evaluation may have been cut short, and one that
   * stops the run may work the next time. Neither is remembered.
   */
  void remember(Child<S> child) {
    if (Thread.currentThread().isInterrupted() || stopsTheRun(child)) {
      return;
    }
    Evaluated result = evaluated(child);
    if (result.variables().size() != variables(child).values().size()) {
      throw new EvaluationException(
          "Evaluation "
              + child.number()
              + " changed the number of variables, which a journal or a cache cannot restore",
          null);
    }
    record(child, result);
    keep(child, result);
  }

  @Override
  public void close() {
    cache.clear();
    if (journal != null) {
      journal.close();
    }
  }

  private static VariableValues variables(Child<?> child) {
    return Objects.requireNonNull(child.input);
  }

  /**
   * The initial solutions depend on the problem and the seed alone, so they tell a wrong journal.
   */
  private boolean mustMatch(int number) {
    return !settings.flexible()
        || (number <= Math.min(TELLING, settings.initialSize()) && settings.known().isEmpty());
  }

  /**
   * If the journal has another solution under the child's number, that takes the child's place. So
   * it is after a run on several workers, with another budget, or of another release.
   */
  private boolean adopt(Journal from, Child<S> child) {
    Evaluated other = from.findOther(child.number(), variables(child));
    if (other == null) {
      return false;
    }
    if (other.variables().size() != variables(child).values().size()) {
      from.check(child.number(), variables(child));
    }
    if (!adopted && !settings.asynchronous()) {
      JMetalLogger.logger.warning(
          ("From evaluation %d on, the journal has other solutions than %s would choose now. It"
                  + " goes on from them, so its result is not that of an undisturbed run")
              .formatted(child.number(), algorithm));
    }
    adopted = true;
    apply(other, child);
    child.forgetOperator();
    child.input = VariableValues.of(child.solution());
    // The input of a solution that the problem has repaired is lost.
    if (from.findOther(child.number(), variables(child)) == null) {
      keep(child, other);
    }
    return true;
  }

  private Evaluated evaluated(Child<S> child) {
    Evaluated result = Evaluated.of(child.solution());
    result
        .attributes()
        .forEach(
            (key, value) -> {
              if (key != null && !Objects.equals(value, child.inherited.get(key))) {
                problemsKeys.add(key);
              }
            });
    result.attributes().keySet().removeIf(key -> key == null || !problemsKeys.contains(key));
    return result;
  }

  /** The child must not keep what the problem said of its parent. */
  private void apply(Evaluated known, Child<S> child) {
    problemsKeys.forEach(child.solution().attributes()::remove);
    known.applyTo(child.solution());
  }

  private boolean stopsTheRun(Child<S> child) {
    try {
      Evaluation.toMember(child.solution(), child.number(), settings.invalidObjectives());
      return false;
    } catch (EvaluationException invalid) {
      return true;
    }
  }

  private void record(Child<S> child, Evaluated result) {
    if (journal != null) {
      journal.record(child.number(), variables(child), result);
    }
  }

  private void keep(Child<S> child, Evaluated result) {
    if (settings.cache()) {
      cache.putIfAbsent(variables(child), result);
    }
  }

  /** The other settings show in the solutions that the run asks for. */
  private Map<String, Object> identity(JournalSettings wanted) {
    Map<String, Object> run = new LinkedHashMap<>();
    run.put("algorithm", algorithm);
    run.put("problem", String.valueOf(settings.problem().name()));
    run.put("class", settings.problem().getClass().getName());
    run.put("instance", wanted.instance());
    run.put(Journal.SEED, settings.seed());
    run.put("population", settings.populationSize());
    run.put("cache", settings.cache());
    run.put(Journal.BUDGET, settings.maxEvaluations());
    return run;
  }
}

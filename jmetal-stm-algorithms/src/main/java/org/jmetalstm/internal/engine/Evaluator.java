package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jmetalstm.algorithm.EvaluationException;
import org.jmetalstm.internal.journal.Evaluated;
import org.jmetalstm.internal.journal.Journal;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jmetalstm.internal.journal.VariableValues;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** Answers a run's evaluations from its journal, else from its cache, else from the problem. */
final class Evaluator<S extends Solution<?>> implements AutoCloseable {
  private final RunConfiguration<S> settings;
  private final String algorithm;
  private final boolean remembers;
  private final Map<VariableValues, Evaluated> cache = new ConcurrentHashMap<>();
  private @Nullable Journal journal;

  Evaluator(RunConfiguration<S> settings, String algorithm) {
    this.settings = settings;
    this.algorithm = algorithm;
    remembers = settings.journal() != null || settings.cache();
  }

  /**
   * Must see each generation first, and the initial population before all. A generation may be
   * recorded in part, and a journal of another run must be refused before a gap in it is filled.
   */
  void expect(List<S> solutions, int before) {
    JournalSettings wanted = settings.journal();
    if (wanted != null && journal == null) {
      journal = Journal.open(wanted.file(), identity(wanted), solutions.get(0));
    }
    for (int i = 0; journal != null && i < solutions.size(); i++) {
      journal.check(before + i + 1, VariableValues.of(solutions.get(i)));
    }
  }

  S evaluate(S solution, int number) {
    if (!remembers) {
      return Evaluation.call(settings.problem(), solution, number);
    }
    VariableValues input = VariableValues.of(solution);
    if (!recall(solution, number, input)) {
      remember(Evaluation.call(settings.problem(), solution, number), number, input);
    }
    return solution;
  }

  List<S> evaluate(SolutionListEvaluator<S> evaluator, List<S> batch, int before) {
    if (!remembers) {
      int[] numbers = IntStream.rangeClosed(before + 1, before + batch.size()).toArray();
      return BatchEvaluation.call(evaluator, settings, batch, numbers, (solution, number) -> {});
    }
    List<VariableValues> inputs = batch.stream().map(VariableValues::of).toList();
    Set<VariableValues> underWay = new HashSet<>();
    List<Integer> unknown = new ArrayList<>();
    List<Integer> repeats = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      if (!recall(batch.get(i), before + i + 1, inputs.get(i))) {
        (settings.cache() && !underWay.add(inputs.get(i)) ? repeats : unknown).add(i);
      }
    }
    List<S> results = new ArrayList<>(batch);
    if (!unknown.isEmpty()) {
      ObjIntConsumer<S> done =
          (solution, number) -> remember(solution, number, inputs.get(number - before - 1));
      List<S> evaluated =
          BatchEvaluation.call(
              evaluator,
              settings,
              new ArrayList<>(unknown.stream().map(batch::get).toList()),
              unknown.stream().mapToInt(i -> before + i + 1).toArray(),
              done);
      for (int k = 0; k < unknown.size(); k++) {
        results.set(unknown.get(k), evaluated.get(k));
      }
    }
    repeats.forEach(i -> evaluate(batch.get(i), before + i + 1));
    return results;
  }

  @Override
  public void close() {
    cache.clear();
    if (journal != null) {
      journal.close();
    }
  }

  private boolean recall(S solution, int number, VariableValues input) {
    Evaluated known = journal == null ? null : journal.find(number, input);
    if (known == null) {
      known = cache.get(input);
      if (known == null) {
        return false;
      }
      record(number, input, known);
    }
    keep(input, known);
    Evaluation.forgetViolation(solution);
    known.applyTo(solution);
    return true;
  }

  /**
   * An interrupted evaluation may have been cut short, and one that stops the run may work the next
   * time. Neither is remembered.
   */
  private void remember(S solution, int number, VariableValues input) {
    if (Thread.currentThread().isInterrupted() || stopsTheRun(solution, number)) {
      return;
    }
    Evaluated result = Evaluated.of(solution);
    if (result.variables().size() != input.values().size()) {
      throw new EvaluationException(
          "Evaluation "
              + number
              + " changed the number of variables, which a journal or a cache cannot restore",
          null);
    }
    record(number, input, result);
    keep(input, result);
  }

  private boolean stopsTheRun(S solution, int number) {
    try {
      Evaluation.toMember(solution, number, settings.invalidObjectives());
      return false;
    } catch (EvaluationException invalid) {
      return true;
    }
  }

  private void record(int number, VariableValues input, Evaluated result) {
    if (journal != null) {
      journal.record(number, input, result);
    }
  }

  private void keep(VariableValues input, Evaluated result) {
    if (settings.cache()) {
      cache.putIfAbsent(input, result);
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

package org.jmetalstm.algorithm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jmetalstm.internal.settings.Settings;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * The settings that every algorithm has. Setters only store; {@link #build()} checks everything and
 * throws an {@link IllegalArgumentException} that names the setting and the rule. Not meant to be
 * extended outside this library.
 *
 * @param <S> the solution type
 * @param <A> the algorithm
 * @param <B> the concrete builder
 */
public abstract class OptimizerBuilder<
        S extends Solution<?>, A extends Optimizer<S>, B extends OptimizerBuilder<S, A, B>>
    implements AlgorithmBuilder<A> {
  /** For this library's own algorithms. */
  protected final Settings<S> settings;

  /** For this library's own algorithms. */
  protected OptimizerBuilder(Problem<S> problem) {
    settings = new Settings<>(problem);
    settings.report("result", () -> settings.result);
    settings.report("constraints", settings::constraintRule);
    settings.report("invalid-objectives", () -> settings.invalidObjectives);
    settings.report("cache", () -> settings.cache);
  }

  /**
   * N. By default the papers' size: 100, 91, 210, 156, 275 and 135 for 2, 3, 5, 8, 10 and 15
   * objectives.
   */
  public final B setPopulationSize(int populationSize) {
    settings.populationSize = populationSize;
    return self();
  }

  /**
   * The budget, which includes the initial population. By default 250 times the population size.
   */
  public final B setMaxEvaluations(int maxEvaluations) {
    settings.maxEvaluations = maxEvaluations;
    return self();
  }

  /** By default each {@link #build()} draws a seed from jMetal's {@code JMetalRandom}. */
  public final B setSeed(long seed) {
    settings.seed = seed;
    return self();
  }

  /**
   * By default the paper's for real variables; otherwise integer SBX, single-point or PMX, part by
   * part in a composite.
   */
  public final B setCrossover(CrossoverOperator<S> crossover) {
    settings.crossover = Objects.requireNonNull(crossover, "crossover");
    return self();
  }

  /** By default polynomial mutation, bit flip or swap, as the encoding needs. */
  public final B setMutation(MutationOperator<S> mutation) {
    settings.mutation = Objects.requireNonNull(mutation, "mutation");
    return self();
  }

  /**
   * Computes the default DE, SBX and polynomial mutation with this library's code instead of
   * jMetal's. The result is the same to the last bit, in less time. Of the operators that are
   * passed in, only those of {@link Operators} are affected.
   */
  public final B setFastOperators(boolean fastOperators) {
    settings.fastOperators = fastOperators;
    return self();
  }

  /**
   * Turns on a quirk of the code behind a published table.
   *
   * @throws IllegalArgumentException if this algorithm has no such quirk
   */
  public final B addQuirk(Quirk quirk) {
    Require.that(
        settings.possibleQuirks.contains(quirk),
        "quirk",
        quirk,
        "this algorithm has only " + settings.possibleQuirks);
    settings.quirks.add(quirk);
    return self();
  }

  /**
   * Replaces the paper's choice. Set it when the objectives differ in scale and the paper has none.
   */
  public final B setNormalization(Normalization normalization) {
    settings.normalization = Objects.requireNonNull(normalization, "normalization");
    return self();
  }

  /**
   * Evaluates each generation as one batch, with the same result. Steady-state algorithms refuse
   * it. The evaluator is not shut down afterwards.
   */
  public final B setSolutionListEvaluator(SolutionListEvaluator<S> evaluator) {
    settings.evaluator = Objects.requireNonNull(evaluator, "evaluator");
    return self();
  }

  /**
   * Evaluates on threads of the run's own, at most so many at once, so the problem must be
   * thread-safe. The time limit, an interrupt and an exception interrupt the evaluations under way,
   * and those do not count. With {@link Optimizer#start()}, it says how many workers you have.
   *
   * <p>{@link MoeadAuto} gives a free worker a new solution at once, so with more than one its
   * result depends on the order in which the evaluations end. The other algorithms have the result
   * of their seed, and keep at most {@link Optimizer#usableWorkers()} busy.
   */
  public final B setWorkers(int workers) {
    settings.workers = workers;
    return self();
  }

  /**
   * Starts from solutions whose objectives and constraints are filled in. They are not evaluated
   * again, and do not count against the budget. Otherwise they are treated as initial solutions.
   */
  public final B setKnownEvaluations(List<? extends S> solutions) {
    settings.known = List.copyOf(solutions);
    return self();
  }

  /**
   * Records each evaluation in a CSV file. If the file has some already, the run replays them in
   * place of evaluating, and so goes on where it stopped. Without {@link #setSeed} it takes the
   * journal's seed. {@link Optimizer#run()} throws a {@link JournalException} if the journal is of
   * another run. The attributes that a problem gives its solutions are not recorded.
   */
  public final B setJournal(Path file) {
    return setJournal(file, "");
  }

  /**
   * As {@link #setJournal(Path)}, for problems that their class and name do not tell apart.
   *
   * @param instance any text, such as the name of a data file. A journal with another is refused
   */
  public final B setJournal(Path file, String instance) {
    settings.journal =
        new JournalSettings(
            Objects.requireNonNull(file, "file"), Objects.requireNonNull(instance, "instance"));
    return self();
  }

  /**
   * Gives variables that the run has evaluated before their earlier result, without a call of the
   * problem. That still counts against the budget, so a problem without noise has the same run.
   */
  public final B setEvaluationCache(boolean cache) {
    settings.cache = cache;
    return self();
  }

  /**
   * Starts from copies of these solutions, evaluated again. Too few are filled up with random ones,
   * and of too many the best N by dominance and crowding stay. They may vary in length if you pass
   * operators of your own.
   */
  public final B setInitialPopulation(List<? extends S> solutions) {
    settings.initialPopulation = List.copyOf(solutions);
    return self();
  }

  /**
   * Stops a run after this long. The clock starts with the run, and is read between evaluations.
   */
  public final B setTimeLimit(Duration timeLimit) {
    settings.timeLimit = Objects.requireNonNull(timeLimit, "timeLimit");
    return self();
  }

  /** Stops a run once the condition holds. It is asked after each generation. */
  public final B setStopCondition(Predicate<? super Optimizer<S>> stopCondition) {
    Objects.requireNonNull(stopCondition, "stopCondition");
    settings.stopCondition = algorithm -> stopCondition.test((Optimizer<S>) algorithm);
    return self();
  }

  /**
   * Hands a copy of every evaluated solution to the listener, whether it survives or not. The calls
   * come in the order of evaluation, in the thread of the run.
   */
  public final B setEvaluationListener(Consumer<? super S> listener) {
    settings.evaluationListener = Objects.requireNonNull(listener, "evaluationListener");
    return self();
  }

  /**
   * What {@link Optimizer#result()} holds. By default the population, as the papers score it; for
   * {@link MoeadAuto} the archive.
   */
  public final B setResult(ResultKind result) {
    settings.result = Objects.requireNonNull(result, "result");
    return self();
  }

  /** By default feasibility comes first; {@link MoeadAuto} mostly pushes and pulls. */
  public final B setConstraintRule(ConstraintRule rule) {
    settings.constraintRule = Objects.requireNonNull(rule, "constraintRule");
    return self();
  }

  /** By default +Infinity counts as the worst value, and NaN or -Infinity stops the run. */
  public final B setInvalidObjectives(InvalidObjectives invalidObjectives) {
    settings.invalidObjectives = Objects.requireNonNull(invalidObjectives, "invalidObjectives");
    return self();
  }

  /** For this library's own algorithms. */
  @SuppressWarnings("unchecked") // Every concrete builder names itself as B.
  protected final B self() {
    return (B) this;
  }
}

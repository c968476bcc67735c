package org.jmetalstm.internal.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.algorithm.ResultKind;
import org.jmetalstm.decomposition.AllocationRule;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.MatingRule;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.WeightRule;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jmetalstm.internal.variation.Mating;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * What a builder has been told, unchecked. Null stands for the algorithm's default. The builders'
 * setters say what each field means.
 */
public final class Settings<S extends Solution<?>> {
  public final Problem<S> problem;

  public @Nullable Integer populationSize;
  public @Nullable Integer maxEvaluations;

  /** In place of a budget: the most evaluations of a run that does not plan by their number. */
  public @Nullable Integer openLimit;

  public @Nullable Long seed;
  public @Nullable CrossoverOperator<S> crossover;
  public @Nullable MutationOperator<S> mutation;
  public boolean fastOperators;
  public final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);

  /** The quirks that this algorithm can have. */
  public final Set<Quirk> possibleQuirks = EnumSet.of(Quirk.CLIPPED_SBX);

  public @Nullable Normalization normalization;
  public @Nullable SolutionListEvaluator<S> evaluator;
  public @Nullable JournalSettings journal;
  public boolean cache;
  public List<S> initialPopulation = List.of();
  public List<S> known = List.of();
  public @Nullable Integer workers;

  /** The search starts from so many evaluated solutions, or from N if that is fewer. */
  public int mostInitial = Integer.MAX_VALUE;

  /** From N, how many children a generational search hands out before it needs their results. */
  public IntUnaryOperator mostAtOnce = size -> size;

  public @Nullable Duration timeLimit;
  public @Nullable Predicate<Algorithm<List<S>>> stopCondition;
  public @Nullable Consumer<? super S> evaluationListener;
  public @Nullable InvalidObjectives invalidObjectives;
  public ResultKind result = ResultKind.POPULATION;
  public @Nullable ConstraintRule constraintRule;
  public ConstraintRule usualConstraintRule = ConstraintRule.FEASIBILITY_FIRST;

  /** Whether the search itself reads the archive. */
  public boolean needsArchive;

  public double @Nullable [][] weights;
  public Weights.@Nullable Design weightDesign;

  /** How many more weights than usual the algorithm's paper has. */
  public int extraWeights;

  public @Nullable Integer neighborhoodSize;
  public double neighborhoodSelectionProbability = 0.9;
  public ScalarizingFunction scalarizingFunction = ScalarizingFunction.tchebycheff();

  public Function<Decomposition<?>, Allocation> allocation = Allocation::all;
  public boolean adaptiveOperators;
  public Mating mating = Mating.UNIFORM;
  public @Nullable Supplier<? extends EnvironmentalSelection> selection;
  public @Nullable Supplier<? extends AllocationRule> allocationRule;
  public @Nullable Supplier<? extends MatingRule> matingRule;
  public @Nullable Supplier<? extends WeightRule> weightRule;

  final Map<String, Supplier<@Nullable Object>> reported = new LinkedHashMap<>();
  final List<Setting<?>> declared = new ArrayList<>();

  public Settings(Problem<S> problem) {
    this.problem = Objects.requireNonNull(problem, "problem");
  }

  /** Has the built algorithm report one of the fields above, unless the supplier gives null. */
  public void report(String name, Supplier<@Nullable Object> value) {
    reported.put(name, value);
  }

  /** Adds a setting of the algorithm's own, which the built algorithm reports. */
  public <T> Setting<T> declare(String name, T usual) {
    return declareDerived(name, () -> usual);
  }

  /** The same, with a default that depends on other settings, or null if the run adapts it. */
  public <T> Setting<T> declareDerived(String name, @Nullable Supplier<T> usual) {
    Setting<T> setting = new Setting<>(name, usual);
    declared.add(setting);
    return setting;
  }

  /** For {@link Setting#unless}, on the settings of the paper's selection. */
  public @Nullable String selectionReplaced() {
    return selection == null ? null : "a selection of your own replaces the paper's";
  }

  public ConstraintRule constraintRule() {
    return Objects.requireNonNullElse(constraintRule, usualConstraintRule);
  }

  public int objectives() {
    return problem.numberOfObjectives();
  }

  public Normalization normalizationOr(Normalization published) {
    return Objects.requireNonNullElse(normalization, published);
  }
}

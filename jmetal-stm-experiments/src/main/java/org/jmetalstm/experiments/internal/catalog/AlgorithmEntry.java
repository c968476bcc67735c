package org.jmetalstm.experiments.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** An algorithm id: a recipe, and the parameter values that make it this variant. */
public final class AlgorithmEntry {
  private final String id;
  private final String label;
  private final String description;
  private final Recipe<?> recipe;
  private final Map<String, String> preset;
  private final List<Predicate<Values>> corrections = new ArrayList<>();
  private @Nullable Adapter adapter;
  private final Map<String, String> earlierForm = new HashMap<>();

  /** A report asks for the same few cases over and over. */
  private final Map<Case, Effects> knownEffects = new ConcurrentHashMap<>();

  private record Case(
      Map<String, String> parameters,
      int objectives,
      int variables,
      @Nullable Integer population) {}

  /** Each preset is written {@code name=value}. */
  AlgorithmEntry(String id, String label, String description, Recipe<?> recipe, String... presets) {
    this.id = id;
    this.label = label;
    this.description = description;
    this.recipe = recipe;
    preset =
        Arrays.stream(presets)
            .map(text -> text.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Makes it an id of one of jMetal's classes. */
  AlgorithmEntry adapting(Adapter toJmetal) {
    adapter = toJmetal;
    return this;
  }

  /**
   * Whether a class of jMetal's runs, which owns its loop: there is no journal, and no ask and
   * tell.
   */
  public boolean isAdapted() {
    return adapter != null;
  }

  /** Notes a correction that has changed the fronts of this id. */
  AlgorithmEntry revised() {
    return revisedWhere(given -> true);
  }

  /** Notes one that has changed them only for some parameters. */
  AlgorithmEntry revisedWhere(Predicate<Values> reached) {
    corrections.add(reached);
    return this;
  }

  /** Notes one that has added parts, without which the fronts are those of the release before. */
  AlgorithmEntry revisedByParts(String... flags) {
    Arrays.stream(flags).forEach(flag -> earlierForm.put(flag, "false"));
    return revisedWhere(given -> !isEarlierForm(given.text()));
  }

  /** The parameters that give the fronts of the revision before; none if that cannot be done. */
  public Map<String, String> earlierForm() {
    return Collections.unmodifiableMap(earlierForm);
  }

  public boolean isEarlierForm(Map<String, String> parameters) {
    return parameters.entrySet().containsAll(earlierForm.entrySet());
  }

  /** How many corrections have changed the fronts of runs with these parameters. */
  public int revision(Map<String, String> parameters) {
    return (int) corrections.stream().filter(it -> it.test(new Values(parameters))).count();
  }

  public String id() {
    return id;
  }

  /** The name as the papers print it. */
  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  Recipe<?> recipe() {
    return recipe;
  }

  public List<Parameter> parameters() {
    return recipe.parameters().stream()
        .filter(parameter -> adapter == null || adapter.parameters().contains(parameter.name()))
        .toList();
  }

  /**
   * Builds the algorithm, which is quick, unless it {@link #isAdapted()}.
   *
   * @throws IllegalArgumentException with a one-line message, if a setting is unknown or invalid
   */
  public <S extends Solution<?>> Optimizer<S> build(
      Problem<S> problem, AlgorithmSettings settings) {
    return build(problem, settings, builder -> {});
  }

  /** The same, with settings that do not change the front. */
  public <S extends Solution<?>> Optimizer<S> build(
      Problem<S> problem, AlgorithmSettings settings, Consumer<OptimizerBuilder<?, ?, ?>> extras) {
    if (adapter != null) {
      throw new IllegalStateException(id + " is jMetal's class, and no Optimizer");
    }
    return followRecipe(problem, settings, extras);
  }

  /** Builds jMetal's class, if it {@link #isAdapted()}. */
  public Algorithm<List<DoubleSolution>> adapt(
      Problem<? extends Solution<?>> problem, AlgorithmSettings settings) {
    return Objects.requireNonNull(adapter)
        .make(problem, followRecipe(problem, settings, builder -> {}), settings);
  }

  /** The settings with the id's population and budget in place of those left open. */
  public AlgorithmSettings complete(
      Problem<? extends Solution<?>> problem, AlgorithmSettings given) {
    Optimizer<?> built = followRecipe(problem, given, builder -> {});
    return new AlgorithmSettings(
        built.populationSize(),
        built.maxEvaluations(),
        given.seed(),
        given.weights(),
        given.parameters());
  }

  @SuppressWarnings("unchecked") // The algorithms only hand back solutions that the problem made.
  private <S extends Solution<?>> Optimizer<S> followRecipe(
      Problem<S> problem, AlgorithmSettings settings, Consumer<OptimizerBuilder<?, ?, ?>> extras) {
    List<String> known = parameters().stream().map(Parameter::name).toList();
    for (String name : settings.parameters().keySet()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            id + " has no parameter " + name + "; it has " + String.join(", ", known));
      }
    }
    Optimizer<?> built =
        recipe.build(
            (Problem<Solution<?>>) problem, settings, values(settings.parameters()), extras);
    if (adapter != null) {
      adapter.check(id, problem, built);
    }
    return (Optimizer<S>) built;
  }

  /**
   * What these parameters do to the id, or {@link Effects#NONE} if it refuses them. A problem of
   * real variables stands in for the study's, which a report may not be able to make.
   */
  public Effects effects(
      Map<String, String> parameters, int objectives, int variables, @Nullable Integer population) {
    return knownEffects.computeIfAbsent(
        new Case(Map.copyOf(parameters), objectives, variables, population),
        key -> {
          DTLZ2 standIn = new DTLZ2(variables, objectives);
          return Effects.of(this, parameters, given -> tryToBuild(standIn, population, given));
        });
  }

  private Optional<Optimizer<?>> tryToBuild(
      Problem<? extends Solution<?>> problem,
      @Nullable Integer population,
      Map<String, String> given) {
    try {
      return Optional.of(
          followRecipe(
              problem, new AlgorithmSettings(population, null, 0, null, given), builder -> {}));
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  private Values values(Map<String, String> parameters) {
    Map<String, String> values = new HashMap<>(preset);
    values.putAll(parameters);
    return new Values(values);
  }
}

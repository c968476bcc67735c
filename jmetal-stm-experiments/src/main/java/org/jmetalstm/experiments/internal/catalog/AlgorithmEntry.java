package org.jmetalstm.experiments.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.Solution;

/** An algorithm id: a recipe, and the parameter values that make it this variant. */
public final class AlgorithmEntry {
  private final String id;
  private final String label;
  private final String description;
  private final Recipe<?> recipe;
  private final Map<String, String> preset;
  private final List<Predicate<Values>> corrections = new ArrayList<>();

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

  /** Notes a correction that has changed the fronts of this id. */
  AlgorithmEntry revised() {
    return revisedWhere(given -> true);
  }

  /** Notes one that has changed them only for some parameters. */
  AlgorithmEntry revisedWhere(Predicate<Values> reached) {
    corrections.add(reached);
    return this;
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
    return recipe.parameters();
  }

  /**
   * Builds the algorithm, which is quick.
   *
   * @throws IllegalArgumentException with a one-line message, if a setting is unknown or invalid
   */
  public <S extends Solution<?>> Optimizer<S> build(
      Problem<S> problem, AlgorithmSettings settings) {
    return build(problem, settings, builder -> {});
  }

  /** The same, with settings that do not change the front. */
  @SuppressWarnings("unchecked") // The algorithms only hand back solutions that the problem made.
  public <S extends Solution<?>> Optimizer<S> build(
      Problem<S> problem, AlgorithmSettings settings, Consumer<OptimizerBuilder<?, ?, ?>> extras) {
    List<String> known = parameters().stream().map(Parameter::name).toList();
    for (String name : settings.parameters().keySet()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            id + " has no parameter " + name + "; it has " + String.join(", ", known));
      }
    }

    return (Optimizer<S>)
        recipe.build(
            (Problem<Solution<?>>) problem, settings, values(settings.parameters()), extras);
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
      return Optional.of(build(problem, new AlgorithmSettings(population, null, 0, null, given)));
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

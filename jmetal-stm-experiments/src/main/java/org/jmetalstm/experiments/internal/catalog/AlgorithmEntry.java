package org.jmetalstm.experiments.internal.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** An algorithm id: a recipe, and the parameter values that make it this variant. */
public final class AlgorithmEntry {
  private final String id;
  private final String label;
  private final String description;
  private final Recipe<?> recipe;
  private final Map<String, String> preset;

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

  /** How these parameters make it another algorithm, or fail to reach it. */
  public Departures departures(Map<String, String> parameters, int objectives) {
    return Departures.of(this, parameters, objectives);
  }

  /** Those that its parameters can choose. */
  List<Part> parts() {
    return Stream.of(Part.values())
        .filter(
            part -> parameters().stream().anyMatch(known -> known.name().equals(part.parameter())))
        .toList();
  }

  String usual(Part part, int objectives) {
    return part.chosen(new Values(preset)).orElseGet(() -> UsualParts.of(id, part, objectives));
  }

  Values values(Map<String, String> parameters) {
    Map<String, String> values = new HashMap<>(preset);
    values.putAll(parameters);
    return new Values(values);
  }
}

package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.GenerationalEa;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Gives a user's builder or operators the parameters of a run, just as an id gets them.
 *
 * @param taken is told the name of each parameter that is looked for
 */
public record Configurator(
    Problem<? extends Solution<?>> problem, AlgorithmSettings settings, Consumer<String> taken) {

  /** The one builder that has no id. Its selection is never made. */
  private static final Recipe<?> OWN_SELECTION =
      Recipe.weighted(
          problem -> GenerationalEa.builder("", problem, () -> (generation, random) -> new int[0]));

  /** Whether some id has a parameter of this name. */
  public static boolean isParameter(String name) {
    return AlgorithmCatalog.all().stream()
        .flatMap(entry -> entry.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals(name));
  }

  /** Whether the parameters of crossover and mutation suit the problem. */
  public static boolean hasRealVariables(Problem<?> problem) {
    return SharedOptions.hasRealVariables(problem);
  }

  /** Names the parameters that belong to another choice than the algorithm has. */
  public static List<String> idle(
      String name, Map<String, String> given, Map<String, String> reported) {
    return Effects.ofOtherChoices(name, given, reported);
  }

  @SuppressWarnings("unchecked") // The recipes make no solutions here.
  public void configure(OptimizerBuilder<?, ?, ?> builder) {
    var any = (Problem<Solution<?>>) problem;
    Recipe<?> recipe =
        Stream.concat(
                AlgorithmCatalog.all().stream().map(AlgorithmEntry::recipe),
                Stream.of(OWN_SELECTION))
            .filter(it -> it.start().apply(any).getClass() == builder.getClass())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the builder is not this library's"));
    take(recipe.parameters());
    recipe.configure(builder, problem, settings, values());
  }

  public Optional<CrossoverOperator<DoubleSolution>> crossover() {
    return take(SharedOptions.CROSSOVER)
        ? Optional.of(SharedOptions.crossover(values()))
        : Optional.empty();
  }

  public Optional<MutationOperator<DoubleSolution>> mutation() {
    return take(SharedOptions.MUTATION)
        ? Optional.of(SharedOptions.mutation(values(), problem))
        : Optional.empty();
  }

  /** Whether any of them has a value. */
  private boolean take(List<Parameter> parameters) {
    parameters.stream().map(Parameter::name).forEach(taken);
    return values().hasAny(parameters);
  }

  private Values values() {
    return new Values(settings.parameters());
  }
}

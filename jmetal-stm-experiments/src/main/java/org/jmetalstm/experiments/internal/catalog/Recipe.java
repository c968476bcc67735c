package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.MoeadBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** How to make one builder from parameter values. Several ids may share a recipe. */
record Recipe<B extends OptimizerBuilder<Solution<?>, ?, B>>(
    Function<Problem<Solution<?>>, B> start, List<Option<B>> options) {

  static <B extends OptimizerBuilder<Solution<?>, ?, B>> Recipe<B> optimizer(
      Function<Problem<Solution<?>>, B> start) {
    return new Recipe<>(start, SharedOptions.<B>optimizer());
  }

  static <B extends WeightedBuilder<Solution<?>, ?, B>> Recipe<B> weighted(
      Function<Problem<Solution<?>>, B> start) {
    return new Recipe<>(start, SharedOptions.<B>weighted());
  }

  static <B extends DecompositionBuilder<Solution<?>, ?, B>> Recipe<B> decomposition(
      Function<Problem<Solution<?>>, B> start) {
    return new Recipe<>(start, SharedOptions.<B>decomposition());
  }

  static <B extends MoeadBuilder<Solution<?>, ?, B>> Recipe<B> moead(
      Function<Problem<Solution<?>>, B> start) {
    return new Recipe<>(start, SharedOptions.<B>moead());
  }

  Recipe<B> with(Option<B> option) {
    return new Recipe<>(start, Stream.concat(options.stream(), Stream.of(option)).toList());
  }

  /** Adds an option whose other values make it another algorithm. */
  Recipe<B> withPart(Option<B> option) {
    return with(option.asPart());
  }

  List<Parameter> parameters() {
    return options.stream().flatMap(option -> option.parameters().stream()).toList();
  }

  Optimizer<Solution<?>> build(
      Problem<Solution<?>> problem,
      AlgorithmSettings settings,
      Values values,
      Consumer<OptimizerBuilder<?, ?, ?>> extras) {
    B builder = start.apply(problem);
    configure(builder, problem, settings, values);
    extras.accept(builder);
    return builder.build();
  }

  /** The builder is of the class that this recipe starts. */
  @SuppressWarnings("unchecked")
  void configure(
      OptimizerBuilder<?, ?, ?> builder,
      Problem<?> problem,
      AlgorithmSettings settings,
      Values values) {
    builder.setSeed(settings.seed()).setFastOperators(FastMode.isOn());
    if (settings.population() != null) {
      builder.setPopulationSize(settings.population());
    }
    if (settings.evaluations() != null) {
      builder.setMaxEvaluations(settings.evaluations());
    }
    if (settings.weights() != null) {
      if (!(builder instanceof WeightedBuilder<?, ?, ?> weighted)) {
        throw new IllegalArgumentException("weights are given, but this algorithm takes none");
      }
      weighted.setWeights(settings.weights());
    }
    options.forEach(option -> option.apply((B) builder, values, problem));
  }
}

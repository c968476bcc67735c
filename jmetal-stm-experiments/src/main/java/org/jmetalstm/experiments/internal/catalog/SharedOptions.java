package org.jmetalstm.experiments.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.MateSelection;
import org.jmetalstm.algorithm.MoeadBuilder;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.algorithm.ResourceAllocation;
import org.jmetalstm.algorithm.ResultKind;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.algorithm.WeightedBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The options that go with each of the builders' base classes. */
final class SharedOptions {
  static final List<Parameter> CROSSOVER =
      List.of(
          new Parameter("crossover", "for real variables: de | sbx", true),
          new Parameter("de-cr", "DE's crossover rate CR"),
          new Parameter("de-f", "DE's scale factor F"),
          new Parameter("de-repair", "DE's variables out of range: bound | redraw"),
          new Parameter("crossover-probability", "SBX's probability"),
          new Parameter("crossover-index", "SBX's distribution index"));
  static final List<Parameter> MUTATION =
      List.of(
          new Parameter("mutation-probability", "polynomial mutation's probability per variable"),
          new Parameter("mutation-index", "polynomial mutation's distribution index"));

  private SharedOptions() {}

  static boolean isOperator(String name) {
    return Stream.concat(CROSSOVER.stream(), MUTATION.stream())
        .anyMatch(parameter -> parameter.name().equals(name));
  }

  static boolean hasRealVariables(Problem<?> problem) {
    return new SeededRandom(0).call(problem::createSolution) instanceof DoubleSolution;
  }

  static <B extends OptimizerBuilder<Solution<?>, ?, B>> List<Option<B>> optimizer() {
    return List.of(
        new Option<>(
            CROSSOVER,
            (builder, values, problem) ->
                builder.setCrossover(forReals(crossover(values), problem, "crossover"))),
        new Option<>(
            MUTATION,
            (builder, values, problem) ->
                builder.setMutation(forReals(mutation(values, problem), problem, "mutation"))),
        Option.choice(
                "normalization",
                "replaces the paper's scaling",
                Normalization.class,
                B::setNormalization)
            .asPart(),
        Option.choice("result", "what a run gives", ResultKind.class, B::setResult).asPart(),
        Option.choice(
            "invalid-objectives",
            "on NaN or infinity (unset: only +Infinity is the worst)",
            InvalidObjectives.class,
            B::setInvalidObjectives),
        Option.choice(
                "constraints",
                "how the search treats them",
                ConstraintRule.class,
                B::setConstraintRule)
            .asPart(),
        Option.flag("cache", "evaluate each input only once", B::setEvaluationCache),
        Option.quirk(Quirk.CLIPPED_SBX, "SBX ignores the bounds, then clips"));
  }

  static <B extends WeightedBuilder<Solution<?>, ?, B>> List<Option<B>> weighted() {
    List<Option<B>> options = new ArrayList<>(SharedOptions.<B>optimizer());
    options.add(
        Option.choice(
            "weight-design",
            "how weights are generated",
            Weights.Design.class,
            B::setWeightDesign));
    options.add(Option.quirk(Quirk.PADDED_WEIGHTS, "1e-5 for a zero, coordinates reversed"));
    return options;
  }

  static <B extends DecompositionBuilder<Solution<?>, ?, B>> List<Option<B>> decomposition() {
    List<Option<B>> options = SharedOptions.<B>weighted();
    options.add(
        Option.integer(
            "neighborhood-size", "T, subproblems per neighbourhood", B::setNeighborhoodSize));
    options.add(
        Option.number(
            "neighborhood-probability",
            "delta, the chance of mating within it",
            B::setNeighborhoodSelectionProbability));
    options.add(
        new Option<>(
            List.of(
                new Parameter("scalarizing", "the subproblems' function: tchebycheff | pbi", true),
                new Parameter("penalty", "PBI's theta")),
            (builder, values, problem) -> setScalarizing(builder, values)));
    return options;
  }

  static <B extends MoeadBuilder<Solution<?>, ?, B>> List<Option<B>> moead() {
    List<Option<B>> options = SharedOptions.<B>decomposition();
    options.add(allocation(B::setResourceAllocation));
    options.add(adaptiveOperators(B::setAdaptiveOperators));
    options.add(Option.quirk(Quirk.FIRST_WEIGHTS_BREED, "dra always breeds the first m"));
    options.add(
        Option.choice(
                "mating", "how neighbours are drawn", MateSelection.class, B::setMateSelection)
            .asPart());
    return options;
  }

  static <B> Option<B> allocation(BiConsumer<B, ResourceAllocation> setter) {
    return new Option<>(
        List.of(
            new Parameter("allocation", "who breeds: all | dra | gra | ira", true),
            new Parameter("beta", "IRA's share of improvement against density")),
        (builder, values, problem) -> setter.accept(builder, allocation(values)));
  }

  static <B> Option<B> adaptiveOperators(BiConsumer<B, Boolean> setter) {
    return Option.flag("adaptive-operators", "choose among several by their success", setter)
        .asPart();
  }

  /** A crossover that is named takes its own parameters only, so a study can state both sets. */
  static CrossoverOperator<DoubleSolution> crossover(Values values) {
    if (Part.CROSSOVER.chosen(values).orElseThrow().equals("de")) {
      return differentialEvolution(values);
    }
    var usual = Operators.sbx();
    return Operators.sbx(
        values.probability("crossover-probability", usual.crossoverProbability()),
        values.notNegative("crossover-index", usual.distributionIndex()));
  }

  private static CrossoverOperator<DoubleSolution> differentialEvolution(Values values) {
    var usual = Operators.differentialEvolution();
    double rate = values.probability("de-cr", usual.getCr());
    double scale = values.notNegative("de-f", usual.getF());
    boolean redraw =
        values.has("de-repair")
            && values.word("de-repair", List.of("bound", "redraw")).equals("redraw");
    return redraw
        ? Operators.redrawingDifferentialEvolution(rate, scale)
        : Operators.differentialEvolution(rate, scale);
  }

  static MutationOperator<DoubleSolution> mutation(Values values, Problem<?> problem) {
    var usual = Operators.polynomialMutation(problem.numberOfVariables());
    return Operators.polynomialMutation(
        values.probability("mutation-probability", usual.mutationProbability()),
        values.notNegative("mutation-index", usual.getDistributionIndex()));
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The check is what the cast claims.
  private static <T> T forReals(Object operator, Problem<?> problem, String kind) {
    if (!hasRealVariables(problem)) {
      throw new IllegalArgumentException(
          "the "
              + kind
              + " parameters are for real variables, which "
              + problem.name()
              + " does not have; leave them out");
    }
    return (T) operator;
  }

  /** An algorithm that has PBI already keeps its penalty. */
  private static void setScalarizing(DecompositionBuilder<?, ?, ?> builder, Values values) {
    if (!Part.SCALARIZING.chosen(values).orElseThrow().equals("pbi")) {
      builder.setScalarizingFunction(ScalarizingFunction.tchebycheff());
    } else if (values.has("penalty")) {
      builder.setScalarizingFunction(ScalarizingFunction.pbi(values.number("penalty")));
    } else if (!builder.build().settings().containsKey("penalty")) {
      builder.setScalarizingFunction(ScalarizingFunction.pbi());
    }
  }

  private static ResourceAllocation allocation(Values values) {
    return switch (Part.ALLOCATION.chosen(values).orElseThrow()) {
      case "all" -> ResourceAllocation.all();
      case "dra" -> ResourceAllocation.dra();
      case "gra" -> ResourceAllocation.gra();
      default ->
          values.has("beta")
              ? ResourceAllocation.ira(values.number("beta"))
              : ResourceAllocation.ira();
    };
  }
}

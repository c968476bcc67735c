package org.jmetalstm.internal.settings;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jmetalstm.algorithm.ResultKind;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.Limits;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.journal.Journal;
import org.jmetalstm.internal.variation.DefaultOperators;
import org.jmetalstm.internal.variation.Encodings;
import org.jmetalstm.internal.variation.MixedOperators;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jmetalstm.internal.variation.Variation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Fills in defaults and checks settings. What it returns is safe from later calls of a setter. */
public final class Validation {
  private static final int DEFAULT_GENERATIONS = 250;
  private static final int DEFAULT_NEIGHBORHOOD_SIZE = 20;

  private Validation() {}

  /** What every algorithm has. Only a generational one can evaluate in batches. */
  public static <S extends Solution<?>> RunConfiguration<S> run(
      Settings<S> settings, boolean generational) {
    int size = populationSize(settings);
    int budget = Objects.requireNonNullElse(settings.openLimit, plannedBudget(settings));
    int initialSize = Math.min(size, settings.mostInitial);
    int initial = Math.max(initialSize - settings.known.size(), settings.initialPopulation.size());
    Require.that(
        budget >= initial,
        "maxEvaluations",
        budget,
        "the initial population alone needs " + initial);
    Require.that(budget > 0, "maxEvaluations", budget, "must be positive");
    Integer workers = settings.workers;
    if (workers != null) {
      Require.that(workers > 0, "workers", workers, "must be positive");
      Require.that(
          settings.evaluator == null,
          "workers",
          workers,
          "an evaluator is set as well; leave one out");
    }
    Duration timeLimit = settings.timeLimit;
    if (timeLimit != null) {
      Require.that(
          timeLimit.compareTo(Duration.ZERO) > 0, "timeLimit", timeLimit, "must be positive");
    }
    if (settings.evaluator != null
        && !generational
        && settings.evaluator.getClass() != SequentialSolutionListEvaluator.class) {
      throw new IllegalArgumentException(
          "An evaluator is set, but this algorithm is steady-state: each child depends on the one"
              + " before. Leave it out, or use a generational algorithm such as MoeadAoostm");
    }
    StartingSolutions.check(settings);
    if (initial > settings.initialPopulation.size()) {
      Encodings.requireDrawable(InitialSolutions.sample(settings.problem));
    }
    return new RunConfiguration<>(
        settings.problem,
        size,
        initialSize,
        budget,
        settings.openLimit == null,
        seed(settings),
        settings.initialPopulation.stream().map(InitialSolutions::copy).toList(),
        settings.known.stream().map(InitialSolutions::copy).toList(),
        workers,
        generational ? settings.mostAtOnce.applyAsInt(size) : 1,
        settings.evaluator,
        settings.journal,
        settings.cache,
        timeLimit,
        settings.invalidObjectives,
        settings.result,
        settings.needsArchive || settings.result == ResultKind.ARCHIVE,
        settings.constraintRule(),
        Objects.requireNonNullElse(settings.stopCondition, algorithm -> false),
        settings.evaluationListener);
  }

  public static int plannedBudget(Settings<?> settings) {
    return Objects.requireNonNullElse(
        settings.maxEvaluations, DEFAULT_GENERATIONS * populationSize(settings));
  }

  public static int populationSize(Settings<?> settings) {
    Limits.checkObjectives(settings.objectives());
    int usual =
        settings.weights == null
            ? papersSize(settings.objectives()) + settings.extraWeights
            : settings.weights.length;
    int size = Objects.requireNonNullElse(settings.populationSize, usual);
    Limits.checkPopulation("populationSize", size, settings.objectives());
    return size;
  }

  /** The user's operators, or else the usual ones for the encoding. */
  public static <S extends Solution<?>> Variation<S> variation(
      Settings<S> settings, RealCrossover published) {
    return Quirks.variation(
        settings,
        DefaultOperators.variation(
            settings.problem,
            settings.crossover,
            settings.mutation,
            published,
            settings.fastOperators));
  }

  /** The encoding's mix of operators if that is asked for, or else the one variation. */
  public static <S extends Solution<?>> List<? extends Operator<S>> operators(
      Settings<S> settings, Variation<S> variation) {
    if (!settings.adaptiveOperators) {
      return List.of(variation);
    }
    Require.that(
        settings.crossover == null && settings.mutation == null,
        "adaptiveOperators",
        true,
        "a crossover or a mutation is set as well; leave one out");
    return MixedOperators.forEncoding(InitialSolutions.sample(settings.problem), variation);
  }

  /** What the algorithms with neighbourhoods have. */
  public static <S extends Solution<?>> DecompositionSettings<S> decomposition(
      Settings<S> settings, boolean generational, RealCrossover published) {
    RunConfiguration<S> run = run(settings, generational);
    Variation<S> variation = variation(settings, published);
    List<? extends Operator<S>> operators = operators(settings, variation);
    int parents = Parents.mostOf(operators);
    int size = run.populationSize();
    int neighbors = neighborhoodSize(settings);
    Parents.requireEnough("populationSize", size, parents);
    Parents.requireEnough("neighborhoodSize", neighbors, parents);
    Require.that(
        neighbors <= size,
        "neighborhoodSize",
        neighbors,
        "must not exceed populationSize, " + size);
    double localProbability = settings.neighborhoodSelectionProbability;
    Require.probability("neighborhoodSelectionProbability", localProbability);
    Supplier<double[][]> weights = weights(settings, size);
    ScalarizingFunction function = settings.scalarizingFunction;
    return new DecompositionSettings<>(
        run,
        () -> new Subproblems(weights.get(), neighbors, function),
        variation,
        operators,
        localProbability);
  }

  public static int neighborhoodSize(Settings<?> settings) {
    return Objects.requireNonNullElse(
        settings.neighborhoodSize, Math.min(DEFAULT_NEIGHBORHOOD_SIZE, populationSize(settings)));
  }

  /** Null if the user gives the weights. */
  public static Weights.@Nullable Design weightDesign(Settings<?> settings) {
    return settings.weights == null
        ? Objects.requireNonNullElse(settings.weightDesign, Weights.Design.LATTICE)
        : null;
  }

  /** The user's weights, or ones that are generated when a run asks for them. */
  public static Supplier<double[][]> weights(Settings<?> settings, int size) {
    int objectives = settings.objectives();
    if (settings.weights == null) {
      Weights.Design design = Objects.requireNonNull(weightDesign(settings));
      return Quirks.weights(settings, () -> Weights.generate(objectives, size, design));
    }
    Require.that(
        settings.weights.length == size,
        "populationSize",
        size,
        "there are " + settings.weights.length + " weight vectors; leave it unset");
    double[][] given = WeightVectors.scaled(settings.weights, objectives);
    Require.that(
        settings.weightDesign == null,
        "weightDesign",
        String.valueOf(settings.weightDesign),
        "weight vectors are given as well; leave one out");
    return Quirks.weights(settings, () -> given);
  }

  private static long seed(Settings<?> settings) {
    return Optional.ofNullable(settings.seed)
        .or(() -> Optional.ofNullable(settings.journal).flatMap(it -> Journal.seedOf(it.file())))
        .orElseGet(RandomScope::seedFromHost);
  }

  private static int papersSize(int objectives) {
    return switch (objectives) {
      case 2 -> 100;
      case 3 -> 91;
      case 4 -> 120;
      case 5 -> 210;
      case 6 -> 132;
      case 7 -> 112;
      case 8 -> 156;
      case 9 -> 210;
      case 10 -> 275;
      case 15 -> 135;
      default -> 200;
    };
  }
}

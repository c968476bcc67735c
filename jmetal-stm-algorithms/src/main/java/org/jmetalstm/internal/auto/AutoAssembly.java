package org.jmetalstm.internal.auto;

import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.surrogate.Coordinates;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jmetalstm.internal.variation.Variation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** MOEA/D-Auto's own settings, whose defaults follow from the encoding and the budget. */
public final class AutoAssembly<S extends Solution<?>> {
  /** With more evaluations they are probably cheap, and the model would take most of the time. */
  private static final int MODELLED_BELOW = 2_000;

  /** The model's time grows with the dimension, and its use shrinks. */
  private static final int MOST_MODELLED_AXES = 100;

  /** The model starts from so many random solutions, and one more for every two axes. */
  private static final int FIRST_SAMPLES = 10;

  /** A stop condition may never hold, so without a time limit there is a budget after all. */
  private static final int USUAL_BUDGETS_FOR_A_CONDITION = 100;

  public final Setting<Boolean> adaptiveOperators;
  public final Setting<Integer> listLength;
  public final Setting<Boolean> growing;
  public final Setting<Boolean> adaptiveWeights;
  public final Setting<Boolean> model;
  public final Setting<Boolean> localSearch;
  public final Setting<Boolean> axisScan;
  private final Settings<S> settings;

  public AutoAssembly(Settings<S> settings) {
    this.settings = settings;
    adaptiveOperators = settings.declareDerived("adaptive-operators", this::noOperatorSet);
    listLength = settings.declareDerived("list-length", null);
    growing = settings.declare("growing-population", true);
    adaptiveWeights = settings.declare("adaptive-weights", true);
    model = settings.declareDerived("model", this::modelPays);
    localSearch =
        settings.declareDerived(
            "local-search", () -> SubproblemEffort.of(sample()) > SubproblemEffort.USUAL);
    axisScan = settings.declareDerived("axis-scan", this::scanPays);
  }

  public Assembly<S> assemble() {
    Coordinates modelled = coordinatesFor(model, "model");
    boolean climbing = localSearch.get();
    settings.adaptiveOperators = adaptiveOperators.get();
    settings.needsArchive = adaptiveWeights.get() || modelled != null;
    settings.mostAtOnce = size -> RunConfiguration.ANY_NUMBER;
    settings.mostInitial =
        modelled == null ? Integer.MAX_VALUE : FIRST_SAMPLES + modelled.dimension() / 2;
    int budget = Validation.plannedBudget(settings);
    if (budget < Math.min(Validation.populationSize(settings), 2L * settings.mostInitial)) {
      settings.mostInitial = Math.max(FIRST_SAMPLES, budget / 2);
    }
    settings.openLimit = openLimit();
    // Those two are for a search that is still far from its end, and so has nothing to cross yet.
    boolean pushes = !climbing && (modelled == null || settings.openLimit != null);
    settings.usualConstraintRule =
        pushes ? ConstraintRule.PUSH_AND_PULL : ConstraintRule.FEASIBILITY_FIRST;
    RunConfiguration<S> configuration = Validation.run(settings, true);
    Variation<S> variation = Validation.variation(settings, RealCrossover.SBX);
    List<? extends Operator<S>> operators = Validation.operators(settings, variation);
    Parents.requireEnough(
        "populationSize", configuration.populationSize(), Parents.mostOf(operators));
    boolean moving = climbing && settings.adaptiveOperators;
    var parts =
        new StageParts<S>(
            moving
                ? Stream.concat(operators.stream(), LocalMoves.of(sample()).stream()).toList()
                : operators,
            settings.allocation,
            ListLengths.fixedOrAdaptive(listLength.given()),
            settings.normalization,
            growing.get(),
            adaptiveWeights.get(),
            modelled,
            coordinatesFor(axisScan, "axisScan"),
            climbing,
            climbing
                ? Math.max(SubproblemEffort.USUAL, SubproblemEffort.of(sample()))
                : SubproblemEffort.USUAL,
            moving && LocalMoves.hasBits(sample()));
    return new Assembly<>(
        configuration,
        Resolution.of(settings, variation, Resolution.OWN),
        false,
        (run, members, tolerant) -> new StagedMoead<>(run, parts, members, tolerant));
  }

  /** Null unless the run has a time limit or a stop condition in place of a budget. */
  private @Nullable Integer openLimit() {
    if (settings.maxEvaluations != null
        || (settings.timeLimit == null && settings.stopCondition == null)) {
      return null;
    }
    return settings.timeLimit != null
        ? Integer.MAX_VALUE
        : USUAL_BUDGETS_FOR_A_CONDITION * Validation.plannedBudget(settings);
  }

  /** A user's operators may keep solutions valid in ways that the model knows nothing of. */
  private boolean modelPays() {
    if (!adaptiveOperators.get()
        || (openLimit() == null && Validation.plannedBudget(settings) >= MODELLED_BELOW)) {
      return false;
    }
    Coordinates coordinates = coordinates();
    return coordinates != null && coordinates.dimension() <= MOST_MODELLED_AXES;
  }

  private boolean scanPays() {
    int budget = openLimit() == null ? Validation.plannedBudget(settings) : Integer.MAX_VALUE;
    Coordinates coordinates = budget >= MODELLED_BELOW && noOperatorSet() ? coordinates() : null;
    return coordinates != null && AxisScan.fits(coordinates, budget);
  }

  private boolean noOperatorSet() {
    return settings.crossover == null && settings.mutation == null;
  }

  /** Null if the part is off. */
  private @Nullable Coordinates coordinatesFor(Setting<Boolean> part, String name) {
    Coordinates coordinates = part.get() ? coordinates() : null;
    Require.that(
        coordinates != null || !part.get(),
        name,
        true,
        "it needs variables that are numbers within finite bounds, categories or bits");
    return coordinates;
  }

  private @Nullable Coordinates coordinates() {
    return Coordinates.of(sample()).orElse(null);
  }

  private S sample() {
    return InitialSolutions.sample(settings.problem);
  }
}

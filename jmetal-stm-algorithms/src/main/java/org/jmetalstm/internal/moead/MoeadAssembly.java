package org.jmetalstm.internal.moead;

import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.allocation.UtilityTournament;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.jmetalstm.internal.settings.DecompositionSettings;
import org.jmetalstm.internal.settings.Quirks;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.Breeder;
import org.jmetalstm.internal.variation.Mating;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.solution.Solution;

/**
 * Puts a MOEA/D together from its paper's parts. A part that the user has set takes precedence.
 * Unless told otherwise, the paper compares raw objectives and has one operator.
 */
public final class MoeadAssembly<S extends Solution<?>> {
  private final Settings<S> settings;
  private final RealCrossover crossover;
  private Normalization costs = Normalization.NONE;
  private Normalization distances = Normalization.NONE;
  private Function<DecompositionSettings<S>, Supplier<OperatorMix<S>>> operators =
      checked -> () -> OperatorMix.of(checked.operators());

  private interface Loop<S extends Solution<?>> {
    Search<S> start(Run<S> run, Decomposition<S> state, Allocation allocation, Breeder<S> breeder);
  }

  public MoeadAssembly(Settings<S> settings, RealCrossover crossover) {
    this.settings = settings;
    this.crossover = crossover;
  }

  /** The stable-matching paper normalises by intercepts, and uses SBX beyond three objectives. */
  public static <S extends Solution<?>> MoeadAssembly<S> forMatching(Settings<S> settings) {
    return new MoeadAssembly<>(
            settings, settings.objectives() <= 3 ? RealCrossover.DE : RealCrossover.SBX)
        .normalizing(Normalization.INTERCEPTS, Normalization.INTERCEPTS);
  }

  /** The normalisation in the subproblems' preferences, and in the solutions'. */
  public MoeadAssembly<S> normalizing(Normalization forCosts, Normalization forDistances) {
    costs = forCosts;
    distances = forDistances;
    return this;
  }

  /** The function is called once, and its supplier for each run. */
  public MoeadAssembly<S> mixing(Function<DecompositionSettings<S>, Supplier<OperatorMix<S>>> mix) {
    operators = mix;
    return this;
  }

  public Assembly<S> steadyState(Function<Decomposition<?>, Replacement> replacement) {
    return assemble(
        false,
        (run, state, allocation, breeder) ->
            new SteadyStateMoead<>(run, state, allocation, breeder, replacement.apply(state)));
  }

  /** The rule is made from a run's subproblems and its progress. */
  public Assembly<S> generational(BiFunction<Subproblems, DoubleSupplier, AssignmentRule> rule) {
    return assemble(true, generationalLoop((run, weights) -> rule.apply(weights, run::progress)));
  }

  private static <S extends Solution<?>> Loop<S> generationalLoop(
      BiFunction<Run<S>, Subproblems, AssignmentRule> rule) {
    return (run, state, allocation, breeder) ->
        new GenerationalMoead<>(
            run, state, allocation, breeder, rule.apply(run, state.subproblems()));
  }

  private Assembly<S> assemble(boolean generational, Loop<S> published) {
    Supplier<? extends EnvironmentalSelection> own = settings.selection;
    Loop<S> loop =
        own == null
            ? published
            : generationalLoop(
                (run, weights) -> AssignmentRule.of(run.once(own, own), run::progress));
    settings.mostAtOnce =
        size ->
            settings.allocation instanceof UtilityTournament.Form form
                ? form.mostBreeders(size, settings.objectives())
                : size;
    DecompositionSettings<S> checked =
        Validation.decomposition(settings, generational || own != null, crossover);
    Supplier<OperatorMix<S>> mix = operators.apply(checked);
    Normalization forCosts = settings.normalizationOr(costs);
    Normalization forDistances = settings.normalizationOr(distances);
    Function<Decomposition<?>, Allocation> allocation = Quirks.allocation(settings);
    Mating mating = settings.mating;
    var ownAllocation = settings.allocationRule;
    var ownMating = settings.matingRule;
    var ownWeights = settings.weightRule;
    Require.that(
        ownWeights == null || settings.constraintRule() != ConstraintRule.PUSH_AND_PULL,
        "constraintRule",
        settings.constraintRule(),
        "a weight rule is set as well; leave one out");
    return new Assembly<>(
        checked.run(),
        Resolution.of(settings, checked.variation(), costs == distances ? costs : Resolution.OWN),
        settings.normalization == null && costs == Normalization.NONE,
        (run, members, tolerant) -> {
          Decomposition<S> state =
              Decomposition.of(
                  checked.subproblems().get(), members, forCosts, forDistances, run.random());
          OperatorMix<S> learnt = mix.get();
          Function<OwnRules<S>, Search<S>> start =
              view -> {
                var breeder =
                    new Breeder<>(view.state(), learnt, checked.localProbability(), mating);
                if (ownMating != null) {
                  breeder.chooseMatesBy(view.mating(run.once(ownMating, ownMating)));
                }
                Allocation parents =
                    ownAllocation == null
                        ? allocation.apply(view.state())
                        : view.allocation(run.once(ownAllocation, ownAllocation));
                return loop.start(run, view.state(), parents, breeder);
              };
          var view = new OwnRules<>(run, state);
          return ownWeights == null
              ? start.apply(view)
              : new AdaptedWeights<>(view, ownWeights.get(), start);
        });
  }
}

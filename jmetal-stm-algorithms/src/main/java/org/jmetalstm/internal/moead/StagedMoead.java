package org.jmetalstm.internal.moead;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.archive.FrontRange;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Population;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.geometry.FarthestPoints;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.ListLengths;
import org.jmetalstm.internal.selection.TwoLevelSelection;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.Breeder;
import org.jmetalstm.internal.variation.Mating;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-Auto: a generational MOEA/D in four stages. The first has few, evenly spread subproblems,
 * and so converges quickly. Each later one has more, and aims them at the points of the archive
 * that give the most hypervolume, whatever the front's shape.
 */
public final class StagedMoead<S extends Solution<?>> implements Search<S> {
  /**
   * A stage after the first.
   *
   * @param from the share of the budget at which it starts
   * @param exploring the share of its subproblems that look where no front has been found
   */
  private record Stage(double from, double exploring) {}

  private static final List<Stage> STAGES =
      List.of(new Stage(0.4, 0.3), new Stage(0.6, 0.15), new Stage(0.8, 0));

  private static final int BUDGET_PER_FIRST_SUBPROBLEM = 500;
  private static final int EVALUATIONS_PER_LATER_SUBPROBLEM = 150;
  private static final int FEWEST_SUBPROBLEMS = 16;
  private static final int FEWEST_PER_OBJECTIVE = 3;

  /**
   * δ. It is lower than the papers' 0.9, because a small neighbourhood soon holds only near copies.
   */
  private static final double LOCAL_PROBABILITY = 0.7;

  private static final int FEWEST_NEIGHBORS = 5;
  private static final int MOST_NEIGHBORS = 20;

  private final Run<S> run;
  private final StageParts<S> parts;
  private final OperatorMix<S> mix;
  private final boolean tolerant;
  private int stagesBegun;
  private GenerationalMoead<S> search;

  /** The settings' own operators, if any are set, take the place of the mix. */
  public static <S extends Solution<?>> Assembly<S> assemble(
      Settings<S> settings,
      Function<Subproblems, ListLengths> lists,
      boolean growing,
      boolean adaptiveWeights) {
    settings.mostAtOnce = size -> RunConfiguration.ANY_NUMBER;
    RunConfiguration<S> configuration = Validation.run(settings, true);
    Variation<S> variation = Validation.variation(settings, RealCrossover.SBX);
    List<? extends Operator<S>> operators = Validation.operators(settings, variation);
    int parents = Parents.mostOf(operators);
    Parents.requireEnough("populationSize", configuration.populationSize(), parents);
    var parts =
        new StageParts<S>(
            operators,
            settings.allocation,
            lists,
            settings.normalization,
            growing,
            adaptiveWeights);
    return new Assembly<>(
        configuration,
        Resolution.of(settings, variation, Resolution.OWN),
        false,
        (run, members, tolerant) -> new StagedMoead<>(run, parts, members, tolerant));
  }

  private StagedMoead(Run<S> run, StageParts<S> parts, List<Member<S>> members, boolean tolerant) {
    this.run = run;
    this.tolerant = tolerant;
    this.parts = parts;
    mix = OperatorMix.of(parts.operators());
    search = begin(members);
  }

  @Override
  public List<Child<S>> ask() {
    if (stagesDue() > stagesBegun) {
      search = begin(search.populations().get(0));
    }
    return search.ask();
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    return search.tell(children);
  }

  @Override
  public List<List<Member<S>>> populations() {
    return search.populations();
  }

  private int stagesDue() {
    int due = 0;
    while (due < STAGES.size() && STAGES.get(due).from() <= run.progress()) {
      due++;
    }
    return due;
  }

  private GenerationalMoead<S> begin(List<Member<S>> members) {
    stagesBegun = stagesDue();
    int objectives = members.get(0).objectives().length;
    int size = size(objectives);
    // While violations are tolerated, the archive's feasible front is not where the search is.
    int wanted =
        stagesBegun == 0 || !parts.adaptiveWeights() || tolerant
            ? 0
            : (int) (size * (1 - STAGES.get(stagesBegun - 1).exploring()));
    List<Member<S>> targets = wanted == 0 ? List.of() : run.archive().pick(wanted);
    List<Member<S>> candidates =
        new ArrayList<>(Stream.concat(targets.stream(), members.stream()).distinct().toList());
    for (int i = 0; candidates.size() < size; i++) {
      candidates.add(candidates.get(i));
    }

    // A front of a few points says little about its shape.
    boolean aiming = 2 * targets.size() >= Math.max(1, wanted) && targets.get(0).feasible();
    Normalizer normalizer = normalizer(candidates, aiming ? targets : List.of());
    double[][] weights =
        aiming ? aimedWeights(targets, normalizer, size) : Weights.generate(objectives, size);
    int neighbors =
        Math.min(
            size,
            Math.max(
                Math.max(FEWEST_NEIGHBORS, Parents.mostOf(parts.operators())),
                Math.min(MOST_NEIGHBORS, size / 5)));
    Subproblems subproblems =
        new Subproblems(weights, neighbors, ScalarizingFunction.tchebycheff());
    var state =
        new Decomposition<>(
            subproblems,
            new Population<>(candidates.subList(0, size)),
            normalizer,
            normalizer,
            run.random());
    var stage =
        new GenerationalMoead<>(
            run,
            state,
            parts.allocation().apply(state),
            new Breeder<>(state, mix, LOCAL_PROBABILITY, Mating.UNIFORM),
            new TwoLevelSelection(parts.lists().apply(subproblems)));
    stage.select(candidates);
    return stage;
  }

  private int size(int objectives) {
    RunConfiguration<S> configuration = run.configuration();
    int affordable =
        stagesBegun == 0
            ? configuration.maxEvaluations() / BUDGET_PER_FIRST_SUBPROBLEM
            : run.evaluations() / EVALUATIONS_PER_LATER_SUBPROBLEM;
    int fewest =
        Math.max(
            Math.max(FEWEST_SUBPROBLEMS, Parents.mostOf(parts.operators())),
            FEWEST_PER_OBJECTIVE * objectives);
    return parts.growing()
        ? Math.min(configuration.populationSize(), Math.max(fewest, affordable))
        : configuration.populationSize();
  }

  /** Weights that aim at targets do so only as long as the scale stands still. */
  private Normalizer normalizer(List<Member<S>> candidates, List<Member<S>> targets) {
    Normalization chosen = parts.normalization();
    if (chosen != null || targets.isEmpty()) {
      return Normalizer.of(candidates, chosen == null ? Normalization.INTERCEPTS : chosen);
    }
    Normalizer fixed = Normalizer.of(candidates, Normalization.NONE);
    fixed.setNadir(FrontRange.of(Archive.points(targets)).nadir());
    return fixed;
  }

  /** A weight through each target, and then those of an even spread that lie farthest from them. */
  private double[][] aimedWeights(List<Member<S>> targets, Normalizer normalizer, int size) {
    List<double[]> weights = new ArrayList<>(targets.stream().map(normalizer::scale).toList());
    weights.forEach(Vectors::toUnitSum);
    if (weights.size() < size) {
      FarthestPoints.fill(weights, Weights.generate(weights.get(0).length, size), size);
    }
    return weights.toArray(double[][]::new);
  }
}

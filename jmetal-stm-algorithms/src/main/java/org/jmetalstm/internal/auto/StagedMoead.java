package org.jmetalstm.internal.auto;

import java.util.ArrayList;
import java.util.List;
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
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.geometry.FarthestPoints;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.moead.GenerationalMoead;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.jmetalstm.internal.selection.TwoLevelSelection;
import org.jmetalstm.internal.surrogate.Adviser;
import org.jmetalstm.internal.surrogate.Coordinates;
import org.jmetalstm.internal.variation.Breeder;
import org.jmetalstm.internal.variation.Mating;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.Parents;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-Auto: a generational MOEA/D in four stages. The first has few, evenly spread subproblems,
 * and so converges quickly. Each later one has more, and aims them at the points of the archive
 * that give the most hypervolume, whatever the front's shape.
 *
 * <p>Where a subproblem takes long, the first three stages are a local search: very few subproblems
 * each keep the best solution for a weighted sum. Where evaluations are few, an {@link Adviser}
 * proposes most children. Otherwise an {@link AxisScan} may come first. A run without a budget goes
 * through the stages again and again.
 */
final class StagedMoead<S extends Solution<?>> implements Search<S> {
  /**
   * A stage after the first.
   *
   * @param from the share of the budget at which it starts
   * @param exploring the share of its subproblems that look where no front has been found
   */
  private record Stage(double from, double exploring) {}

  private static final List<Stage> STAGES =
      List.of(new Stage(0.4, 0.3), new Stage(0.6, 0.15), new Stage(0.8, 0));

  /** A later stage has a subproblem for each such share of the effort that has been spent. */
  private static final double LATER_EFFORT = 0.3;

  private static final int FEWEST_CLIMBERS = 8;
  private static final int DENSITIES = 30;

  /** Without a budget, the model has so many evaluations. */
  private static final int MODELLED_WITHOUT_BUDGET = 1_000;

  /** Every objective counts a little, so that an end of the front is not dominated. */
  private static final ScalarizingFunction WEIGHTED_SUM =
      (point, weight) -> {
        double sum = 0;
        for (int k = 0; k < point.length; k++) {
          sum += point[k] * (weight[k] + 0.02);
        }
        return sum;
      };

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
  private @Nullable Adviser<S> adviser;
  private final @Nullable AxisScan<S> scan;
  private boolean densitiesTried;
  private int stagesBegun;
  private GenerationalMoead<S> search;

  StagedMoead(Run<S> run, StageParts<S> parts, List<Member<S>> members, boolean tolerant) {
    this.run = run;
    this.tolerant = tolerant;
    this.parts = parts;
    mix = OperatorMix.of(parts.operators());
    Coordinates modelled = parts.modelled();
    adviser =
        modelled == null ? null : run.once(modelled, () -> new Adviser<>(run, modelled, members));
    Coordinates scanned = parts.scanned();
    scan = scanned == null ? null : run.once(scanned, () -> new AxisScan<>(run, scanned, members));
    search = begin(members);
  }

  @Override
  public List<Child<S>> ask() {
    if (stagesDue() != stagesBegun) {
      search = begin(search.populations().get(0));
    }
    if (parts.variedDensity() && !densitiesTried) {
      densitiesTried = true;
      S model = search.populations().get(0).get(0).solution();
      int count = Math.min(DENSITIES, 1 + run.horizon() / DENSITIES);
      return Child.of(
          Stream.generate(() -> LocalMoves.ofAnyDensity(model, run.random()))
              .limit(count)
              .toList());
    }
    boolean planned = run.configuration().planned();
    if (!planned && run.evaluations() >= MODELLED_WITHOUT_BUDGET) {
      adviser = null;
    }
    // Without a budget the run may be short, so the model comes first.
    List<Child<S>> scanning = scan != null && (planned || adviser == null) ? scan.ask() : List.of();
    if (!scanning.isEmpty()) {
      return scanning;
    }
    Child<S> advised = adviser == null ? null : adviser.propose();
    if (advised != null) {
      return List.of(advised);
    }
    List<Child<S>> bred = search.ask();
    if (adviser != null) {
      adviser.othersBred(bred.size());
    }
    return bred;
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    if (adviser != null) {
      adviser.learn(children);
    }
    return search.tell(scan == null ? children : scan.tell(children));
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
    boolean summing = parts.climbing() && stagesBegun < STAGES.size();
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
    boolean aiming =
        !summing && 2 * targets.size() >= Math.max(1, wanted) && targets.get(0).feasible();
    Normalizer normalizer = normalizer(candidates, aiming ? targets : List.of(), summing);
    double[][] weights =
        aiming ? aimedWeights(targets, normalizer, size) : Weights.generate(objectives, size);
    int neighbors =
        Math.min(
            size,
            Math.max(
                Math.max(FEWEST_NEIGHBORS, Parents.mostOf(parts.operators())),
                Math.min(MOST_NEIGHBORS, size / 5)));
    Subproblems subproblems =
        new Subproblems(
            weights, neighbors, summing ? WEIGHTED_SUM : ScalarizingFunction.tchebycheff());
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
            summing
                ? AssignmentRule.greedy()
                : new TwoLevelSelection(parts.lists().apply(subproblems)));
    stage.select(candidates);
    return stage;
  }

  private int size(int objectives) {
    RunConfiguration<S> configuration = run.configuration();
    if (!parts.growing()) {
      return configuration.populationSize();
    }
    double affordable =
        stagesBegun == 0
            ? run.horizon() / parts.effort()
            : run.evaluations() / (LATER_EFFORT * parts.effort());
    int fewest =
        parts.climbing()
            ? Math.max(FEWEST_CLIMBERS, 2 * objectives)
            : Math.max(FEWEST_SUBPROBLEMS, FEWEST_PER_OBJECTIVE * objectives);
    return Math.min(
        configuration.populationSize(),
        Math.max(Math.max(fewest, Parents.mostOf(parts.operators())), (int) affordable));
  }

  /** Weights that aim at targets do so only as long as the scale stands still. */
  private Normalizer normalizer(
      List<Member<S>> candidates, List<Member<S>> targets, boolean summing) {
    // The few solutions of weighted sums may crowd together, and then give no scale.
    Normalization usual = summing ? Normalization.WORST_SEEN : Normalization.INTERCEPTS;
    Normalization chosen = parts.normalization();
    if (chosen != null || targets.isEmpty()) {
      return Normalizer.of(candidates, chosen == null ? usual : chosen);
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

package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Feasibility;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.indicator.HypervolumeOrder;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.jmetalstm.internal.settings.DecompositionSettings;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.OperatorMix;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.solution.Solution;

/** One run of MOEA/AD, Algorithm 1. */
public final class AdversarialSearch<S extends Solution<?>> implements Search<S> {
  /** The paper's hypervolume reference point, on the scale where the nadir point is 1. */
  private static final double REFERENCE = 2;

  /** With many objectives, comparing two hypervolumes takes longer than a generation. */
  private static final double GROWTH_BETWEEN_COMPARISONS = 1.5;

  private final DecompositionSettings<S> settings;
  private final AdversarialParts parts;
  private final Run<S> run;
  private final Subproblems subproblems;
  private final int size;
  private final AdversarialPopulations<S> populations;
  private final Pairing pairing;
  private final OperatorMix<S> mix;
  private final CandidatePreferences convergencePool;
  private final PrincipalParents<S> parents;
  private final int[] nearby;
  private Pairing.Pairs pairs;
  private int done;
  private int volumeOrder;
  private int comparedAt;

  public static <S extends Solution<?>> Assembly<S> assemble(
      Settings<S> settings, AdversarialParts parts) {
    DecompositionSettings<S> checked = Validation.decomposition(settings, false, RealCrossover.SBX);
    return new Assembly<>(
        checked.run(),
        Resolution.of(settings, checked.variation(), Resolution.OWN),
        false,
        (run, members, tolerant) -> new AdversarialSearch<>(checked, parts, run, members));
  }

  private AdversarialSearch(
      DecompositionSettings<S> settings,
      AdversarialParts parts,
      Run<S> run,
      List<Member<S>> members) {
    this.settings = settings;
    this.parts = parts;
    this.run = run;
    subproblems = settings.subproblems().get();
    size = members.size();
    populations = new AdversarialPopulations<>(subproblems, members, parts.normalization());
    mix = OperatorMix.of(settings.operators());
    pairing = parts.pairing().apply(subproblems);
    convergencePool =
        new CandidatePreferences(
            subproblems,
            populations.normalizer(),
            populations.normalizer(),
            DistanceMeasure.DIRECTION);
    parents = new PrincipalParents<>(populations, parts.tieBreak());
    nearby = new int[2 * subproblems.neighborhood(0).length];
    pairs = Pairing.Pairs.allClose(IntStream.range(0, size).toArray());
  }

  @Override
  public List<Child<S>> ask() {
    int parent = parents.choose(done, pairs.partners()[done], run.random());
    int choice = mix.choice().choose(run.random());
    Operator<S> operator = mix.operators().get(choice);
    S child =
        operator.child(
            populations.member(parent).solution(),
            mates(parent, operator.mateCount()),
            run.random());
    return List.of(new Child<>(child, choice, false));
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    Child<S> child = children.get(0);
    mix.choice().learn(child.operator(), populations.offer(child.result()));
    if (++done < size && run.remaining() > 0) {
      return false;
    }
    done = 0;
    populations.endGeneration();
    convergencePool.load(populations.convergence());
    pairs = pairing.pair(convergencePool, pairs, run.random());
    return true;
  }

  @Override
  public List<List<Member<S>>> populations() {
    return List.of(populations.diversity(), populations.convergence());
  }

  @Override
  public List<Member<S>> result() {
    comparedAt = 0;
    return interimResult();
  }

  @Override
  public List<Member<S>> interimResult() {
    List<Member<S>> diversity = Feasibility.best(populations.diversity());
    List<Member<S>> convergence = Feasibility.best(populations.convergence());
    int order = Double.compare(convergence.get(0).violation(), diversity.get(0).violation());
    if (order == 0) {
      if (run.evaluations() > GROWTH_BETWEEN_COMPARISONS * comparedAt) {
        double[] reference = new double[subproblems.objectives()];
        Arrays.fill(reference, REFERENCE);
        volumeOrder = HypervolumeOrder.compare(scaled(diversity), scaled(convergence), reference);
        comparedAt = run.evaluations();
      }
      order = volumeOrder;
    }
    return order >= 0 ? populations.diversity() : populations.convergence();
  }

  private double[][] scaled(List<Member<S>> members) {
    return members.stream().map(populations.normalizer()::scale).toArray(double[][]::new);
  }

  /** Mates from different places, none of them the parent's. */
  private List<S> mates(int parent, int wanted) {
    List<S> mates = new ArrayList<>(wanted);
    if (run.random().nextDouble() < settings.localProbability()) {
      int count = collectNearby(parts.matingPool(), parent);
      if (count < wanted) {
        count = collectNearby(MatingPool.SEPARATE, parent);
      }
      run.random().sample(nearby, count, wanted);
    } else {
      for (int i = 0; i < wanted; ) {
        int place = parts.matingPool().anywhere(parent, size, run.random());
        if (place != parent && Arrays.stream(nearby, 0, i).noneMatch(chosen -> chosen == place)) {
          nearby[i++] = place;
        }
      }
    }
    for (int i = 0; i < wanted; i++) {
      mates.add(populations.member(nearby[i]).solution());
    }
    return mates;
  }

  private int collectNearby(MatingPool pool, int parent) {
    int found =
        pool.nearby(
            parent,
            subproblems.neighborhood(parent % size),
            pairs,
            populations.nearestSubproblems(),
            nearby);
    int count = 0;
    for (int i = 0; i < found; i++) {
      if (nearby[i] != parent) {
        nearby[count++] = nearby[i];
      }
    }
    return count;
  }
}

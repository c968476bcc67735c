package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * MOEA/AD's two populations and their update, Algorithm 2. Members are named by place: diversity
 * subproblem i is i, and convergence subproblem i is N + i. Feasibility comes before cost.
 */
final class AdversarialPopulations<S> {
  /** Below this range the non-dominated members have collapsed, and cannot give a scale. */
  private static final double SMALLEST_RANGE = 1e-3;

  private final Subproblems subproblems;
  private final int size;
  private final Normalizer normalizer;
  private final boolean followsNadir;
  private final NadirTracker<S> tracker;
  private final List<NadirTracker.Entry<S>> diversity = new ArrayList<>();
  private final ConvergencePopulation<S> convergence;
  private final NearestSearch nearestDirection;

  AdversarialPopulations(
      Subproblems subproblems, List<Member<S>> members, @Nullable Normalization normalization) {
    this.subproblems = subproblems;
    size = members.size();
    followsNadir = normalization == null;
    normalizer =
        Normalizer.of(members, normalization == null ? Normalization.POPULATION : normalization);
    tracker = new NadirTracker<>(subproblems.objectives());
    for (Member<S> member : members) {
      NadirTracker.Entry<S> entry = tracker.meet(member);
      tracker.acquire(entry);
      tracker.acquire(entry);
      diversity.add(entry);
    }
    convergence = new ConvergencePopulation<>(subproblems, normalizer, tracker, diversity);
    nearestDirection = new NearestSearch(subproblems.directions(), 1);
  }

  Normalizer normalizer() {
    return normalizer;
  }

  Member<S> member(int place) {
    return place < size ? diversity.get(place).member() : convergence.member(place - size);
  }

  List<Member<S>> diversity() {
    return members(0, size);
  }

  List<Member<S>> convergence() {
    return members(size, 2 * size);
  }

  boolean undominated(int diversitySubproblem) {
    return diversity.get(diversitySubproblem).undominated();
  }

  int[] nearestSubproblems() {
    return convergence.nearestSubproblems;
  }

  boolean holdsNearSubproblem(int subproblem) {
    return convergence.holdsNearSubproblem[subproblem];
  }

  /** Any member's cost for a place, on today's scale. */
  double cost(int place, Member<S> member) {
    return place < size
        ? subproblems.cost(place, normalizer.scale(member))
        : convergence.cost(place - size, member);
  }

  /**
   * Updates the scale for a child, and then lets it into both populations where it is no worse.
   * Returns the sum of its relative improvements.
   */
  double offer(Member<S> child) {
    if (child.failed()) {
      return 0;
    }
    NadirTracker.Entry<S> entry = tracker.meet(child);
    normalizer.observe(child);
    double[] nadir = tracker.nadir();
    if (followsNadir) {
      normalizer.setNadir(collapsed(nadir) ? normalizer.worst(diversity()) : nadir);
    }
    double[] point = normalizer.scale(child);
    return offerToDiversity(entry, point) + convergence.offer(entry, point);
  }

  /** A normalisation of the user's choice is renewed between generations. */
  void endGeneration() {
    tracker.refit();
    if (!followsNadir) {
      normalizer.rescale(members(0, 2 * size));
    }
  }

  private boolean collapsed(double[] nadir) {
    for (int k = 0; k < nadir.length; k++) {
      if (nadir[k] - normalizer.ideal(k) < SMALLEST_RANGE) {
        return true;
      }
    }
    return false;
  }

  /** The child competes for the subproblem nearest to it alone. */
  private double offerToDiversity(NadirTracker.Entry<S> child, double[] point) {
    double[] direction = point.clone();
    Vectors.toUnitLength(direction);
    int place = nearestDirection.find(direction).item(0);
    double childCost = subproblems.cost(place, point);
    double heldCost = cost(place, member(place));
    if (!child.member().noWorse(childCost, member(place), heldCost)) {
      return 0;
    }
    tracker.replace(diversity, place, child);
    return Math.abs(Improvements.relative(heldCost, childCost));
  }

  private List<Member<S>> members(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::member).toList();
  }
}

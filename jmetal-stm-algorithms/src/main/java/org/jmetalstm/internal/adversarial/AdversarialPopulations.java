package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Frame;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.Shortlist;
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
  private final Frame frame;
  private final boolean followsNadir;
  private final NadirTracker<S> tracker;
  private final List<NadirTracker.Entry<S>> places = new ArrayList<>();
  private final ConvergenceCosts convergence;
  private final NearestSearch nearestDirection;
  private final int[] nearestSubproblems;
  private final boolean[] holdsNearSubproblem;

  /** What a feasible child has to match in each convergence subproblem. */
  private final double[] costsToMatch;

  private final double[] childCosts;
  private final double[] remoteness;
  private final int[] improved;
  private final Shortlist taken;
  private final Shortlist nearest;
  private final double[] point;
  private final double[] scratch;
  private int costedVersion = -1;

  AdversarialPopulations(
      Subproblems subproblems, List<Member<S>> members, @Nullable Normalization normalization) {
    this.subproblems = subproblems;
    size = members.size();
    followsNadir = normalization == null;
    frame = Frame.of(members, normalization == null ? Normalization.POPULATION : normalization);
    tracker = new NadirTracker<>(subproblems.objectives());
    for (Member<S> member : members) {
      NadirTracker.Entry<S> entry = tracker.meet(member);
      tracker.acquire(entry);
      tracker.acquire(entry);
      places.add(entry);
    }
    places.addAll(List.copyOf(places));
    convergence = new ConvergenceCosts(subproblems.weights());
    nearestDirection = new NearestSearch(subproblems.directions(), 1);
    nearestSubproblems = IntStream.range(0, size).toArray();
    holdsNearSubproblem = new boolean[size];
    Arrays.fill(holdsNearSubproblem, true);
    costsToMatch = new double[size];
    childCosts = new double[size];
    remoteness = new double[size];
    improved = new int[size];
    taken = new Shortlist(subproblems.neighborhood(0).length);
    nearest = new Shortlist(subproblems.objectives());
    point = new double[subproblems.objectives()];
    scratch = new double[subproblems.objectives()];
  }

  Frame frame() {
    return frame;
  }

  Member<S> member(int place) {
    return places.get(place).member();
  }

  List<Member<S>> diversity() {
    return members(0, size);
  }

  List<Member<S>> convergence() {
    return members(size, 2 * size);
  }

  boolean undominated(int place) {
    return places.get(place).undominated();
  }

  /** For each convergence member, the subproblem that was nearest when it entered, closestP. */
  int[] nearestSubproblems() {
    return nearestSubproblems;
  }

  /** Whether a convergence subproblem was among its member's m nearest when that entered. */
  boolean holdsNearSubproblem(int subproblem) {
    return holdsNearSubproblem[subproblem];
  }

  /** Any member's cost for a place, on today's scale. */
  double cost(int place, Member<S> member) {
    frame.scale(member, scratch);
    return place < size
        ? subproblems.cost(place, scratch)
        : convergence.cost(place - size, scratch);
  }

  /** Updates the scale for a child, and then lets it into both populations where it is no worse. */
  void offer(Member<S> child) {
    if (child.failed()) {
      return;
    }
    NadirTracker.Entry<S> entry = tracker.meet(child);
    frame.observe(child);
    double[] nadir = tracker.nadir();
    if (followsNadir) {
      frame.setNadir(collapsed(nadir) ? frame.worst(diversity()) : nadir);
    }
    frame.scale(child, point);
    offerToDiversity(entry);
    offerToConvergence(entry);
  }

  /** A normalisation of the user's choice is renewed between generations. */
  void endGeneration() {
    tracker.refit();
    if (!followsNadir) {
      frame.rescale(members(0, 2 * size));
    }
  }

  private boolean collapsed(double[] nadir) {
    for (int k = 0; k < nadir.length; k++) {
      if (nadir[k] - frame.ideal(k) < SMALLEST_RANGE) {
        return true;
      }
    }
    return false;
  }

  private void offerToDiversity(NadirTracker.Entry<S> child) {
    System.arraycopy(point, 0, scratch, 0, point.length);
    Vectors.toUnitLength(scratch);
    int place = nearestDirection.find(scratch).item(0);

    if (noWorse(child.member(), subproblems.cost(place, point), place)) {
      tracker.replace(places, place, child);
    }
  }

  private void offerToConvergence(NadirTracker.Entry<S> child) {
    if (costedVersion != frame.version()) {
      costedVersion = frame.version();
      Arrays.setAll(
          costsToMatch, i -> costToMatch(member(size + i), cost(size + i, member(size + i))));
    }
    convergence.costs(point, childCosts);
    int count = collectImproved(child.member());
    if (count == 0) {
      return;
    }
    rankFromNadir();
    taken.clear();
    for (int i = 0; i < count; i++) {
      taken.offer(improved[i], remoteness[improved[i]]);
    }
    for (int i = 0; i < taken.size(); i++) {
      int subproblem = taken.item(i);
      tracker.replace(places, size + subproblem, child);
      costsToMatch[subproblem] = costToMatch(child.member(), childCosts[subproblem]);
      nearestSubproblems[subproblem] = nearest.item(0);
      holdsNearSubproblem[subproblem] = nearest.contains(subproblem);
    }
  }

  private int collectImproved(Member<S> child) {
    boolean feasible = child.feasible();
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (feasible ? childCosts[i] <= costsToMatch[i] : noWorse(child, childCosts[i], size + i)) {
        improved[count++] = i;
      }
    }
    return count;
  }

  private static double costToMatch(Member<?> incumbent, double cost) {
    return incumbent.feasible() ? cost : Double.POSITIVE_INFINITY;
  }

  /** Orders the subproblems by the child's distance from their lines through the nadir point. */
  private void rankFromNadir() {
    Arrays.setAll(scratch, k -> 1 - point[k]);
    Vectors.toUnitLength(scratch);
    subproblems.directions().squaredDistances(scratch, remoteness);
    for (int i = 0; i < size; i++) {
      // A line runs both ways, and the opposite of a unit vector is at 4 minus the squared
      // distance.
      remoteness[i] = Math.min(remoteness[i], 4 - remoteness[i]);
    }
    nearest.clear();
    nearest.offerAll(remoteness, size);
  }

  private boolean noWorse(Member<S> child, double childCost, int place) {
    Member<S> incumbent = member(place);
    return child.violation() == incumbent.violation()
        ? childCost <= cost(place, incumbent)
        : child.violation() < incumbent.violation();
  }

  private List<Member<S>> members(int from, int to) {
    return places.subList(from, to).stream().map(NadirTracker.Entry::member).toList();
  }
}

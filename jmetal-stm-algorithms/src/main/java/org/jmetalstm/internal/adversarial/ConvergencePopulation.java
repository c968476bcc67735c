package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Shortlist;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * The second half of Algorithm 2: a child takes up to T of the convergence subproblems for which it
 * is no worse, the nearest as seen from the nadir point.
 */
final class ConvergencePopulation<S> {
  private final PointSet directions;
  private final Normalizer normalizer;
  private final NadirTracker<S> tracker;
  private final List<NadirTracker.Entry<S>> places;
  private final ConvergenceCosts costs;
  private final int maxReplacements;

  /** For each member, the subproblem that was nearest when it entered, closestP. */
  final int[] nearestSubproblems;

  /** Whether each subproblem was among its member's m nearest when that entered. */
  final boolean[] holdsNearSubproblem;

  /** What a feasible child has to match in each subproblem, on one version of the scale. */
  private final double[] costsToMatch;

  private int costedVersion = -1;
  private final double[] childCosts;

  ConvergencePopulation(
      Subproblems subproblems,
      Normalizer normalizer,
      NadirTracker<S> tracker,
      List<NadirTracker.Entry<S>> initial) {
    this.normalizer = normalizer;
    this.tracker = tracker;
    directions = subproblems.directions();
    places = new ArrayList<>(initial);
    costs = new ConvergenceCosts(subproblems.weights());
    maxReplacements = subproblems.neighborhood(0).length;
    nearestSubproblems = Order.identity(places.size());
    holdsNearSubproblem = new boolean[places.size()];
    Arrays.fill(holdsNearSubproblem, true);
    costsToMatch = new double[places.size()];
    childCosts = new double[places.size()];
  }

  Member<S> member(int subproblem) {
    return places.get(subproblem).member();
  }

  double cost(int subproblem, Member<S> member) {
    return costs.cost(subproblem, normalizer.scale(member));
  }

  /** The point is the child's, normalised. Returns the sum of its relative improvements. */
  double offer(NadirTracker.Entry<S> child, double[] point) {
    if (costedVersion != normalizer.version()) {
      costedVersion = normalizer.version();
      Arrays.setAll(costsToMatch, this::costToMatch);
    }
    costs.costs(point, childCosts);
    int first = nextMatched(child.member(), 0);
    if (first == places.size()) {
      return 0;
    }
    double[] distances = distancesFromNadir(point);
    Shortlist nearest = new Shortlist(point.length);
    nearest.offerAll(distances, distances.length);
    Shortlist taken = new Shortlist(maxReplacements);
    for (int i = first; i < places.size(); i = nextMatched(child.member(), i + 1)) {
      taken.offer(i, distances[i]);
    }
    double improvement = 0;
    for (int i = 0; i < taken.size(); i++) {
      int subproblem = taken.item(i);
      improvement += Improvements.relative(costsToMatch[subproblem], childCosts[subproblem]);
      tracker.replace(places, subproblem, child);
      costsToMatch[subproblem] = costToMatch(subproblem);
      nearestSubproblems[subproblem] = nearest.item(0);
      holdsNearSubproblem[subproblem] = nearest.contains(subproblem);
    }
    return improvement;
  }

  /** The next subproblem for which the child is no worse, or N if there is none. */
  private int nextMatched(Member<S> child, int from) {
    boolean feasible = child.feasible();
    int i = from;
    while (i < childCosts.length
        && !(feasible
            ? childCosts[i] <= costsToMatch[i]
            : child.noWorse(childCosts[i], member(i), cost(i, member(i))))) {
      i++;
    }
    return i;
  }

  private double costToMatch(int subproblem) {
    Member<S> incumbent = member(subproblem);
    return incumbent.feasible() ? cost(subproblem, incumbent) : Double.POSITIVE_INFINITY;
  }

  /** Orders like the point's distances from the subproblems' lines through the nadir point. */
  private double[] distancesFromNadir(double[] point) {
    double[] offset = new double[point.length];
    Arrays.setAll(offset, k -> 1 - point[k]);
    Vectors.toUnitLength(offset);
    double[] distances = new double[places.size()];
    directions.squaredDistances(offset, distances);
    for (int i = 0; i < distances.length; i++) {
      // A line runs both ways, and a unit vector's opposite is at 4 less its squared distance.
      distances[i] = Math.min(distances[i], 4 - distances[i]);
    }
    return distances;
  }
}

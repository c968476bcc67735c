package org.jmetalstm.internal.engine;

import java.util.Collections;
import java.util.List;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** An evaluated solution. Selection reads its objectives from here, and never copies it. */
public final class Member<S> {
  private final S solution;
  private final double[] objectives;
  private final double violation;
  private NearestTracker.@Nullable Trail trail;
  private @Nullable Member<S> strict;

  /**
   * Wraps a solution.
   *
   * @param objectives finite values; zeros for a failed evaluation
   * @param violation zero if feasible, infinite for a failed evaluation
   */
  public Member(S solution, double[] objectives, double violation) {
    this.solution = solution;
    this.objectives = objectives;
    this.violation = violation;
  }

  /** A stand-in that the search takes to be feasible. */
  Member<S> asIfFeasible() {
    Member<S> relaxed = new Member<>(solution, objectives, 0);
    relaxed.strict = this;
    return relaxed;
  }

  /** The member with its true violation. */
  Member<S> strict() {
    return strict == null ? this : strict;
  }

  public S solution() {
    return solution;
  }

  /** A view of the solution's variables. */
  public List<?> variables() {
    return Collections.unmodifiableList(((Solution<?>) solution).variables());
  }

  public double[] objectives() {
    return objectives;
  }

  /** The total constraint violation; lower is better. */
  public double violation() {
    return violation;
  }

  public boolean feasible() {
    return violation == 0;
  }

  /** Whether the evaluation gave NaN or infinity, so that the objectives mean nothing. */
  public boolean failed() {
    return violation == Double.POSITIVE_INFINITY;
  }

  /** Constrained dominance: the smaller violation wins, then Pareto dominance. */
  public boolean dominates(Member<?> other) {
    return violation == other.violation
        ? Vectors.dominates(objectives, other.objectives)
        : violation < other.violation;
  }

  /** Whether this member at a cost is at least as good as another: by violation, then by cost. */
  public boolean noWorse(double cost, Member<?> other, double otherCost) {
    return violation == other.violation ? cost <= otherCost : violation < other.violation;
  }

  /** The tracker's points nearest to where this member now lies, nearest first. */
  public int[] nearestPoints(NearestTracker tracker, double[] position) {
    trail = tracker.follow(position, trail);
    return trail.references();
  }
}

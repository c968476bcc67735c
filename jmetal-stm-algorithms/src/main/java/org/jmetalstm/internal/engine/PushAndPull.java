package org.jmetalstm.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jmetalstm.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * Runs a search with feasibility first until it stalls. It then waits, while a copy of it, the
 * scout, ignores the constraints and is pulled back by a shrinking tolerance, after Z. Fan et al.,
 * "Push and Pull Search for Solving Constrained Multi-objective Optimization Problems", Swarm and
 * Evolutionary Computation 44, 2019. The better of the two finishes the run.
 *
 * <p>Pushing from the start would waste the budget where the unconstrained front is far from the
 * feasible one, as in a knapsack. The scout starts again from its population at each step, so that
 * no ideal point or cached cost outlives the solutions that are no longer tolerated.
 */
final class PushAndPull<S extends Solution<?>> implements Search<S> {
  /** The search has stalled if in this share of the budget most members gain little. */
  private static final double WINDOW = 0.04;

  /** Little is less than this share of the population's range in some objective. */
  private static final double NOTABLE = 0.01;

  private static final double LATEST_PUSH = 0.5;
  private static final double PULL_UNTIL = 0.8;
  private static final int STEPS = 8;

  /** The share of the scout's evaluations that ignore the constraints. */
  private static final double PUSH_SHARE = 0.4;

  /** From the scout's largest violation, the tolerance falls by this factor in each step. */
  private static final double SHRINKING = 0.3;

  private final Run<S> run;
  private final Search.Factory<S> factory;
  private Search<S> main;

  /** Null until the search stalls, and again once the pull is over. */
  private @Nullable Search<S> scout;

  private List<Member<S>> lastSeen;
  private double lastLook;
  private double pullFrom;

  private double largestViolation;
  private double tolerance;
  private int horizon;
  private int step = -1;
  private boolean betweenGenerations = true;

  PushAndPull(Run<S> run, List<Member<S>> members, Search.Factory<S> factory) {
    this.run = run;
    this.factory = factory;
    main = factory.start(run, members, false);
    lastSeen = members;
    lastLook = run.progress();
    horizon = run.horizon();
  }

  @Override
  public List<Child<S>> ask() {
    if (betweenGenerations) {
      plan();
    }
    return active().ask();
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    children.forEach(child -> child.result(relaxed(child.result())));
    betweenGenerations = active().tell(children);
    return betweenGenerations;
  }

  private Search<S> active() {
    return scout == null ? main : scout;
  }

  private void plan() {
    double progress = run.progress();
    if (run.horizon() != horizon) {
      horizon = run.horizon();
      // A run without a budget has moved its horizon.
      lastSeen = population(main);
      lastLook = progress;
      step = -1;
    }
    if (scout != null) {
      int due = (int) Math.floor(STEPS * (progress - pullFrom) / (PULL_UNTIL - pullFrom));
      if (due > step) {
        pull(population(scout), due);
      }
    } else if (progress >= lastLook + WINDOW && progress <= LATEST_PUSH && run.anyInfeasible()) {
      List<Member<S>> members = population(main);
      if (stalled(lastSeen, members)) {
        scout = start(members, Double.MAX_VALUE);
        pullFrom = progress + PUSH_SHARE * (PULL_UNTIL - progress);
      }
      lastSeen = members;
      lastLook = progress;
    }
  }

  /** A violation up to the tolerance counts as none. */
  private Member<S> relaxed(Member<S> member) {
    return member.feasible() || member.violation() > tolerance ? member : member.asIfFeasible();
  }

  private static boolean stalled(List<? extends Member<?>> before, List<? extends Member<?>> now) {
    double[][] points = Archive.points(now);
    double[] lowest = Vectors.lowest(points);
    double[] highest = Vectors.highest(points);
    int beaten = 0;
    for (Member<?> old : before) {
      double[] goal = old.objectives().clone();
      Arrays.setAll(goal, k -> goal[k] - NOTABLE * (highest[k] - lowest[k]));
      Member<?> better = new Member<>(old, goal, (1 - NOTABLE) * old.violation());
      beaten += now.stream().anyMatch(member -> member.dominates(better)) ? 1 : 0;
    }
    return 2 * beaten < before.size();
  }

  private void pull(List<Member<S>> members, int due) {
    if (step < 0) {
      largestViolation =
          members.stream()
              .filter(member -> !member.failed())
              .mapToDouble(Member::violation)
              .max()
              .orElse(0);
    }
    step = due;
    if (step < STEPS) {
      scout = start(members, largestViolation * Math.pow(SHRINKING, step));
      return;
    }
    scout = null;
    tolerance = 0;
    if (outdoesMain(members)) {
      main = start(members, 0);
    }
  }

  /** Whether they are most of the best solutions of both populations. */
  private boolean outdoesMain(List<Member<S>> members) {
    List<Member<S>> best =
        Archive.nonDominated(Stream.concat(population(main).stream(), members.stream()).toList());
    return 2 * best.stream().filter(Set.copyOf(members)::contains).count() > best.size();
  }

  private Search<S> start(List<Member<S>> members, double tolerated) {
    tolerance = tolerated;
    return factory.start(run, members.stream().map(this::relaxed).toList(), tolerance > 0);
  }

  private List<Member<S>> population(Search<S> search) {
    return search.populations().get(0).stream().map(Member::strict).toList();
  }

  @Override
  public List<List<Member<S>>> populations() {
    return main.populations();
  }

  @Override
  public List<Member<S>> watched() {
    return active().watched();
  }

  @Override
  public void describe(Map<String, Object> attributes) {
    active().describe(attributes);
  }

  @Override
  public List<Member<S>> result() {
    return main.result();
  }

  @Override
  public List<Member<S>> interimResult() {
    return main.interimResult();
  }
}

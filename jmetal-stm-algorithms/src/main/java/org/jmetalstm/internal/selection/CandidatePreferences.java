package org.jmetalstm.internal.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.matching.CostIndex;
import org.jmetalstm.internal.matching.Preferences;
import org.jmetalstm.internal.matching.ShortLists;
import org.jspecify.annotations.Nullable;

/**
 * The preferences between the subproblems and a generation's candidates. A candidate that keeps its
 * index is normalised again only when the scale has moved.
 */
public final class CandidatePreferences implements Preferences {
  /** What is known of the candidate at one index, on one version of the scale. */
  private static final class Candidate {
    private final double[] normalized;
    private final double[] position;
    private @Nullable Member<?> member;
    private long version;
    private double length;
    private int leadingAxes;
    private double[] listCosts = new double[0];
    private int listCostsKnown;

    Candidate(int objectives) {
      normalized = new double[objectives];
      position = new double[objectives];
    }
  }

  private final Subproblems subproblems;
  private final Normalizer costNormalizer;
  private final Normalizer distanceNormalizer;
  private final DistanceMeasure measure;
  private final PointSet references;
  private final TchebycheffIndex index;
  private List<? extends Member<?>> members = List.of();
  private Candidate[] candidates = new Candidate[0];

  /**
   * Up to three objectives, each position and point side by side, which keeps a search in cache.
   */
  private double[] packed = new double[0];

  public CandidatePreferences(
      Subproblems subproblems,
      Normalizer costNormalizer,
      Normalizer distanceNormalizer,
      DistanceMeasure measure) {
    this.subproblems = subproblems;
    this.costNormalizer = costNormalizer;
    this.distanceNormalizer = distanceNormalizer;
    this.measure = measure;
    references = measure.references(subproblems);
    index = new TchebycheffIndex(this, subproblems);
  }

  /** Takes new candidates. Searches are quickest if candidate i belongs to subproblem i. */
  public void load(List<? extends Member<?>> newMembers) {
    members = newMembers;
    index.invalidate();
    if (candidates.length < members.size()) {
      candidates = new Candidate[members.size()];
      Arrays.setAll(candidates, i -> new Candidate(subproblems.objectives()));
      packed = new double[6 * candidates.length];
    }
    long version = (long) costNormalizer.version() + distanceNormalizer.version();
    for (int i = 0; i < members.size(); i++) {
      if (candidates[i].member != members.get(i) || candidates[i].version != version) {
        normalize(candidates[i], members.get(i), version);
        for (int k = 0; k < Math.min(3, subproblems.objectives()); k++) {
          packed[6 * i + k] = candidates[i].position[k];
          packed[6 * i + 3 + k] = candidates[i].normalized[k];
        }
      }
    }
  }

  private void normalize(Candidate candidate, Member<?> member, long version) {
    candidate.member = member;
    candidate.version = version;
    candidate.listCostsKnown = 0;
    candidate.leadingAxes =
        subproblems.leadingAxes(costNormalizer.scale(member, candidate.normalized));
    if (distanceNormalizer == costNormalizer) {
      System.arraycopy(candidate.normalized, 0, candidate.position, 0, candidate.position.length);
    } else {
      distanceNormalizer.scale(member, candidate.position);
    }
    candidate.length = measure.place(candidate.position);
  }

  Subproblems subproblems() {
    return subproblems;
  }

  Pool candidates() {
    return new Pool(members, costNormalizer);
  }

  public Member<?> member(int solution) {
    return members.get(solution);
  }

  double[] normalized(int solution) {
    return candidates[solution].normalized;
  }

  /** The subproblems' reference directions, in the same space as {@link #position}. */
  public PointSet references() {
    return references;
  }

  public double[] position(int solution) {
    return candidates[solution].position;
  }

  /** Each candidate's nearest subproblems, as many as the tracker follows. */
  int[][] nearestSubproblems(NearestTracker tracker) {
    int[][] nearest = new int[members.size()][];
    Arrays.setAll(nearest, i -> members.get(i).nearestPoints(tracker, position(i)));
    return nearest;
  }

  @Override
  public int subproblemCount() {
    return subproblems.count();
  }

  @Override
  public int solutionCount() {
    return members.size();
  }

  @Override
  public double cost(int subproblem, int solution) {
    Candidate candidate = candidates[solution];
    return subproblems.cost(subproblem, candidate.normalized, candidate.leadingAxes);
  }

  /** What each candidate costs the subproblems on its list, which changes only with the scale. */
  public double[][] listCosts(ShortLists lists) {
    double[][] costs = new double[members.size()][];
    for (int i = 0; i < costs.length; i++) {
      Candidate candidate = candidates[i];
      int[] list = lists.subproblems()[i];
      if (candidate.listCosts.length < list.length) {
        candidate.listCosts = Arrays.copyOf(candidate.listCosts, list.length);
      }
      costs[i] = candidate.listCosts;
      int known = candidate.listCostsKnown;
      for (; known < lists.lengths()[i]; known++) {
        costs[i][known] =
            subproblems.cost(list[known], candidate.normalized, candidate.leadingAxes);
      }
      candidate.listCostsKnown = known;
    }
    return costs;
  }

  @Override
  public double squaredDistance(int solution, int subproblem) {
    return references.squaredDistance(position(solution), subproblem);
  }

  @Override
  public int keepWithin(double[] limits, int subproblem, int[] solutions, int from, int to) {
    double[] reference = references.point(subproblem);
    if (reference.length > 3) {
      return Preferences.super.keepWithin(limits, subproblem, solutions, from, to);
    }
    double x = reference[0];
    double y = reference[1];
    double z = reference.length == 3 ? reference[2] : 0;
    double[] positions = packed;
    int kept = from;
    // Stores to places that depend on the test would make every load wait, so they come afterwards.
    for (int start = from; start < to; start += Long.SIZE) {
      long within = 0;
      for (int i = Math.min(to, start + Long.SIZE) - 1; i >= start; i--) {
        int solution = solutions[i];
        double dx = positions[6 * solution] - x;
        double dy = positions[6 * solution + 1] - y;
        double dz = positions[6 * solution + 2] - z;
        double margin = limits[solution] - (dx * dx + dy * dy + dz * dz);
        within = (within << 1) | (~Double.doubleToRawLongBits(margin) >>> 63);
      }
      for (; within != 0; within &= within - 1) {
        solutions[kept++] = solutions[start + Long.numberOfTrailingZeros(within)];
      }
    }
    return kept;
  }

  @Override
  public void costs(int subproblem, int[] solutions, int from, int to, double[] costs) {
    if (subproblems.objectives() > 3 || !subproblems.hasBoxContours()) {
      Preferences.super.costs(subproblem, solutions, from, to, costs);
      return;
    }
    double[] factors = subproblems.inverseWeights(subproblem);
    double x = factors[0];
    double y = factors[1];
    double z = factors[factors.length - 1];
    double[] points = packed;
    for (int i = from; i < to; i++) {
      int at = 6 * solutions[i] + 3;
      costs[i] = Math.max(Math.max(points[at] * x, points[at + 1] * y), points[at + 2] * z);
    }
  }

  /** The papers' Δ_X. */
  double distance(int solution, int subproblem) {
    return distanceAt(solution, squaredDistance(solution, subproblem));
  }

  double distanceAt(int solution, double squaredDistance) {
    return measure.distance(squaredDistance, candidates[solution].length);
  }

  @Override
  public CostIndex index() {
    return subproblems.hasBoxContours() ? index : CostIndex.NONE;
  }

  @Override
  public Rows rows(int[] solutions) {
    Map<Member<?>, Integer> columnOf = new HashMap<>();
    int[] columns = new int[solutions.length];
    Arrays.setAll(
        columns, i -> columnOf.computeIfAbsent(member(solutions[i]), first -> columnOf.size()));
    double[][] points = new double[columnOf.size()][];
    double[][] positions = new double[points.length][];
    for (int i = 0; i < solutions.length; i++) {
      points[columns[i]] = normalized(solutions[i]);
      positions[columns[i]] = position(solutions[i]);
    }
    PointSet forCosts = new PointSet(points);
    PointSet forDistances = new PointSet(positions);
    return new Rows(
        columns,
        (subproblem, costs, distances) -> {
          subproblems.costs(subproblem, forCosts, costs);
          forDistances.squaredDistances(references.point(subproblem), distances);
        });
  }
}

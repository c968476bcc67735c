package org.jmetalstm.internal.survival;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.decomposition.Candidates;
import org.jmetalstm.internal.decomposition.Frame;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.BoxIndex;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.geometry.Sites;
import org.jmetalstm.internal.matching.Preferences;
import org.jspecify.annotations.Nullable;

/** A generation's candidates, scaled once, in buffers that the next generation reuses. */
public final class CandidatePool implements Preferences, Candidates {
  private final Subproblems subproblems;
  private final Frame costFrame;
  private final Frame distanceFrame;
  private final Placement placement;
  private final Sites sites;
  private final BoxIndex index = new BoxIndex();
  private List<? extends Member<?>> members = List.of();
  private double[][] costPoints = new double[0][];
  private double[][] positions = new double[0][];
  private double[] lengths = new double[0];
  private int[] leadingAxes = new int[0];
  private double[][] listCosts = new double[0][];
  private int[] listCostsKnown = new int[0];
  private boolean indexBuilt;

  /** Whom each index was last scaled for, in the frames' current versions. */
  private @Nullable Member<?>[] scaled = new Member<?>[0];

  private long scaledVersion;

  public CandidatePool(
      Subproblems subproblems, Frame costFrame, Frame distanceFrame, Placement placement) {
    this.subproblems = subproblems;
    this.costFrame = costFrame;
    this.distanceFrame = distanceFrame;
    this.placement = placement;
    sites = placement.sites(subproblems);
  }

  /** Takes new candidates. Searches are quickest if candidate i belongs to subproblem i. */
  public void load(List<? extends Member<?>> candidates) {
    members = candidates;
    indexBuilt = false;
    if (costPoints.length < candidates.size()) {
      costPoints = new double[candidates.size()][subproblems.objectives()];
      positions = new double[candidates.size()][subproblems.objectives()];
      lengths = new double[candidates.size()];
      leadingAxes = new int[candidates.size()];
      listCosts = new double[candidates.size()][0];
      listCostsKnown = new int[candidates.size()];
      scaled = new Member<?>[candidates.size()];
    }
    long version = (long) costFrame.version() + distanceFrame.version();
    if (version != scaledVersion) {
      scaledVersion = version;
      Arrays.fill(scaled, null);
    }
    for (int i = 0; i < candidates.size(); i++) {
      if (scaled[i] != candidates.get(i)) {
        scale(i, candidates.get(i));
      }
    }
  }

  private void scale(int solution, Member<?> member) {
    scaled[solution] = member;
    listCostsKnown[solution] = 0;
    double[] position = positions[solution];
    leadingAxes[solution] = subproblems.leadingAxes(costFrame.scale(member, costPoints[solution]));
    if (distanceFrame == costFrame) {
      System.arraycopy(costPoints[solution], 0, position, 0, position.length);
    } else {
      distanceFrame.scale(member, position);
    }
    lengths[solution] = placement.place(position);
  }

  public Member<?> member(int solution) {
    return members.get(solution);
  }

  /** The subproblems' places, in the same space as the candidates' {@link #position}. */
  public Sites sites() {
    return sites;
  }

  public double[] position(int solution) {
    return positions[solution];
  }

  /** Each candidate's nearest subproblems, as many as the tracker follows. */
  public int[][] nearestSubproblems(NearestTracker tracker) {
    int[][] nearest = new int[members.size()][];
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = members.get(i).nearestSites(tracker, positions[i]);
    }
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
  public double[] objectives(int solution) {
    return members.get(solution).objectives().clone();
  }

  @Override
  public double[] weight(int subproblem) {
    return subproblems.weights().point(subproblem).clone();
  }

  @Override
  public double cost(int subproblem, int solution) {
    return subproblems.cost(subproblem, costPoints[solution], leadingAxes[solution]);
  }

  /** Kept until the candidate is scaled again, for only then can its list change. */
  @Override
  public double[] listCosts(int solution, int[] list, int length) {
    if (listCosts[solution].length < length) {
      listCosts[solution] = Arrays.copyOf(listCosts[solution], list.length);
    }
    double[] costs = listCosts[solution];
    int known = listCostsKnown[solution];
    for (; known < length; known++) {
      costs[known] = cost(list[known], solution);
    }
    listCostsKnown[solution] = known;
    return costs;
  }

  @Override
  public double remoteness(int solution, int subproblem) {
    return sites.squaredDistance(positions[solution], subproblem);
  }

  @Override
  public double distance(int solution, int subproblem) {
    return distanceAt(solution, remoteness(solution, subproblem));
  }

  /** {@link #distance}, where the {@link #remoteness} is known. */
  double distanceAt(int solution, double remoteness) {
    return placement.distance(remoteness, lengths[solution]);
  }

  @Override
  public boolean indexed() {
    return subproblems.hasBoxContours();
  }

  @Override
  public double expectedCost(int subproblem) {
    return indexed() ? cost(subproblem, subproblem) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void narrow(int subproblem, double bound, long[] among, long[] into) {
    if (indexed()) {
      index().narrow(subproblems.boxShape(subproblem), bound, among, into);
    } else {
      Preferences.super.narrow(subproblem, bound, among, into);
    }
  }

  @Override
  public void keepCheaper(int subproblem, double bound, long[] among, long[] into) {
    if (indexed()) {
      index().keepInside(subproblems.boxShape(subproblem), bound, among, into);
    } else {
      Preferences.super.keepCheaper(subproblem, bound, among, into);
    }
  }

  @Override
  public Object identity(int solution) {
    return members.get(solution);
  }

  @Override
  public Rows rows(int[] solutions) {
    Sites costSites = Sites.among(costPoints, solutions);
    Sites positionSites = Sites.among(positions, solutions);
    return (subproblem, costs, remoteness) -> {
      subproblems.costs(subproblem, costSites, costs);
      positionSites.squaredDistances(sites.point(subproblem), remoteness);
    };
  }

  private BoxIndex index() {
    if (!indexBuilt) {
      index.rebuild(costPoints, members.size());
      indexBuilt = true;
    }
    return index;
  }
}

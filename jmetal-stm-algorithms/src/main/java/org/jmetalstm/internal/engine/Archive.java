package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jmetalstm.internal.archive.FrontRange;
import org.jmetalstm.internal.archive.HypervolumeSubset;
import org.jmetalstm.internal.archive.Rays;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jspecify.annotations.Nullable;

/**
 * The non-dominated solutions of a whole run, among those with the least violation. Reading it
 * changes nothing, so a run is the same whether or not it is watched.
 */
public final class Archive<S> {
  /** Beyond this many non-dominated solutions for each place in the result, they are thinned. */
  private static final int KEPT_PER_PLACE = 12;

  /** Newcomers are compared in batches, which is far quicker than one by one. */
  private static final int SMALLEST_BATCH = 1000;

  private final int resultSize;
  private List<Member<S>> members = new ArrayList<>();
  private double violation = Double.POSITIVE_INFINITY;
  private int pruneAt = SMALLEST_BATCH;
  private long offered;
  private @Nullable Rays rays;
  private @Nullable List<Member<S>> result;

  public Archive(int resultSize) {
    this.resultSize = resultSize;
  }

  /** The least violating members that no other of them dominates, each point once. */
  public static <S> List<Member<S>> nonDominated(List<Member<S>> members) {
    List<Member<S>> level = Feasibility.best(members);
    return at(level, Fronts.distinctBest(points(level)));
  }

  public void add(Member<S> member) {
    if (member.failed() || member.violation() > violation) {
      return;
    }
    offered++;
    if (member.violation() < violation) {
      violation = member.violation();
      members.clear();
    }
    members.add(member);
    result = null;
    if (members.size() >= pruneAt) {
      members = nonDominated(members);
      if (members.size() > KEPT_PER_PLACE * resultSize) {
        double[][] points = points(members);
        members = at(members, subsets().thin(FrontRange.of(points).boxes(points), resultSize));
      }
      pruneAt = members.size() + Math.max(SMALLEST_BATCH, members.size());
    }
  }

  /** The least violation so far; infinite if nothing has been evaluated with success. */
  public double violation() {
    return violation;
  }

  /** The careful pick for the user, in the order of the first objective. */
  public List<Member<S>> result() {
    if (result == null) {
      List<Member<S>> picked = pick(resultSize, HypervolumeSubset.Care.FINAL);
      result = picked.isEmpty() ? picked : at(picked, Order.lexicographic(points(picked)));
    }
    return result;
  }

  /** All that it holds. */
  public List<Member<S>> front() {
    return nonDominated(members);
  }

  /** A quicker pick, for the search to go on from. */
  public List<Member<S>> pick(int count) {
    return pick(count, HypervolumeSubset.Care.INTERIM);
  }

  private List<Member<S>> pick(int count, HypervolumeSubset.Care care) {
    List<Member<S>> front = front();
    if (front.size() <= count) {
      return front;
    }
    double[][] points = points(front);
    return at(front, subsets().pick(FrontRange.of(points).boxes(points), count, care));
  }

  private HypervolumeSubset subsets() {
    int objectives = members.get(0).objectives().length;
    if (rays == null) {
      rays = new Rays(objectives);
    }
    return new HypervolumeSubset(rays, objectives, offered);
  }

  private static <S> List<Member<S>> at(List<Member<S>> members, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(members::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static double[][] points(List<? extends Member<?>> members) {
    return members.stream().map(Member::objectives).toArray(double[][]::new);
  }
}

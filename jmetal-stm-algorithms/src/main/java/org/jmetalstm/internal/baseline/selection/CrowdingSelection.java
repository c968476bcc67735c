package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Feasibility;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Crowding;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/** NSGA-II: whole fronts, and then the least crowded of the next. Parents compete likewise. */
public final class CrowdingSelection implements PoolSelection {
  private int[] ranks = new int[0];
  private double[] distances = new double[0];

  /** The best of more than {@code count} members: by violation, and then as NSGA-II selects. */
  public static <S> List<Member<S>> best(List<Member<S>> members, int count) {
    List<Member<S>> level = Feasibility.best(members);
    if (level.size() < count) {
      return Feasibility.leastViolating(members, count);
    }
    Pool pool = new Pool(level, Normalizer.of(level, Normalization.NONE));
    return Arrays.stream(new CrowdingSelection().select(pool, count, new RunRandom(0)))
        .mapToObj(level::get)
        .toList();
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int[] survivors = new int[count];
    ranks = new int[count];
    distances = new double[count];
    int size = 0;
    for (int rank = 0; size < count; rank++) {
      int[] front = fronts.front(rank);
      double[] crowding = Crowding.distances(pool.subset(front).objectives());
      int[] order = Order.descending(crowding);
      for (int i = 0; i < order.length && size < count; i++) {
        survivors[size] = front[order[i]];
        ranks[size] = rank;
        distances[size++] = crowding[order[i]];
      }
    }
    return survivors;
  }

  @Override
  public int compare(int first, int second) {
    return ranks[first] != ranks[second]
        ? Integer.compare(ranks[first], ranks[second])
        : Double.compare(distances[second], distances[first]);
  }
}

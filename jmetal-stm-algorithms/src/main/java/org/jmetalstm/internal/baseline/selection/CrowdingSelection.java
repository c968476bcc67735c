package org.jmetalstm.internal.baseline.selection;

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

package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * Two_Arch2's diversity archive: the non-dominated candidates. If they are too many, the best and
 * worst in each objective stay, and then repeatedly the one farthest from those kept, by the L_p
 * distance with p = 1/m.
 */
public final class SpreadSelection implements PoolSelection {
  private final FractionalDistance distance;

  public SpreadSelection(int objectives) {
    distance = new FractionalDistance(1.0 / objectives);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    int[] front = new Fronts(pool.objectives()).front(0);
    if (front.length <= count) {
      return front;
    }
    Pool contenders = pool.subset(front);
    double[][] points = contenders.normalized();
    int[] boundary = contenders.boundary();
    int[] kept = Arrays.copyOf(boundary, count);
    int size = Math.min(count, boundary.length);

    // A candidate's gap only shrinks, so it is brought up to date only while it seems the widest.
    double[] gaps = new double[points.length];
    int[] compared = new int[points.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    PriorityQueue<Integer> waiting =
        new PriorityQueue<>(
            (a, b) ->
                gaps[a] == gaps[b] ? Integer.compare(a, b) : Double.compare(gaps[b], gaps[a]));
    for (int i = 0; i < points.length; i++) {
      if (ArrayUtils.lastIndexOf(kept, i, size - 1) < 0) {
        waiting.add(i);
      }
    }
    while (size < count) {
      int widest = waiting.remove();
      if (compared[widest] == size) {
        kept[size++] = widest;
      } else {
        gaps[widest] = gap(points, widest, kept, compared[widest], size, gaps[widest]);
        compared[widest] = size;
        waiting.add(widest);
      }
    }
    return Order.pick(front, kept, count);
  }

  /** The least of a known gap and the distances to some of those kept. */
  private double gap(double[][] points, int candidate, int[] kept, int from, int to, double known) {
    double gap = known;
    for (int i = from; i < to; i++) {
      if (distance.lowerBound(points[candidate], points[kept[i]]) < gap) {
        gap = Math.min(gap, distance.between(points[candidate], points[kept[i]]));
      }
    }
    return gap;
  }
}

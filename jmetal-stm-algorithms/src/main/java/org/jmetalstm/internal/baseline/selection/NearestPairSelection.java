package org.jmetalstm.internal.baseline.selection;

import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * The distinct non-dominated candidates, cut as SPEA2 cuts its archive. Of the two nearest points
 * on raw objectives, the one goes whose next neighbour is nearer.
 */
public final class NearestPairSelection implements PoolSelection {
  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    int[] front = Fronts.distinctBest(pool.objectives());
    if (front.length <= count) {
      return front;
    }
    Neighbors neighbors = new Neighbors(new PointSet(pool.subset(front).objectives()));
    for (int size = front.length; size > count; size--) {
      neighbors.removeMostCrowded();
    }
    return IntStream.range(0, front.length).filter(neighbors::has).map(i -> front[i]).toArray();
  }

  /** Each point's nearest neighbour, which is sought anew only when a removed one would matter. */
  private static final class Neighbors {
    private final PointSet points;
    private final double[] distances;
    private final int[] nearest;

    /** The squared distance to the nearest, or less if that is gone. Infinite once removed. */
    private final double[] gaps;

    /** Infinite for a removed point, and otherwise 0. */
    private final double[] absence;

    Neighbors(PointSet points) {
      this.points = points;
      distances = new double[points.count()];
      nearest = new int[distances.length];
      gaps = new double[distances.length];
      absence = new double[distances.length];
      for (int i = 0; i < gaps.length; i++) {
        renew(i, i);
      }
    }

    boolean has(int point) {
      return absence[point] == 0;
    }

    void removeMostCrowded() {
      int first = Order.ofSmallest(gaps);
      while (!has(nearest[first])) {
        renew(first, first);
        first = Order.ofSmallest(gaps);
      }
      int second = nearest[first];
      // Whichever stays now knows its nearest without the other.
      renew(first, second);
      renew(second, first);
      int removed = gaps[first] <= gaps[second] ? first : second;
      absence[removed] = Double.POSITIVE_INFINITY;
      gaps[removed] = Double.POSITIVE_INFINITY;
    }

    private void renew(int point, int ignored) {
      points.squaredDistances(points.point(point), distances);
      for (int i = 0; i < distances.length; i++) {
        distances[i] = Math.min(distances[i], Double.MAX_VALUE) + absence[i];
      }
      distances[point] = Double.POSITIVE_INFINITY;
      distances[ignored] = Double.POSITIVE_INFINITY;
      nearest[point] = Order.ofSmallest(distances);
      gaps[point] = distances[nearest[point]];
    }
  }
}

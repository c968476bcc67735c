package org.jmetalstm.internal.baseline.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Shortlist;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * KnEA: whole fronts, and then the knee points of the next. Parents compete by dominance, then by
 * being a knee, then by their weighted distance from their neighbours.
 */
public final class KneeSelection implements PoolSelection {
  /** k, the neighbours in the weighted distance. */
  private static final int NEIGHBORS = 3;

  private final Supplier<KneeFinder> newFinder;
  private final List<KneeFinder> finders = new ArrayList<>();
  private double[][] objectives = new double[0][];
  private boolean[] isKnee = new boolean[0];
  private double[] spacing = new double[0];

  /** Each front gets a finder of its own. */
  public KneeSelection(Supplier<KneeFinder> newFinder) {
    this.newFinder = newFinder;
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int[] survivors = new int[count];
    isKnee = new boolean[count];
    int size = 0;
    for (int rank = 0; size < count; rank++) {
      if (rank == finders.size()) {
        finders.add(newFinder.get());
      }
      int[] front = fronts.front(rank);
      KneeFinder.Ranking ranking =
          front.length > pool.dimension()
              ? finders.get(rank).rank(pool.subset(front))
              : new KneeFinder.Ranking(Order.identity(front.length), front.length);
      for (int i = 0; i < front.length && size < count; i++) {
        isKnee[size] = i < ranking.knees();
        survivors[size++] = front[ranking.order()[i]];
      }
    }
    Pool population = pool.subset(survivors);
    objectives = population.objectives();
    spacing = weightedDistances(population.normalized());
    return survivors;
  }

  @Override
  public int compare(int first, int second) {
    int order = Vectors.byDominance(objectives[first], objectives[second]);
    if (order != 0) {
      return order;
    }
    return isKnee[first] != isKnee[second]
        ? Boolean.compare(isKnee[second], isKnee[first])
        : Double.compare(spacing[second], spacing[first]);
  }

  /** DW: a mean of the distances to the nearest neighbours that favours the typical ones. */
  static double[] weightedDistances(double[][] points) {
    PointSet set = new PointSet(points);
    double[] squared = new double[points.length];
    // The nearest of all is the point itself.
    Shortlist nearest = new Shortlist(Math.min(NEIGHBORS + 1, points.length));
    double[] weighted = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      set.squaredDistances(points[i], squared);
      nearest.clear();
      nearest.offerAll(squared, squared.length);
      double[] distances = new double[nearest.size() - 1];
      Arrays.setAll(distances, j -> Math.sqrt(nearest.key(j + 1)));
      weighted[i] = weightedMean(distances);
    }
    return weighted;
  }

  private static double weightedMean(double[] distances) {
    double mean = 0;
    for (double distance : distances) {
      mean += distance / distances.length;
    }
    double sum = 0;
    double weights = 0;
    for (double distance : distances) {
      if (distance == mean) {
        return mean;
      }
      sum += distance / Math.abs(distance - mean);
      weights += 1 / Math.abs(distance - mean);
    }
    return sum / weights;
  }
}

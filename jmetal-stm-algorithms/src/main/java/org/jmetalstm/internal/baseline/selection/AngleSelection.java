package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.function.Function;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * VaEA: whole fronts, and then repeatedly the candidate at the widest angle from all survivors.
 * After each, the candidate at the narrowest angle may replace its less converged neighbour.
 */
public final class AngleSelection implements PoolSelection {
  private final Function<Pool, double[][]> scale;

  /** The scale gives each candidate's offset from the origin of the angles. */
  public AngleSelection(Function<Pool, double[][]> scale) {
    this.scale = scale;
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int last = fronts.lastNeeded(count);
    int[] considered = fronts.before(last + 1);
    if (considered.length == count) {
      return considered;
    }
    double[][] all = scale.apply(pool);
    double[][] points = new double[considered.length][];
    Arrays.setAll(points, i -> all[considered[i]]);
    Niching niching = new Niching(points, count);
    if (last == 0) {
      niching.seed();
    } else {
      for (int i = 0; i < considered.length - fronts.front(last).length; i++) {
        niching.add(i);
      }
    }
    return Order.pick(considered, niching.complete(), count);
  }

  /** One selection. Angles are compared by the squared chords between unit vectors. */
  private static final class Niching {
    private final PointSet directions;
    private final double[] sums;
    private final int[] survivors;
    private final boolean[] used;
    private final double[] chords;
    private final double[] nearestChords;

    /** For each candidate, the position among the survivors of the one nearest to it. */
    private final int[] nearest;

    private int size;
    private int unused;

    Niching(double[][] points, int count) {
      directions = new PointSet(ReferenceLines.unitVectors(points));
      sums = new double[points.length];
      for (int i = 0; i < sums.length; i++) {
        for (double component : points[i]) {
          sums[i] += component;
        }
      }
      survivors = new int[count];
      used = new boolean[points.length];
      chords = new double[points.length];
      nearestChords = new double[points.length];
      Arrays.fill(nearestChords, Double.POSITIVE_INFINITY);
      nearest = new int[points.length];
      unused = points.length;
    }

    /** Starts with the candidate nearest to each axis, and the m best converged. */
    void seed() {
      int objectives = directions.dimension();
      for (int k = 0; k < objectives; k++) {
        int extreme = 0;
        for (int i = 1; i < sums.length; i++) {
          if (directions.point(i)[k] > directions.point(extreme)[k]) {
            extreme = i;
          }
        }
        add(extreme);
      }
      Arrays.stream(Order.ascending(sums), 0, objectives).forEach(this::add);
    }

    void add(int candidate) {
      if (!used[candidate] && size < survivors.length) {
        put(candidate, size++);
      }
    }

    int[] complete() {
      double chord = 2 * Math.sin(Math.PI / 4 / (survivors.length + 1));
      while (size < survivors.length) {
        int widest = -1;
        int narrowest = -1;
        double largest = -1;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < used.length; i++) {
          // Used candidates hold NaN, which fails both tests.
          if (nearestChords[i] > largest) {
            largest = nearestChords[i];
            widest = i;
          }
          if (nearestChords[i] < smallest) {
            smallest = nearestChords[i];
            narrowest = i;
          }
        }
        add(widest);
        if (nearestChords[narrowest] < chord * chord
            && sums[narrowest] < sums[survivors[nearest[narrowest]]]
            && unused > survivors.length - size) {
          replaceNeighborOf(narrowest);
        }
      }
      return survivors;
    }

    /** As in the paper, those nearest to the old survivor count as nearest to the new. */
    private void replaceNeighborOf(int candidate) {
      int position = nearest[candidate];
      for (int i = 0; i < used.length; i++) {
        if (nearest[i] == position && !used[i]) {
          nearestChords[i] = Double.POSITIVE_INFINITY;
        }
      }
      put(candidate, position);
    }

    private void put(int candidate, int position) {
      survivors[position] = candidate;
      used[candidate] = true;
      unused--;
      nearestChords[candidate] = Double.NaN;
      directions.squaredDistances(directions.point(candidate), chords);
      for (int i = 0; i < chords.length; i++) {
        if (chords[i] < nearestChords[i]) {
          nearestChords[i] = chords[i];
          nearest[i] = position;
        }
      }
    }
  }
}

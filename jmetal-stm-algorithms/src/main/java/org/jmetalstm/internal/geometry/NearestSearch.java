package org.jmetalstm.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reference points nearest to a point, exactly. Not thread-safe.
 *
 * <p>In up to three dimensions a coarse grid suggests a reference nearby, the anchor. The search
 * walks outwards through the anchor's own neighbours until the triangle inequality proves that no
 * other reference can be nearer. In more dimensions that proof rarely succeeds, and all references
 * are scanned.
 */
public final class NearestSearch {
  /** Covers the rounding of distances between points whose components are within [0, 1]. */
  static final double ROUNDING = 1e-9;

  /** So short a list gains nothing from a rough order. */
  private static final int FEW = 6;

  @SuppressWarnings("ArrayRecordComponent")
  private record Ring(int[] references, double[] distances) {}

  /**
   * No two points of the unit simplex, or of the unit sphere's positive part, are further apart.
   */
  private static final double LARGEST_SQUARED_DISTANCE = 2;

  private final PointSet references;
  private final Shortlist nearest;
  private final int[] allReferences;
  private final double[] distances;
  private final RoughOrder roughOrder;
  private final int ringSize;
  private final Shortlist around;
  private final int[] nearby;
  private final double[] nearbyDistances;
  private final @Nullable Ring[] rings;
  private final int cellsPerSide;
  private final int[] anchors;

  public NearestSearch(PointSet references, int wanted) {
    this.references = references;
    nearest = new Shortlist(wanted);
    allReferences = IntStream.range(0, references.count()).toArray();
    distances = new double[references.count()];
    roughOrder = new RoughOrder(references.count());
    ringSize = Math.min(references.count(), 3 * wanted + 24);
    rings = new Ring[references.count()];
    around = new Shortlist(ringSize);
    nearby = new int[references.count()];
    nearbyDistances = new double[references.count()];
    int cells = 4 * references.count();
    cellsPerSide = references.dimension() == 2 ? cells : (int) Math.sqrt(2.0 * cells);
    anchors = new int[references.dimension() == 2 ? cells : cellsPerSide * cellsPerSide];
    Arrays.fill(anchors, -1);
  }

  /** The nearest references with their squared distances, valid until the next search. */
  public Shortlist find(double[] point) {
    if (point.length > 3) {
      scan(point, nearest);
      return nearest;
    }
    int cell = cell(point);
    if (anchors[cell] < 0 || !walk(point, anchors[cell])) {
      scan(point, nearest);
      anchors[cell] = nearest.item(0);
    }
    return nearest;
  }

  /**
   * As {@link #find}, given as many references as are wanted that were the nearest a moment ago.
   */
  Shortlist improve(double[] point, int[] guess) {
    if (point.length <= 3) {
      return find(point);
    }
    references.squaredDistances(point, distances);
    nearest.clear();
    for (int reference : guess) {
      nearest.offer(reference, distances[reference]);
      distances[reference] = Double.POSITIVE_INFINITY;
    }
    nearest.offerAll(distances, references.count());
    return nearest;
  }

  private void scan(double[] point, Shortlist into) {
    references.squaredDistances(point, distances);
    if (into.capacity() <= FEW) {
      into.clear();
      into.offerAll(distances, references.count());
    } else if (point.length > 3 || !fillFromNearby(into)) {
      roughOrder.fill(into, allReferences, distances, references.count(), LARGEST_SQUARED_DISTANCE);
    }
  }

  /** Sorts only those within twice the last answer's squared radius, if they are enough. */
  private boolean fillFromNearby(Shortlist into) {
    double limit = Math.min(2 * into.threshold(), LARGEST_SQUARED_DISTANCE);
    int count = 0;
    for (int reference = 0; reference < distances.length; reference++) {
      if (distances[reference] <= limit) {
        nearby[count] = reference;
        nearbyDistances[count++] = distances[reference];
      }
    }
    if (count >= into.capacity()) {
      roughOrder.fill(into, nearby, nearbyDistances, count, limit);
    }
    return count >= into.capacity();
  }

  /**
   * The ring's first references set a radius, and only those near enough to the anchor can be
   * within.
   */
  private boolean walk(double[] point, int anchor) {
    Ring ring = ring(anchor);
    int count = Math.min(ringSize, nearest.capacity());
    double radius = 0;
    for (int i = 0; i < count; i++) {
      distances[i] = references.squaredDistance(point, ring.references[i]);
      radius = Math.max(radius, distances[i]);
    }
    double reach =
        Math.sqrt(references.squaredDistance(point, anchor)) + Math.sqrt(radius) + ROUNDING;
    for (; count < ringSize && ring.distances[count] <= reach; count++) {
      distances[count] = references.squaredDistance(point, ring.references[count]);
    }
    if (count == ringSize && ringSize < references.count()) {
      return false;
    }
    if (nearest.capacity() <= FEW) {
      nearest.clear();
      for (int i = 0; i < count; i++) {
        nearest.offer(ring.references[i], distances[i]);
      }
    } else {
      roughOrder.fill(nearest, ring.references, distances, count, radius);
    }
    return true;
  }

  private Ring ring(int anchor) {
    Ring ring = rings[anchor];
    if (ring == null) {

      scan(references.point(anchor), around);
      ring = new Ring(new int[ringSize], new double[ringSize]);
      around.copyItemsTo(ring.references);
      Arrays.setAll(ring.distances, i -> Math.sqrt(around.key(i)));
      rings[anchor] = ring;
    }
    return ring;
  }

  private int cell(double[] point) {
    if (point.length == 2) {
      return side(point[0] / (point[0] + point[1]));
    }
    double inverseSum = 1 / (point[0] + point[1] + point[2]);
    return side(point[0] * inverseSum) * cellsPerSide + side(point[1] * inverseSum);
  }

  private int side(double share) {
    return Math.max(0, Math.min(cellsPerSide - 1, (int) (share * cellsPerSide)));
  }
}

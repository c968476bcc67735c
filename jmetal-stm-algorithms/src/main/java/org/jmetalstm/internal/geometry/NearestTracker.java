package org.jmetalstm.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the reference points nearest to points that move a little between generations. Not
 * thread-safe.
 *
 * <p>Each point remembers a few more references than are wanted, and how far away all others were.
 * Until it has moved enough to use up that margin, re-sorting the remembered references gives the
 * exact answer.
 */
public final class NearestTracker {
  /** What one point remembers. */
  public static final class Trail {
    private final NearestTracker owner;
    private final int[] references;
    private final double[] searchedAt;
    private final double[] sortedAt;
    private double wantedWithin;
    private double othersBeyond;

    private Trail(NearestTracker owner) {
      this.owner = owner;
      references = new int[owner.remembered];
      searchedAt = new double[owner.references.dimension()];
      sortedAt = new double[owner.references.dimension()];
    }

    /** The wanted references, nearest first, followed by some that may be out of order. */
    public int[] references() {
      return references;
    }
  }

  private static final int MARGIN = 3;

  private final PointSet references;
  private final int wanted;
  private final int remembered;
  private final NearestSearch search;
  private final Shortlist resorted;
  private final double[] distances;

  public NearestTracker(PointSet references, int wanted) {
    this.references = references;
    this.wanted = wanted;
    remembered = Math.min(references.count(), wanted + MARGIN);
    search = new NearestSearch(references, remembered);
    resorted = new Shortlist(remembered);
    distances = new double[remembered];
  }

  /** Brings a point's trail up to date, or starts one. */
  public Trail follow(double[] point, @Nullable Trail trail) {
    if (trail == null || trail.owner != this) {
      return restart(point, new Trail(this), search.find(point));
    }
    if (Arrays.equals(point, trail.sortedAt)) {
      return trail;
    }
    double moved = Math.sqrt(Vectors.squaredDistance(point, trail.searchedAt));
    // After so long a move the proof below would hardly hold, and the re-sorting be wasted.
    if (trail.wantedWithin + moved >= trail.othersBeyond) {
      return restart(point, trail, search.improve(point, trail.references));
    }
    references.squaredDistances(point, trail.references, distances);
    resorted.clear();
    for (int i = 0; i < remembered; i++) {
      resorted.offer(trail.references[i], distances[i]);
    }
    if (Math.sqrt(resorted.key(wanted - 1)) + moved >= trail.othersBeyond) {
      return restart(point, trail, search.improve(point, trail.references));
    }
    resorted.copyItemsTo(trail.references);
    System.arraycopy(point, 0, trail.sortedAt, 0, point.length);
    return trail;
  }

  private Trail restart(double[] point, Trail trail, Shortlist nearest) {
    nearest.copyItemsTo(trail.references);
    trail.wantedWithin = Math.sqrt(nearest.key(wanted - 1));
    trail.othersBeyond =
        remembered == references.count()
            ? Double.POSITIVE_INFINITY
            : Math.sqrt(nearest.threshold()) - NearestSearch.ROUNDING;
    System.arraycopy(point, 0, trail.searchedAt, 0, point.length);
    System.arraycopy(point, 0, trail.sortedAt, 0, point.length);
    return trail;
  }
}

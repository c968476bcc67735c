package org.jmetalstm.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the sites nearest to points that move a little between generations. Not thread-safe.
 *
 * <p>Each point remembers a few more sites than are wanted, and how far away all others were. Until
 * it has moved enough to use up that margin, re-sorting the remembered sites gives the exact
 * answer.
 */
public final class NearestTracker {
  /** What one point remembers. */
  public static final class Trail {
    private final NearestTracker owner;
    private final int[] sites;
    private final double[] searchedAt;
    private final double[] sortedAt;
    private double wantedWithin;
    private double othersBeyond;

    private Trail(NearestTracker owner) {
      this.owner = owner;
      sites = new int[owner.remembered];
      searchedAt = new double[owner.sites.dimension()];
      sortedAt = new double[owner.sites.dimension()];
    }

    /** The wanted sites, nearest first, followed by some that may be out of order. */
    public int[] sites() {
      return sites;
    }
  }

  private static final int MARGIN = 3;

  private final Sites sites;
  private final int wanted;
  private final int remembered;
  private final NearestSearch search;
  private final Shortlist resorted;
  private final double[] distances;

  public NearestTracker(Sites sites, int wanted) {
    this.sites = sites;
    this.wanted = wanted;
    remembered = Math.min(sites.count(), wanted + MARGIN);
    search = new NearestSearch(sites, remembered);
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
      return restart(point, trail, search.improve(point, trail.sites));
    }
    sites.squaredDistances(point, trail.sites, distances);
    resorted.clear();
    for (int i = 0; i < remembered; i++) {
      resorted.offer(trail.sites[i], distances[i]);
    }
    if (Math.sqrt(resorted.key(wanted - 1)) + moved >= trail.othersBeyond) {
      return restart(point, trail, search.improve(point, trail.sites));
    }
    resorted.copyItemsTo(trail.sites);
    System.arraycopy(point, 0, trail.sortedAt, 0, point.length);
    return trail;
  }

  private Trail restart(double[] point, Trail trail, Shortlist nearest) {
    nearest.copyItemsTo(trail.sites);
    trail.wantedWithin = Math.sqrt(nearest.key(wanted - 1));
    trail.othersBeyond =
        remembered == sites.count()
            ? Double.POSITIVE_INFINITY
            : Math.sqrt(nearest.threshold()) - NearestSearch.ROUNDING;
    System.arraycopy(point, 0, trail.searchedAt, 0, point.length);
    System.arraycopy(point, 0, trail.sortedAt, 0, point.length);
    return trail;
  }
}

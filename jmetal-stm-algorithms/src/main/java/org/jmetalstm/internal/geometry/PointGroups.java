package org.jmetalstm.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Searches for the nearest within groups of reference points that change every generation. */
public final class PointGroups {
  /** The references with one label, ordered by their first component. Not thread-safe. */
  private static final class Group {
    private final int[] members;
    private final PointSet places;
    private final double[] distances;

    private Group(int[] members, PointSet references) {
      this.members = members;
      places = references.subset(members);
      distances = new double[members.length];
    }

    void findNearest(double[] point, Shortlist nearest) {
      nearest.clear();
      if (point.length > 3) {
        scan(point, nearest);
        return;
      }
      int found = Arrays.binarySearch(places.column(0), point[0]);
      int above = found < 0 ? -found - 1 : found;
      sweep(point, above, 1, nearest);
      sweep(point, above - 1, -1, nearest);
    }

    private void scan(double[] point, Shortlist nearest) {
      places.squaredDistances(point, distances);
      double threshold = nearest.threshold();
      for (int i = 0; i < members.length; i++) {
        if (distances[i] <= threshold) {
          nearest.offer(members[i], distances[i]);
          threshold = nearest.threshold();
        }
      }
    }

    /** Goes on until the first component alone is too far, which in many dimensions is never. */
    private void sweep(double[] point, int start, int step, Shortlist nearest) {
      double[] firsts = places.column(0);
      double threshold = nearest.threshold();
      for (int i = start; i >= 0 && i < members.length; i += step) {
        double gap = point[0] - firsts[i];
        if (gap * gap > threshold) {
          return;
        }
        double distance = places.squaredDistance(point, i);
        if (distance <= threshold) {
          nearest.offer(members[i], distance);
          threshold = nearest.threshold();
        }
      }
    }
  }

  /** The references' labels, with a group for each that is made when it is first searched. */
  public final class Labelling {
    private final int[] labels;
    private final int[] sizes;
    private final @Nullable Group[] groups;

    private Labelling(int[] labels) {
      this.labels = labels;
      sizes = new int[Arrays.stream(labels).max().orElse(0) + 1];
      for (int label : labels) {
        sizes[label]++;
      }
      groups = new Group[sizes.length];
    }

    /** The labels that some reference has, in ascending order. */
    public int[] used() {
      return IntStream.range(0, sizes.length).filter(label -> sizes[label] > 0).toArray();
    }

    /**
     * Fills a shortlist with the nearest references that have a label, and their squared distances.
     *
     * @param known the point's nearest references of any label, the first {@code knownCount} in
     *     order
     */
    public void findNearest(
        int label, double[] point, int[] known, int knownCount, Shortlist nearest) {
      nearest.clear();
      for (int i = 0; i < knownCount; i++) {
        if (labels[known[i]] == label) {
          nearest.offer(known[i], references.squaredDistance(point, known[i]));
          if (nearest.size() == nearest.capacity()) {
            return;
          }
        }
      }
      group(label).findNearest(point, nearest);
    }

    private Group group(int label) {
      Group group = groups[label];
      if (group == null) {
        int[] members = new int[sizes[label] + 1];
        int count = 0;
        for (int reference : order) {
          members[count] = reference;
          count += labels[reference] == label ? 1 : 0;
        }
        group = new Group(Arrays.copyOf(members, count), references);
        groups[label] = group;
      }
      return group;
    }
  }

  private final PointSet references;
  private final int[] order;

  public PointGroups(PointSet references) {
    this.references = references;
    order = Order.ascending(references.column(0));
  }

  /** Groups the references by their non-negative labels. */
  public Labelling label(int[] labels) {
    return new Labelling(labels);
  }
}

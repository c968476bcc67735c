package org.jmetalstm.internal.indicator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * An unfinished {@link PivotSplitting} of the unit cube, largest region first. It settles most of
 * the volume exactly, as covered or free, and leaves the rest as open regions to be sampled.
 */
final class Partition {
  /** Keeps the open regions to about 20 MB at any number of objectives. */
  private static final int MOST_COORDINATES = 800_000;

  private final double[][] boxes;
  private final int axes;
  private final PriorityQueue<Region> open =
      new PriorityQueue<>(Comparator.comparingDouble(region -> -region.volume));
  private double covered;
  private double free;

  Partition(double[][] boxes) {
    this.boxes = boxes;
    axes = boxes[0].length;
    double[] ones = new double[axes];
    Arrays.fill(ones, 1);
    open.add(new Region(new double[axes], ones));
  }

  double covered() {
    return covered;
  }

  double free() {
    return free;
  }

  List<Region> openRegions() {
    return List.copyOf(open);
  }

  boolean canRefine() {
    return !open.isEmpty() && open.size() < MOST_COORDINATES / Math.max(axes, 8);
  }

  void refine(int splits) {
    for (int i = 0; i < splits && canRefine(); i++) {
      split(open.remove());
    }
  }

  private void split(Region region) {
    double[] pivot = region.lower;
    double pivotVolume = 0;
    double[] reach = region.lower.clone();
    for (double[] box : boxes) {
      double volume = overlap(box, region);
      if (volume > 0) {
        for (int i = 0; i < axes; i++) {
          reach[i] = Math.max(reach[i], Math.min(box[i], region.upper[i]));
        }
        if (volume > pivotVolume) {
          pivotVolume = volume;
          pivot = box;
        }
      }
    }
    covered += pivotVolume;
    free += region.volume - new Region(region.lower, reach).volume;
    for (int axis = 0; axis < axes; axis++) {
      if (pivot[axis] < reach[axis]) {
        double[] lower = region.lower.clone();
        lower[axis] = pivot[axis];
        open.add(new Region(lower, reach.clone()));
        reach[axis] = pivot[axis];
      }
    }
  }

  private double overlap(double[] box, Region region) {
    if (!IndicatorInput.holds(box, region.lower)) {
      return 0;
    }
    double volume = 1;
    for (int i = 0; i < axes; i++) {
      volume *= Math.min(box[i], region.upper[i]) - region.lower[i];
    }
    return volume;
  }
}

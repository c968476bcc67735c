package org.jmetalstm.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.indicator.IndicatorInput;

/**
 * Chooses few points that keep most of a front's hypervolume, which is estimated along {@link
 * Rays}. The points are given as boxes.
 */
public final class HypervolumeSubset {
  /** With fewer rays, a pick fits the rays instead of the volume. */
  public enum Care {
    INTERIM(30, false),
    FINAL(120, true);

    private final int raysPerPoint;
    private final boolean exchanging;

    Care(int raysPerPoint, boolean exchanging) {
      this.raysPerPoint = raysPerPoint;
      this.exchanging = exchanging;
    }
  }

  private static final int THINNING_RAYS_PER_POINT = 25;

  /** Up to 3,000 points it bounds the memory of the index, at 2 MB for each objective. */
  private static final int MOST_RAYS = 1 << 15;

  /** The pick and its rays grow by this factor from step to step. */
  private static final int GROWTH = 4;

  private static final int FEWEST_RAYS_PER_POINT = 10;

  private final Rays rays;
  private final int mostRays;

  /** A pick takes about as long as the run that has made so many evaluations, or less. */
  public HypervolumeSubset(Rays rays, int objectives, long evaluations) {
    this.rays = rays;
    mostRays = (int) Math.min(MOST_RAYS, objectives <= 3 ? evaluations : 4 * evaluations);
  }

  /** The boxes that are the best along some ray. A later pick of so many would take few others. */
  public int[] thin(double[][] boxes, int count) {
    // In random order the first few boxes already cover the rays roughly.
    int[] shuffled = Order.identity(boxes.length);
    ArrayUtils.shuffle(shuffled, new Random(0));
    return new Coverage(boxes, rays(THINNING_RAYS_PER_POINT, count), shuffled).owners();
  }

  /** Picks from more than {@code count} boxes. */
  public int[] pick(double[][] boxes, int count, Care care) {
    if (count == 1) {
      double[] volumes = Arrays.stream(boxes).mapToDouble(IndicatorInput::volume).toArray();
      return new int[] {Order.descending(volumes)[0]};
    }
    // The first few are chosen on few rays, since each of them covers many.
    int[] first = pick(boxes, Math.max(1, count / GROWTH), Care.INTERIM);
    Coverage coverage = new Coverage(boxes, rays(care.raysPerPoint, count), first);
    int[] chosen = extend(coverage, first, count, boxes.length);
    if (care.exchanging) {
      exchange(coverage, boxes, chosen);
    }
    return chosen;
  }

  /**
   * Adds the box with the largest gain again and again. A gain can only fall, so few are renewed.
   */
  static int[] extend(Coverage coverage, int[] first, int count, int candidates) {
    int[] chosen = Arrays.copyOf(first, count);
    int size = first.length;
    double[] gains = new double[candidates];
    int[] sizeAtGain = new int[candidates];
    Arrays.setAll(gains, coverage::gain);
    Arrays.fill(sizeAtGain, size);
    Arrays.stream(first).forEach(box -> gains[box] = -1);
    PriorityQueue<Integer> waiting =
        new PriorityQueue<>(
            (a, b) ->
                gains[a] == gains[b] ? Integer.compare(a, b) : Double.compare(gains[b], gains[a]));
    IntStream.range(0, candidates).forEach(waiting::add);
    while (size < count) {
      int best = waiting.remove();
      if (sizeAtGain[best] == size) {
        chosen[size++] = best;
        coverage.add(best);
        if (size == 2 * first.length) {
          coverage.reindex();
        }
      } else {
        gains[best] = coverage.gain(best);
        sizeAtGain[best] = size;
        waiting.add(best);
      }
    }
    return chosen;
  }

  /** Gives each chosen box's place to the best of the boxes nearest to it, which evens the gaps. */
  private static void exchange(Coverage coverage, double[][] boxes, int[] chosen) {
    PointSet places =
        new PointSet(Arrays.stream(chosen).mapToObj(box -> boxes[box]).toArray(double[][]::new));
    List<List<Integer>> rivals =
        Stream.<List<Integer>>generate(ArrayList::new).limit(chosen.length).toList();
    double[] distances = new double[chosen.length];

    for (int box = 0; box < boxes.length; box++) {
      places.squaredDistances(boxes[box], distances);
      rivals.get(Order.ofSmallest(distances)).add(box);
    }
    coverage.reindex();
    for (int place = 0; place < chosen.length; place++) {
      coverage.remove(chosen[place], chosen);
      double largest = coverage.gain(chosen[place]);
      for (int rival : rivals.get(place)) {
        double gain = coverage.gain(rival);
        if (gain > largest) {
          largest = gain;
          chosen[place] = rival;
        }
      }
      coverage.add(chosen[place]);
    }
  }

  private double[][] rays(int perPoint, int points) {
    return rays.first(
        Math.max(FEWEST_RAYS_PER_POINT * points, Math.min(mostRays, perPoint * points)));
  }
}

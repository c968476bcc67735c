package org.jmetalstm.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Shortlist;
import org.jmetalstm.internal.indicator.IndicatorInput;

/**
 * Chooses few points that keep most of a front's hypervolume, which is estimated along {@link
 * Rays}. The points are given as boxes.
 */
final class HypervolumeSubset {
  /** With fewer rays, a pick fits the rays instead of the volume. */
  enum Care {
    INTERIM(40, 0),
    FINAL(150, 2);

    private final int raysPerPoint;
    private final int exchangeRounds;

    Care(int raysPerPoint, int exchangeRounds) {
      this.raysPerPoint = raysPerPoint;
      this.exchangeRounds = exchangeRounds;
    }
  }

  private static final int THINNING_RAYS_PER_POINT = 25;

  /** It bounds the memory of the index, at 2 MB for each objective. */
  private static final int MOST_RAYS = 1 << 15;

  /** The pick and its rays grow by this factor from step to step. */
  private static final int GROWTH = 4;

  private final Rays rays;

  HypervolumeSubset(int objectives) {
    rays = new Rays(objectives);
  }

  /** The boxes that are the best along some ray. A later pick of so many would take few others. */
  int[] thin(double[][] boxes, int count) {
    int[] shuffled = new RunRandom(0).permutation(boxes.length);
    return new Coverage(boxes, rays(THINNING_RAYS_PER_POINT, count), shuffled).owners();
  }

  /** Picks from more than {@code count} boxes. */
  int[] pick(double[][] boxes, int count, Care care) {
    if (count == 1) {
      double[] volumes = Arrays.stream(boxes).mapToDouble(IndicatorInput::volume).toArray();
      return new int[] {Order.descending(volumes)[0]};
    }
    // The first few are chosen on few rays, since each of them covers many.
    int[] first = pick(boxes, Math.max(1, count / GROWTH), Care.INTERIM);
    Coverage coverage = new Coverage(boxes, rays(care.raysPerPoint, count), first);
    int[] chosen = extend(coverage, first, count, boxes.length);
    for (int round = 0; round < care.exchangeRounds; round++) {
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
    Shortlist nearest = new Shortlist(1);
    for (int box = 0; box < boxes.length; box++) {
      places.squaredDistances(boxes[box], distances);
      nearest.clear();
      nearest.offerAll(distances, distances.length);
      rivals.get(nearest.item(0)).add(box);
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
    return rays.first(Math.max(2 * points, Math.min(MOST_RAYS, perPoint * points)));
  }
}

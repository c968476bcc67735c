package org.jmetalstm.internal.baseline.hype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * Estimates the fitness from samples of the whole unit box, of which the points span little.
 *
 * <p>Only the samples that can tell points apart are drawn: those that are above the points' lowest
 * value on every axis, and below their highest on some. Most of them are low on one axis alone, in
 * its <i>slab</i>, where the dominators are simply the lowest points. The others lie in a
 * <i>corner</i>, one for each pair of first and second low axis. Samples fall as a Poisson process,
 * so their number is right on average.
 */
final class FixedBox {
  private static final int GAP_BITS = 12;

  /** Evenly spaced quantiles of the exponential distribution, which save a logarithm a sample. */
  private static final double[] GAPS =
      IntStream.range(0, 1 << GAP_BITS)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << GAP_BITS)))
          .toArray();

  private final double[][] points;
  private final double meanGap;
  private final double[] lowest;
  private final double[] highest;
  private final List<Slab> slabs = new ArrayList<>();
  private final List<Corner> corners = new ArrayList<>();
  private final DominatorIndex index;
  private final long[] alive;
  private final double[] fitness;

  FixedBox(double[][] points, int samples) {
    this.points = points;
    meanGap = 1.0 / samples;
    lowest = Vectors.lowest(points);
    highest = Vectors.highest(points);
    index = new DominatorIndex(points);
    alive = Bits.below(points.length);
    fitness = new double[points.length];
    double[][] columns = Vectors.transpose(points);
    for (int first = 0; first < columns.length; first++) {
      slabs.add(new Slab(first, columns[first]));
      for (int second = first + 1; second < columns.length; second++) {
        corners.add(new Corner(first, second));
      }
    }
  }

  /** The share of the box that the corners take. */
  double cornerShare() {
    return corners.stream().mapToDouble(corner -> corner.volume).sum();
  }

  /** The fitness of the points not yet removed, from new samples. The array is reused. */
  double[] fitness(double[] weights, RunRandom random) {
    Arrays.fill(fitness, 0);
    for (Slab slab : slabs) {
      slab.credit(weights, random);
    }
    double next = gap(random);
    for (Corner corner : corners) {
      for (; next < corner.volume; next += gap(random)) {
        corner.creditOne(weights, random);
      }
      next -= corner.volume;
    }
    return fitness;
  }

  /** A reduction to so many points, with new samples for each removal. */
  Reduction sampledAnew(int count, RunRandom random) {
    return (remaining, size) -> {
      // No weight is negligible here, since the least of them beats a fitness of 0.
      fitness(SharedVolume.weights(size, size - count, Double.MIN_NORMAL), random);
      int worst = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < size && least > 0; i++) {
        if (fitness[remaining[i]] < least) {
          least = fitness[remaining[i]];
          worst = i;
        }
      }
      Bits.remove(alive, remaining[worst]);
      return worst;
    };
  }

  /** The same with one set of samples for all removals. */
  Reduction sampledOnce(int count, RunRandom random) {
    double share = Arrays.stream(lowest).reduce(1, (volume, low) -> volume * (1 - low));
    return new SampledVolume(1, (int) Math.round(share / meanGap)).reduction(points, count, random);
  }

  /** The volume from one sample to the next. */
  private double gap(RunRandom random) {
    return GAPS[(int) (random.nextLong() >>> (Long.SIZE - GAP_BITS))] * meanGap;
  }

  private final class Slab {
    private final int[] order;

    /** The slab's volume below each point of the order. */
    private final double[] volumes;

    /** The weight of the samples between each point and the next; all 0 between estimates. */
    private final double[] hits;

    Slab(int axis, double[] values) {
      double section = 1;
      for (int k = 0; k < highest.length; k++) {
        section *= k == axis ? 1 : 1 - highest[k];
      }
      order = Order.ascending(values);
      volumes = new double[order.length];
      for (int rank = 0; rank < order.length; rank++) {
        volumes[rank] = section * (values[order[rank]] - lowest[axis]);
      }
      hits = new double[order.length];
    }

    void credit(double[] weights, RunRandom random) {
      double end = volumes[order.length - 1];
      double next = gap(random);
      int dominators = 0;
      int lastHit = -1;
      for (int rank = 0; next < end; rank++) {
        dominators += (int) (alive[order[rank] >>> 6] >>> order[rank]) & 1;
        if (dominators >= weights.length) {
          break;
        }
        if (next < volumes[rank + 1]) {
          int count = 0;
          for (; next < volumes[rank + 1]; next += gap(random)) {
            count++;
          }
          hits[rank] = count * weights[dominators];
          lastHit = rank;
        }
      }
      double sum = 0;
      for (int rank = lastHit; rank >= 0; rank--) {
        sum += hits[rank];
        hits[rank] = 0;
        fitness[order[rank]] += sum;
      }
    }
  }

  private final class Corner {
    private final double[] from = new double[lowest.length];
    private final double[] widths = new double[lowest.length];
    private final double[] sample = new double[lowest.length];
    private final double volume;

    Corner(int first, int second) {
      double product = 1;
      for (int k = 0; k < from.length; k++) {
        boolean low = k == first || k == second;
        from[k] = low || k > second ? lowest[k] : highest[k];
        widths[k] = (low ? highest[k] : 1) - from[k];
        product *= widths[k];
      }
      volume = product;
    }

    void creditOne(double[] weights, RunRandom random) {
      for (int k = 0; k < sample.length; k++) {
        sample[k] = from[k] + random.nextDouble() * widths[k];
      }
      int dominators = index.findAmong(alive, sample);
      if (dominators < weights.length) {
        index.credit(fitness, weights[dominators]);
      }
    }
  }
}

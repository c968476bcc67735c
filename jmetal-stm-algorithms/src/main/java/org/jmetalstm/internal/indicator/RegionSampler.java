package org.jmetalstm.internal.indicator;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Integrates a score in [0, 1] over a list of regions.
 *
 * <p>A batch gives each region its share of the points, by volume. Batches are independent, so
 * their spread measures the error, including what this stratification gains.
 */
final class RegionSampler {
  static final int BATCH_SIZE = 4096;

  private final Region[] regions;
  private final double[] cumulative;
  private final double volume;
  private final ToDoubleFunction<double[]> score;
  private final SummaryStatistics batchMeans = new SummaryStatistics();
  private long state;

  RegionSampler(List<Region> regions, ToDoubleFunction<double[]> score, long seed) {
    this.regions = regions.toArray(Region[]::new);
    this.score = score;
    state = seed;
    cumulative = new double[this.regions.length];
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      sum += this.regions[i].volume;
      cumulative[i] = sum;
    }
    volume = sum;
  }

  double volume() {
    return volume;
  }

  double integral() {
    return volume * batchMeans.getMean();
  }

  /** At least the weight of one point, since a part that no point has hit may be that large. */
  double standardError() {
    double batches = (double) batchMeans.getN();
    return volume
        * Math.max(Math.sqrt(batchMeans.getVariance() / batches), 1 / (batches * BATCH_SIZE));
  }

  void sample(int batches) {
    for (int i = 0; i < batches; i++) {
      batchMeans.addValue(volume == 0 ? 0 : batch());
    }
  }

  private double batch() {
    double[] point = new double[regions[0].lower.length];
    double step = volume / BATCH_SIZE;
    double sum = 0;
    int index = 0;
    for (int i = 0; i < BATCH_SIZE; i++) {
      double position = (i + next()) * step;
      while (cumulative[index] < position && index < regions.length - 1) {
        index++;
      }
      double[] lower = regions[index].lower;
      double[] upper = regions[index].upper;
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = lower[axis] + next() * (upper[axis] - lower[axis]);
      }
      sum += score.applyAsDouble(point);
    }
    return sum / BATCH_SIZE;
  }

  /** SplitMix64, written out because the JDK promises no fixed sequence for its fast generators. */
  private double next() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return (bits >>> 11) * 0x1.0p-53;
  }
}

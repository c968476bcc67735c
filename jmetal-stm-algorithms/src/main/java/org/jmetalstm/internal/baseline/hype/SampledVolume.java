package org.jmetalstm.internal.baseline.hype;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Vectors;

/** The Monte Carlo estimate of the fitness, in units of one sample. */
record SampledVolume(double reference, int samples) implements SharedVolume {
  @Override
  public double[] shares(double[][] points, RunRandom random) {
    DominatorIndex index = new DominatorIndex(points);
    double[] lowest = Vectors.lowest(points);
    double[] sample = new double[lowest.length];
    double[] shares = new double[points.length];
    for (int i = 0; i < samples; i++) {
      index.credit(shares, 1.0 / index.find(draw(lowest, sample, random)));
    }
    return shares;
  }

  /** One set of samples serves all removals, where the paper draws a new one for each. */
  @Override
  public int[] reduce(double[][] front, int count, RunRandom random) {
    return reduction(front, count, random).keep(random.permutation(front.length), count);
  }

  Reduction reduction(double[][] front, int count, RunRandom random) {
    DominatorIndex index = new DominatorIndex(front);
    double[] lowest = Vectors.lowest(front);
    double[] sample = new double[lowest.length];
    List<long[]> dominators = new ArrayList<>();
    for (int i = 0; i < samples; i++) {
      int found = index.find(draw(lowest, sample, random));
      // With more dominators than removals, a sample cannot be lost.
      if (found > 0 && found <= front.length - count) {
        dominators.add(index.found());
      }
    }
    return new SampledReduction(dominators, front.length, count);
  }

  /** Uniform in the box between the lowest values and the reference point. */
  double[] draw(double[] lowest, double[] sample, RunRandom random) {
    for (int k = 0; k < sample.length; k++) {
      sample[k] = lowest[k] + random.nextDouble() * (reference - lowest[k]);
    }
    return sample;
  }
}

package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * HypE: whole fronts, and then what is left of the next once its least fit points have been
 * removed. Parents compete by their share of the population's hypervolume.
 */
public final class HypervolumeSelection implements PoolSelection {
  private final SharedVolume volume;
  private final LastingRange range = new LastingRange();
  private double[] shares = new double[0];

  /**
   * The fitness is exact for two objectives, and estimated from so many samples beyond. The
   * reference point's distance from the best values is in units of the {@link LastingRange}.
   */
  public HypervolumeSelection(int objectives, double reference, int samples) {
    volume = objectives == 2 ? new ExactArea(reference) : new SampledVolume(reference, samples);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int last = fronts.lastNeeded(count);
    int[] considered = fronts.before(last + 1);
    double[][] points = range.scale(pool.subset(considered), pool.subset(fronts.front(0)));
    int[] whole = Order.identity(fronts.before(last).length);
    int[] front = IntStream.range(whole.length, considered.length).toArray();
    int room = count - whole.length;
    if (front.length > room) {
      front = Order.pick(front, volume.reduce(rows(points, front), room, random), room);
    }
    int[] survivors = ArrayUtils.addAll(whole, front);
    shares = volume.shares(rows(points, survivors), random);
    return Order.pick(considered, survivors, count);
  }

  @Override
  public int compare(int first, int second) {
    return Double.compare(shares[second], shares[first]);
  }

  private static double[][] rows(double[][] points, int[] indices) {
    return Arrays.stream(indices).mapToObj(i -> points[i]).toArray(double[][]::new);
  }
}

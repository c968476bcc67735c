package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * The quirk {@code FIXED_SAMPLE_BOX}, in place of {@link HypervolumeSelection}. Many points have no
 * fitness at all, so the order in which the points stand decides much, and is PISA's.
 */
public final class FixedBoxSelection implements PoolSelection {
  /** Beyond this share of the box, drawing its samples anew for each removal is too dear. */
  private static final double CROWDED = 0.01;

  private final double width;
  private final int samples;
  private int[] ranks = new int[0];
  private double[] shares = new double[0];

  public FixedBoxSelection(double width, int samples) {
    this.width = width;
    this.samples = samples;
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int last = fronts.lastNeeded(count);
    int[] whole = fronts.before(last);
    int[] front = fronts.front(last);
    int room = count - whole.length;
    if (front.length > room) {
      front = Order.pick(front, reduce(inBox(pool.subset(front)), room, random), room);
    }
    int[] survivors = ArrayUtils.addAll(whole, front);
    ArrayUtils.reverse(survivors);
    ranks = Arrays.stream(survivors).map(fronts::rank).toArray();
    shares =
        new FixedBox(inBox(pool.subset(survivors)), samples)
            .fitness(SharedVolume.weights(count, count), random);
    return survivors;
  }

  @Override
  public int compare(int first, int second) {
    return ranks[first] != ranks[second]
        ? Integer.compare(ranks[first], ranks[second])
        : Double.compare(shares[second], shares[first]);
  }

  /** The first of the least fit points goes, and the last point takes its place. */
  int[] reduce(double[][] front, int count, RunRandom random) {
    FixedBox box = new FixedBox(front, samples);
    Reduction reduction =
        box.cornerShare() > CROWDED
            ? box.sampledOnce(count, random)
            : box.sampledAnew(count, random);
    int[] remaining = Order.identity(front.length);
    for (int size = front.length; size > count; size--) {
      remaining[reduction.removeLeastFit(remaining, size)] = remaining[size - 1];
    }
    return Arrays.copyOf(remaining, count);
  }

  /** The objectives as shares of the box. It starts at 0, or at a negative ideal value. */
  private double[][] inBox(Pool pool) {
    double[] ideal = pool.idealPoint();
    double[][] points = new double[pool.size()][ideal.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < ideal.length; k++) {
        points[i][k] = Math.min(1, (pool.objectives()[i][k] - Math.min(0, ideal[k])) / width);
      }
    }
    return points;
  }
}

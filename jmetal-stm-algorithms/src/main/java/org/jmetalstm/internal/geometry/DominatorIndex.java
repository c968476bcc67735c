package org.jmetalstm.internal.geometry;

import java.util.Arrays;

/**
 * Finds the points that are nowhere above a given corner, exactly. Not thread-safe.
 *
 * <p>Every point has a slot of its own on each axis. The points are indexed in blocks, which keeps
 * the memory linear in their number.
 */
public final class DominatorIndex {
  private static final int BLOCK = 1024;

  private final Block[] blocks;
  private final long[] found;

  public DominatorIndex(double[][] points) {
    blocks = new Block[(points.length + BLOCK - 1) / BLOCK];
    found = new long[Bits.words(points.length)];
    Arrays.setAll(
        blocks,
        i ->
            new Block(
                Arrays.copyOfRange(points, i * BLOCK, Math.min(points.length, (i + 1) * BLOCK))));
  }

  /** Finds the points that weakly dominate the corner, and returns how many there are. */
  public int find(double[] corner) {
    if (blocks.length == 1) {
      return Bits.count(blocks[0].find(corner, found));
    }
    for (int i = 0; i < blocks.length; i++) {
      long[] part = blocks[i].find(corner, blocks[i].part);
      System.arraycopy(part, 0, found, i * BLOCK / Long.SIZE, part.length);
    }
    return Bits.count(found);
  }

  /** The same among the points of a set. */
  public int findAmong(long[] among, double[] corner) {
    find(corner);
    return Bits.retain(found, among);
  }

  /** The points last found, as a new set. */
  public long[] found() {
    return found.clone();
  }

  /** Adds an amount to the total of each point last found. */
  public void credit(double[] totals, double amount) {
    for (int word = 0; word < found.length; word++) {
      for (long bits = found[word]; bits != 0; bits &= bits - 1) {
        totals[Bits.first(word, bits)] += amount;
      }
    }
  }

  private static final class Block {
    private final PrefixSets sets = new PrefixSets();
    private final Axis[] axes;
    private final long[] everyone;
    private final long[] part;

    Block(double[][] points) {
      double[][] columns = Vectors.transpose(points);
      everyone = Bits.below(points.length);
      part = new long[everyone.length];
      axes = new Axis[columns.length];
      sets.reset(axes.length, points.length, points.length);
      for (int k = 0; k < axes.length; k++) {
        int[] order = Order.ascending(columns[k]);
        double[] sorted = new double[order.length];
        for (int rank = 0; rank < order.length; rank++) {
          sorted[rank] = columns[k][order[rank]];
          sets.add(k, rank, order[rank]);
        }
        sets.accumulate(k);
        axes[k] = new Axis(sorted);
      }
    }

    long[] find(double[] corner, long[] into) {
      for (int k = 0; k < axes.length; k++) {
        sets.limit(k, axes[k].countUpTo(corner[k]) - 1);
      }
      sets.intersect(everyone, into);
      return into;
    }
  }

  private static final class Axis {
    /** So many that a bucket is nearly always empty, and a value needs no search. */
    private static final int BUCKETS_PER_POINT = 8;

    private final double[] sorted;
    private final short[] belowBucket;
    private final double lowest;
    private final double bucketsPerUnit;

    Axis(double[] sorted) {
      this.sorted = sorted;
      int buckets = BUCKETS_PER_POINT * sorted.length;
      belowBucket = new short[buckets + 3];
      lowest = sorted[0];
      bucketsPerUnit = buckets / Math.max(sorted[sorted.length - 1] - lowest, 1e-300);
      for (double value : sorted) {
        belowBucket[bucket(value) + 1]++;
      }
      for (int bucket = 1; bucket < belowBucket.length; bucket++) {
        belowBucket[bucket] += belowBucket[bucket - 1];
      }
    }

    int countUpTo(double limit) {
      int bucket = bucket(limit);
      int low = belowBucket[bucket];
      int high = belowBucket[bucket + 1];
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (sorted[middle] <= limit) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /** Never decreases with the value, even as rounded. */
    private int bucket(double value) {
      return Math.max(
          0, Math.min(belowBucket.length - 2, (int) ((value - lowest) * bucketsPerUnit)));
    }
  }
}

package org.jmetalstm.internal.baseline.ranking;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * Finds the points that are nowhere above a given corner, exactly. Not thread-safe.
 *
 * <p>Along each axis, every prefix of the sorted points is kept as a bit set, so that a query is
 * one AND per axis. The points are indexed in blocks, which keeps the memory linear in their
 * number.
 */
public final class DominatorIndex {
  private static final int BLOCK = 1024;

  private final Axis[][] blocks;
  private final long[] found;

  public DominatorIndex(double[][] points) {
    blocks = new Axis[(points.length + BLOCK - 1) / BLOCK][];
    found = new long[Bits.words(points.length)];
    for (int block = 0; block < blocks.length; block++) {
      double[][] part =
          Arrays.copyOfRange(points, block * BLOCK, Math.min(points.length, (block + 1) * BLOCK));
      blocks[block] = Arrays.stream(Vectors.transpose(part)).map(Axis::new).toArray(Axis[]::new);
    }
  }

  /** Finds the points that weakly dominate the corner, and returns how many there are. */
  public int find(double[] corner) {
    Arrays.fill(found, -1L);
    for (int block = 0; block < blocks.length; block++) {
      for (int k = 0; k < corner.length; k++) {
        blocks[block][k].narrow(corner[k], found, block * (BLOCK / Long.SIZE));
      }
    }
    int count = 0;
    for (long word : found) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The points last found, as a new set. */
  public long[] found() {
    return found.clone();
  }

  /** Writes the points last found, in ascending order. */
  public void copyFound(int[] target) {
    Bits.list(found, target);
  }

  /** Adds an amount to the total of each point last found. */
  public void credit(double[] totals, double amount) {
    for (int word = 0; word < found.length; word++) {
      for (long bits = found[word]; bits != 0; bits &= bits - 1) {
        totals[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] += amount;
      }
    }
  }

  private static final class Axis {
    /** So many that a bucket is nearly always empty, and a value needs no search. */
    private static final int BUCKETS_PER_POINT = 8;

    private final double[] sorted;
    private final long[] prefixes;
    private final int words;
    private final short[] belowBucket;
    private final double lowest;
    private final double bucketsPerUnit;

    Axis(double[] values) {
      int[] order = Order.ascending(values);
      words = Bits.words(values.length);
      sorted = new double[values.length];
      prefixes = new long[(values.length + 1) * words];
      for (int rank = 0; rank < order.length; rank++) {
        sorted[rank] = values[order[rank]];
        System.arraycopy(prefixes, rank * words, prefixes, (rank + 1) * words, words);
        prefixes[(rank + 1) * words + (order[rank] >>> 6)] |= 1L << order[rank];
      }
      int buckets = BUCKETS_PER_POINT * values.length;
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

    void narrow(double limit, long[] set, int offset) {
      int start = countUpTo(limit) * words;
      for (int word = 0; word < words; word++) {
        set[offset + word] &= prefixes[start + word];
      }
    }

    private int countUpTo(double limit) {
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

package org.jmetalstm.experiments.internal.statistics;

/**
 * The exact two-sample Kolmogorov-Smirnov test. Commons Math's version breaks ties at random and
 * leaves the observed distance out of its tail.
 */
public final class KolmogorovSmirnov {
  private KolmogorovSmirnov() {}

  /**
   * Tests two-sidedly. The direction is that of the widest gap between the distribution functions.
   */
  public static Comparison test(double[] first, double[] second) {
    double[] sortedFirst = Samples.sorted(first);
    double[] sortedSecond = Samples.sorted(second);
    // Gaps are in units of 1 / (n m), which keeps their comparison exact.
    long firstAhead = 0;
    long secondAhead = 0;
    boolean[] endsTie = new boolean[first.length + second.length + 1];
    for (double value : Samples.pool(first, second)) {
      int firsts = Samples.countBelow(sortedFirst, value, true);
      int seconds = Samples.countBelow(sortedSecond, value, true);
      endsTie[firsts + seconds] = true;
      long gap = (long) firsts * second.length - (long) seconds * first.length;
      firstAhead = Math.max(firstAhead, gap);
      secondAhead = Math.max(secondAhead, -gap);
    }
    return new Comparison(
        chanceOfGap(Math.max(firstAhead, secondAhead), first.length, second.length, endsTie),
        Long.signum(secondAhead - firstAhead));
  }

  /**
   * The share of all interleavings of two samples that open at least this gap. Equal values are one
   * step, so a gap counts only after the last of them.
   */
  private static double chanceOfGap(long gap, int firstSize, int secondSize, boolean[] endsTie) {
    double[] opened = new double[secondSize + 1];
    for (int i = 0; i <= firstSize; i++) {
      for (int j = 0; j <= secondSize; j++) {
        if (endsTie[i + j] && Math.abs((long) i * secondSize - (long) j * firstSize) >= gap) {
          opened[j] = 1;
        } else if (j > 0) {
          opened[j] = (i * opened[j] + j * opened[j - 1]) / (i + j);
        }
      }
    }
    return opened[secondSize];
  }
}

package org.jmetalstm.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * {@link Proposals} where no index can search the costs, so that each one scans a row of them.
 *
 * <p>MOEA/AD's convergence population holds many copies of few solutions. The copies share a
 * column, and a subproblem that loses one goes on to the next without a scan.
 */
final class ScannedProposals {
  /** 16 MB: enough for every row at the papers' sizes. */
  private static final int MOST_PAIRS_KEPT = 1 << 20;

  private static final double REFUSAL = 1e300;

  @SuppressWarnings("ArrayRecordComponent")
  private record Row(double[] costs, double[] distances) {}

  private final Preferences.Filler source;
  private final @Nullable Row[] rows;
  private final Row spareRow;
  private int roomForRows;

  /** Each column's first copy. A copy's holder is never farther than the next copy's. */
  private final int[] firstCopies;

  private final int[] nextCopies;
  private final int[] columns;
  private final int[] holders;

  /** The distance of each column's last copy from its holder. */
  private final double[] farthest;

  private final double[] partnerDistances;

  /** Whether another column cost the subproblem the same as its partner's. */
  private final boolean[] tied;

  private final double[] keys;

  /** The solutions in the bit set take part. */
  ScannedProposals(Preferences preferences, long[] offered) {
    int count = preferences.solutionCount();
    nextCopies = new int[count];
    columns = new int[count];
    holders = new int[count];
    Arrays.fill(holders, StableMatching.NONE);
    int[] solutions = BitSet.valueOf(offered).stream().toArray();
    Preferences.Rows table = preferences.rows(solutions);
    firstCopies = linkCopies(solutions, table.columns());
    source = table.filler();
    rows = new Row[preferences.subproblemCount()];
    keys = new double[firstCopies.length];
    spareRow = new Row(new double[keys.length], new double[keys.length]);
    roomForRows = MOST_PAIRS_KEPT / keys.length;
    farthest = new double[keys.length];
    Arrays.fill(farthest, Double.MAX_VALUE);
    partnerDistances = new double[rows.length];
    tied = new boolean[rows.length];
  }

  /** As {@link Proposals#propose}. */
  int propose(int subproblem, int[] partners) {
    int lost = partners[subproblem];
    int solution =
        lost == StableMatching.NONE || tied[subproblem]
            ? StableMatching.NONE
            : firstAccepting(nextCopies[lost], subproblem, partnerDistances[subproblem]);
    if (solution == StableMatching.NONE) {
      solution = scan(subproblem);
    }
    int displaced = holders[solution];
    holders[solution] = subproblem;
    partners[subproblem] = solution;
    if (nextCopies[solution] == StableMatching.NONE) {
      farthest[columns[solution]] = partnerDistances[subproblem];
    }
    return displaced;
  }

  private int scan(int subproblem) {
    Row row = row(subproblem);
    chargeRefusals(row.costs, row.distances, farthest, keys);
    int best = StableMatching.NONE;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int column = 0; column < keys.length; column++) {
      if (keys[column] <= bestCost) {
        int copy = firstAccepting(firstCopies[column], subproblem, row.distances[column]);
        if (copy != StableMatching.NONE) {
          tied[subproblem] = best != StableMatching.NONE && keys[column] == bestCost;
          best = tied[subproblem] ? Math.min(best, copy) : copy;
          bestCost = keys[column];
        }
      }
    }
    partnerDistances[subproblem] = row.distances[columns[best]];
    return best;
  }

  /** Raises the costs of columns that would refuse, by arithmetic that the JIT vectorises. */
  private static void chargeRefusals(
      double[] costs, double[] distances, double[] farthest, double[] keys) {
    for (int i = 0; i < keys.length; i++) {
      double excess = distances[i] - farthest[i];
      keys[i] = costs[i] + (excess + Math.abs(excess)) * REFUSAL;
    }
  }

  private int firstAccepting(int from, int subproblem, double distance) {
    int copy = from;
    while (copy != StableMatching.NONE && !accepts(holders[copy], subproblem, distance)) {
      copy = nextCopies[copy];
    }
    return copy;
  }

  private boolean accepts(int holder, int subproblem, double distance) {
    return holder == StableMatching.NONE
        || distance < partnerDistances[holder]
        || (distance == partnerDistances[holder] && subproblem < holder);
  }

  private Row row(int subproblem) {
    Row row = rows[subproblem];
    if (row == null) {
      row = spareRow;
      if (roomForRows > 0) {
        roomForRows--;
        row = new Row(new double[keys.length], new double[keys.length]);
        rows[subproblem] = row;
      }
      source.fill(subproblem, row.costs, row.distances);
    }
    return row;
  }

  /** Gives each solution its column and its next copy, and returns the columns' first copies. */
  private int[] linkCopies(int[] solutions, int[] columnOf) {
    int[] firsts = new int[Arrays.stream(columnOf).max().orElseThrow() + 1];
    Arrays.fill(firsts, StableMatching.NONE);
    for (int i = solutions.length - 1; i >= 0; i--) {
      columns[solutions[i]] = columnOf[i];
      nextCopies[solutions[i]] = firsts[columnOf[i]];
      firsts[columnOf[i]] = solutions[i];
    }
    return firsts;
  }
}

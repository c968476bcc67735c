package org.jmetalstm.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Proposals where no index can search the costs, so that each one scans a row of them.
 *
 * <p>MOEA/AD's convergence population holds many copies of few solutions. The copies share a
 * column, and a subproblem that loses one goes on to the next without a scan.
 */
final class RowMarket {
  /** 16 MB: enough for every row at the papers' sizes. */
  private static final int MOST_PAIRS_KEPT = 1 << 20;

  private static final double REFUSAL = 1e300;

  @SuppressWarnings("ArrayRecordComponent")
  private record Row(double[] costs, double[] remoteness) {}

  private final Preferences.Rows source;
  private final @Nullable Row[] rows;
  private final Row spareRow;
  private int roomForRows;

  /** Each column's first copy. A copy's holder is never more remote than the next copy's. */
  private final int[] firstCopies;

  private final int[] nextCopies;
  private final int[] columns;
  private final int[] holders;

  /** The remoteness of each column's last copy from its holder. */
  private final double[] mostRemote;

  private final double[] partnerRemoteness;

  /** Whether another column cost the subproblem the same as its partner's. */
  private final boolean[] tied;

  private final double[] keys;

  /** A market of the solutions in a bit set. */
  RowMarket(Preferences preferences, long[] offered) {
    int count = preferences.solutionCount();
    nextCopies = new int[count];
    columns = new int[count];
    holders = new int[count];
    Arrays.fill(nextCopies, Market.NONE);
    Arrays.fill(holders, Market.NONE);
    firstCopies = linkCopies(preferences, BitSet.valueOf(offered).stream().toArray());
    source = preferences.rows(firstCopies);
    rows = new Row[preferences.subproblemCount()];
    keys = new double[firstCopies.length];
    spareRow = new Row(new double[keys.length], new double[keys.length]);
    roomForRows = MOST_PAIRS_KEPT / keys.length;
    mostRemote = new double[keys.length];
    Arrays.fill(mostRemote, Double.MAX_VALUE);
    partnerRemoteness = new double[rows.length];
    tied = new boolean[rows.length];
  }

  /** As {@link Market#propose}. */
  int propose(int subproblem, int[] partners) {
    int lost = partners[subproblem];
    int solution =
        lost == Market.NONE || tied[subproblem]
            ? Market.NONE
            : firstAccepting(nextCopies[lost], subproblem, partnerRemoteness[subproblem]);
    if (solution == Market.NONE) {
      solution = scan(subproblem);
    }
    int displaced = holders[solution];
    holders[solution] = subproblem;
    partners[subproblem] = solution;
    if (nextCopies[solution] == Market.NONE) {
      mostRemote[columns[solution]] = partnerRemoteness[subproblem];
    }
    return displaced;
  }

  private int scan(int subproblem) {
    Row row = row(subproblem);
    chargeRefusals(row.costs, row.remoteness, mostRemote, keys);
    int best = Market.NONE;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int column = 0; column < keys.length; column++) {
      if (keys[column] <= bestCost) {
        int copy = firstAccepting(firstCopies[column], subproblem, row.remoteness[column]);
        if (copy != Market.NONE) {
          tied[subproblem] = best != Market.NONE && keys[column] == bestCost;
          best = tied[subproblem] ? Math.min(best, copy) : copy;
          bestCost = keys[column];
        }
      }
    }
    partnerRemoteness[subproblem] = row.remoteness[columns[best]];
    return best;
  }

  /** Raises the costs of columns that would refuse, by arithmetic that the JIT vectorises. */
  private static void chargeRefusals(
      double[] costs, double[] remoteness, double[] mostRemote, double[] keys) {
    for (int i = 0; i < keys.length; i++) {
      double excess = remoteness[i] - mostRemote[i];
      keys[i] = costs[i] + (excess + Math.abs(excess)) * REFUSAL;
    }
  }

  private int firstAccepting(int from, int subproblem, double remoteness) {
    int copy = from;
    while (copy != Market.NONE && !accepts(holders[copy], subproblem, remoteness)) {
      copy = nextCopies[copy];
    }
    return copy;
  }

  private boolean accepts(int holder, int subproblem, double remoteness) {
    return holder == Market.NONE
        || remoteness < partnerRemoteness[holder]
        || (remoteness == partnerRemoteness[holder] && subproblem < holder);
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
      source.fill(subproblem, row.costs, row.remoteness);
    }
    return row;
  }

  /** Gives each solution its column and its next copy, and returns the columns' first copies. */
  private int[] linkCopies(Preferences preferences, int[] solutions) {
    Map<Object, Integer> latestCopies = new HashMap<>();
    int[] firsts = new int[solutions.length];
    int columnCount = 0;
    for (int solution : solutions) {
      Integer previous = latestCopies.put(preferences.identity(solution), solution);
      if (previous == null) {
        firsts[columnCount] = solution;
        columns[solution] = columnCount++;
      } else {
        nextCopies[previous] = solution;
        columns[solution] = columns[previous];
      }
    }
    return Arrays.copyOf(firsts, columnCount);
  }
}

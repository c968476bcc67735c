package org.jmetalstm.internal.adversarial;

import java.util.Arrays;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.ShortListMatching;
import org.jmetalstm.internal.matching.ShortLists;
import org.jmetalstm.internal.matching.StableMatching;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.selection.ListLengths;

/**
 * Pairs each diversity subproblem with a member of the convergence population. One serves one run.
 */
@FunctionalInterface
public interface Pairing {
  /**
   * The outcome.
   *
   * @param partners for each diversity subproblem, the convergence subproblem, M
   * @param close whether the two work on the same region of the front, R
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Pairs(int[] partners, boolean[] close) {
    static Pairs allClose(int[] partners) {
      boolean[] close = new boolean[partners.length];
      Arrays.fill(close, true);
      return new Pairs(partners, close);
    }
  }

  /** Pairs up a pool that holds the convergence population. */
  Pairs pair(CandidatePreferences convergence, Pairs last, RunRandom random);

  /** Algorithm 3: a two-level stable matching on lists of length m. First-level pairs are close. */
  static Pairing stable(Subproblems subproblems) {
    ListLengths lengths = ListLengths.fixed(subproblems, subproblems.objectives());
    ShortListMatching firstLevel = new ShortListMatching();

    return (convergence, last, random) -> {
      ShortLists lists = lengths.lists(convergence);
      int[] partners = firstLevel.match(subproblems.count(), lists, convergence.listCosts(lists));
      boolean[] close = new boolean[partners.length];
      for (int i = 0; i < partners.length; i++) {
        close[i] = partners[i] != StableMatching.NONE;
      }
      StableMatching.complete(convergence, partners, i -> last.partners()[i]);
      return new Pairs(partners, close);
    };
  }

  static Pairing random(Subproblems subproblems) {
    return (convergence, last, random) -> Pairs.allClose(random.permutation(subproblems.count()));
  }
}

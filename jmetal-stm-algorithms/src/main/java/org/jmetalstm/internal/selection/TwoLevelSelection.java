package org.jmetalstm.internal.selection;

import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.ShortListMatching;
import org.jmetalstm.internal.matching.ShortLists;
import org.jmetalstm.internal.matching.StableMatching;

/**
 * Matches on short lists, then matches the rest on complete ones: Algorithm 4 of Wu et al. (2017).
 */
public final class TwoLevelSelection implements AssignmentRule {
  private final ListLengths lengths;
  private final ShortListMatching firstLevel = new ShortListMatching();

  public TwoLevelSelection(ListLengths lengths) {
    this.lengths = lengths;
  }

  @Override
  public Assignment select(CandidatePreferences pool, RunRandom random) {
    ShortLists lists = lengths.lists(pool);
    int[] partners = firstLevel.match(pool.subproblemCount(), lists, pool.listCosts(lists));
    StableMatching.complete(pool, partners, subproblem -> subproblem);
    return Assignment.oneEach(partners, lists.lengths());
  }
}

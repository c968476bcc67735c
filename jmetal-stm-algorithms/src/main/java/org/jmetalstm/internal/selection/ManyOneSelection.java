package org.jmetalstm.internal.selection;

import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.ManyOneMatching;
import org.jmetalstm.internal.matching.ShortLists;
import org.jmetalstm.internal.matching.StableMatching;

/** Keeps the solutions of a many-one matching, so a subproblem may hold several or none. */
public final class ManyOneSelection implements AssignmentRule {
  private final ListLengths lengths;

  public ManyOneSelection(ListLengths lengths) {
    this.lengths = lengths;
  }

  @Override
  public Assignment select(CandidatePreferences pool, RunRandom random) {
    ShortLists lists = lengths.lists(pool);
    int[] holders = ManyOneMatching.match(pool, lists, random);
    int size = pool.subproblemCount();
    int[] next = new int[size + 1];
    for (int holder : holders) {
      if (holder != StableMatching.NONE) {
        next[holder + 1]++;
      }
    }
    for (int i = 1; i <= size; i++) {
      next[i] += next[i - 1];
    }
    Assignment selection = new Assignment(new int[size], new int[size], lists.lengths());
    for (int solution = 0; solution < holders.length; solution++) {
      if (holders[solution] != StableMatching.NONE) {
        int place = next[holders[solution]]++;
        selection.solutions()[place] = solution;
        selection.subproblems()[place] = holders[solution];
      }
    }
    return selection;
  }
}

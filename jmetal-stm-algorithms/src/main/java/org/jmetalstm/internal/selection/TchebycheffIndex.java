package org.jmetalstm.internal.selection;

import java.util.Arrays;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.geometry.BoxIndex;
import org.jmetalstm.internal.matching.CostIndex;

/** Under Tchebycheff, the candidates that cost a subproblem at most c fill a box. */
final class TchebycheffIndex implements CostIndex {
  private final CandidatePreferences preferences;
  private final Subproblems subproblems;
  private final BoxIndex boxes = new BoxIndex();
  private boolean stale = true;

  TchebycheffIndex(CandidatePreferences preferences, Subproblems subproblems) {
    this.preferences = preferences;
    this.subproblems = subproblems;
  }

  /** The index is built again only when it is next used, which in many generations is never. */
  void invalidate() {
    stale = true;
  }

  @Override
  public double expectedCost(int subproblem) {
    return preferences.cost(subproblem, subproblem);
  }

  @Override
  public void narrow(int subproblem, double bound, long[] among, long[] into) {
    boxes().narrow(subproblems.boxShape(subproblem), bound, among, into);
  }

  @Override
  public void keepCheaper(int subproblem, double bound, long[] among, long[] into) {
    boxes().keepInside(subproblems.boxShape(subproblem), bound, among, into);
  }

  private BoxIndex boxes() {
    if (stale) {
      double[][] points = new double[preferences.solutionCount()][];
      Arrays.setAll(points, preferences::normalized);
      boxes.rebuild(points);
      stale = false;
    }
    return boxes;
  }
}

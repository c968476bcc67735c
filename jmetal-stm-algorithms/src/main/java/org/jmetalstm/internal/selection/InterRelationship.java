package org.jmetalstm.internal.selection;

import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.NearestTracker;
import org.jmetalstm.internal.geometry.PointGroups;
import org.jmetalstm.internal.geometry.Shortlist;
import org.jmetalstm.internal.matching.Proposals;
import org.jspecify.annotations.Nullable;

/**
 * MOEA/D-IR's selection: Algorithms 1 to 3 of Li et al. (2015).
 *
 * <p>Each solution relates to the subproblems with the lowest sum of distance and niche count. A
 * subproblem takes the best of its related solutions; one with none takes the best solution left.
 */
public final class InterRelationship implements AssignmentRule {
  /** With many objectives a search scans every subproblem, so a solution remembers this many. */
  private static final int REMEMBERED = 20;

  private final DistanceMeasure measure;
  private final int relatedSubproblems;
  private final int relatedSolutions;

  private final boolean keepClosest;
  private final int remembered;
  private final NearestTracker tracker;
  private final PointGroups groups;

  /**
   * Sets the selection up.
   *
   * @param relatedSubproblems K_d
   * @param relatedSolutions ϑ
   * @param keepClosest whether a subproblem with too many related solutions keeps the closest, or
   *     else the first
   */
  public InterRelationship(
      Subproblems subproblems,
      DistanceMeasure measure,
      int relatedSubproblems,
      int relatedSolutions,
      boolean keepClosest) {
    this.measure = measure;
    this.relatedSubproblems = relatedSubproblems;
    this.relatedSolutions = relatedSolutions;
    this.keepClosest = keepClosest;
    remembered = subproblems.objectives() > 3 ? Math.min(REMEMBERED, subproblems.count()) : 1;
    tracker = new NearestTracker(measure.references(subproblems), remembered);
    groups = new PointGroups(measure.references(subproblems));
  }

  @Override
  public DistanceMeasure measure() {
    return measure;
  }

  @Override
  public Assignment select(CandidatePreferences pool, RunRandom random) {
    @Nullable Shortlist[] related = relate(pool);
    Proposals unselected = new Proposals(pool);
    int[] partners = new int[pool.subproblemCount()];
    int[] unrelated = new int[partners.length];
    int unrelatedCount = 0;
    for (int subproblem = 0; subproblem < partners.length; subproblem++) {
      Shortlist solutions = related[subproblem];
      if (solutions == null) {
        unrelated[unrelatedCount++] = subproblem;
      } else {
        partners[subproblem] = best(pool, subproblem, solutions);
        unselected.withdraw(partners[subproblem]);
      }
    }
    random.sample(unrelated, unrelatedCount, unrelatedCount);
    for (int i = 0; i < unrelatedCount; i++) {
      partners[unrelated[i]] = unselected.cheapest(unrelated[i]);
      unselected.withdraw(partners[unrelated[i]]);
    }
    return Assignment.oneEach(partners);
  }

  /** Each subproblem's related solutions, χ. */
  private @Nullable Shortlist[] relate(CandidatePreferences pool) {
    int[] nicheCounts = new int[pool.subproblemCount()];
    int[][] lists = pool.nearestSubproblems(tracker);
    for (int[] list : lists) {
      nicheCounts[list[0]]++;
    }
    PointGroups.Labelling byCount = groups.label(nicheCounts);
    int[] levels = byCount.used();
    @Nullable Shortlist[] related = new Shortlist[nicheCounts.length];
    Shortlist nearest = new Shortlist(relatedSubproblems);
    Shortlist favorites = new Shortlist(relatedSubproblems);
    int[] found = new int[levels.length * relatedSubproblems];
    double[] distances = new double[found.length];
    for (int solution = 0; solution < pool.solutionCount(); solution++) {
      favorites.clear();
      int foundCount = 0;
      // No distance is negative, so a level at or above the threshold has nothing to offer.
      for (int i = 0; i < levels.length && levels[i] < favorites.threshold(); i++) {
        byCount.findNearest(
            levels[i], pool.position(solution), lists[solution], remembered, nearest);
        for (int j = 0; j < nearest.size(); j++) {
          found[foundCount] = nearest.item(j);
          distances[foundCount] = pool.distanceAt(solution, nearest.key(j));
          favorites.offer(foundCount, distances[foundCount] + levels[i]);
          foundCount++;
        }
      }
      for (int j = 0; j < favorites.size(); j++) {
        int subproblem = found[favorites.item(j)];
        Shortlist solutions = related[subproblem];
        if (solutions == null) {
          solutions = new Shortlist(Math.min(relatedSolutions, pool.solutionCount()));
          related[subproblem] = solutions;
        }
        solutions.offer(solution, keepClosest ? distances[favorites.item(j)] : 0);
      }
    }
    return related;
  }

  private static int best(CandidatePreferences pool, int subproblem, Shortlist solutions) {
    Shortlist best = new Shortlist(1);
    for (int i = 0; i < solutions.size(); i++) {
      best.offer(solutions.item(i), pool.cost(subproblem, solutions.item(i)));
    }
    return best.item(0);
  }
}

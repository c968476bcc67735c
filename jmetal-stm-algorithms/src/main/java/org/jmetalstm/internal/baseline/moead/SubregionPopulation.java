package org.jmetalstm.internal.baseline.moead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.ranking.Levels;

/**
 * MOEA/DD's population. A member belongs to the subregion whose weight vector was at the smallest
 * angle from it when it arrived; the first members have one subregion each.
 */
final class SubregionPopulation<S> {
  private final Subproblems subproblems;
  private final Normalizer normalizer;
  private final NearestSearch search;
  private final List<Member<S>> members;
  private final Levels levels;
  private final int[] regions;
  private final int[] nicheCounts;
  private final double[] point;

  /** Each member's cost in its own subregion; NaN until it is needed. */
  private final double[] costs;

  private final double[] costSums;
  private final int[] tiedRegions;
  private final boolean[] marked;
  private int version;

  SubregionPopulation(Subproblems subproblems, Normalizer normalizer, List<Member<S>> initial) {
    this.subproblems = subproblems;
    this.normalizer = normalizer;
    search = new NearestSearch(subproblems.directions(), 1);
    members = new ArrayList<>(initial);
    levels = new Levels(Archive.points(initial));
    regions = Order.identity(initial.size() + 1);
    nicheCounts = new int[subproblems.count()];
    Arrays.fill(nicheCounts, 1);
    point = new double[subproblems.objectives()];
    costs = new double[regions.length];
    Arrays.fill(costs, Double.NaN);
    costSums = new double[nicheCounts.length];
    tiedRegions = new int[regions.length];
    marked = new boolean[nicheCounts.length];
  }

  List<Member<S>> members() {
    return members;
  }

  /** Writes the members of the subregions around one, and returns how many there are. */
  int around(int region, int[] target) {
    Arrays.fill(marked, false);
    for (int neighbor : subproblems.neighborhood(region)) {
      marked[neighbor] = true;
    }
    int count = 0;
    for (int i = 0; i < members.size(); i++) {
      if (marked[regions[i]]) {
        target[count++] = i;
      }
    }
    return count;
  }

  /** Finds every member's subregion anew, which a change of scale calls for. */
  void relocate() {
    for (int i = 0; i < members.size(); i++) {
      nicheCounts[regions[i]]--;
      locate(i);
    }
  }

  /** Adds a child that the normalizer has observed, and removes the worst member. */
  void admit(Member<S> child) {
    int last = members.size();
    members.add(child);
    levels.add(child.objectives());
    locate(last);
    if (version != normalizer.version()) {
      version = normalizer.version();
      Arrays.fill(costs, Double.NaN);
    }
    int worst = worst();
    nicheCounts[regions[worst]]--;
    levels.remove(worst);
    regions[worst] = regions[last];
    costs[worst] = costs[last];
    members.set(worst, child);
    members.remove(last);
  }

  private void locate(int index) {
    Vectors.toUnitLength(normalizer.scale(members.get(index), point));
    regions[index] = search.find(point).item(0);
    nicheCounts[regions[index]]++;
    costs[index] = Double.NaN;
  }

  /**
   * Feasibility comes first. Then the last level gives up a member, unless each of those is alone
   * in its subregion: in that case the most crowded subregion of all does.
   */
  private int worst() {
    int violating = mostViolating();
    if (violating >= 0) {
      return violating;
    }
    int region = mostCrowded(levels.lastLevel());
    if (region < 0) {
      region = mostCrowded(0);
    }
    int worst = -1;
    for (int i = 0; i < members.size(); i++) {
      if (regions[i] == region
          && (worst < 0
              || levels.level(i) > levels.level(worst)
              || (levels.level(i) == levels.level(worst) && cost(i) > cost(worst)))) {
        worst = i;
      }
    }
    return worst;
  }

  /** The first member with the largest violation, or -1 if all are equal in that. */
  private int mostViolating() {
    int worst = 0;
    double largest = members.get(0).violation();
    boolean unequal = false;
    for (int i = 1; i < members.size(); i++) {
      double violation = members.get(i).violation();
      unequal |= violation != largest;
      if (violation > largest) {
        largest = violation;
        worst = i;
      }
    }
    return unequal ? worst : -1;
  }

  /**
   * Of the subregions with a member at this level or a later one, that with the most members and
   * then the largest sum of costs; or -1 if none has two.
   */
  private int mostCrowded(int level) {
    int most = 2;
    int tied = 0;
    for (int i = 0; i < members.size(); i++) {
      if (levels.level(i) >= level && nicheCounts[regions[i]] >= most) {
        if (nicheCounts[regions[i]] > most) {
          most = nicheCounts[regions[i]];
          tied = 0;
        }
        tiedRegions[tied++] = regions[i];
      }
    }
    if (tied <= 1) {
      return tied == 0 ? -1 : tiedRegions[0];
    }
    Arrays.fill(marked, false);
    for (int i = 0; i < tied; i++) {
      marked[tiedRegions[i]] = true;
      costSums[tiedRegions[i]] = 0;
    }
    for (int i = 0; i < members.size(); i++) {
      if (marked[regions[i]]) {
        costSums[regions[i]] += cost(i);
      }
    }
    int crowded = tiedRegions[0];
    for (int i = 1; i < tied; i++) {
      int region = tiedRegions[i];
      if (costSums[region] > costSums[crowded]
          || (costSums[region] == costSums[crowded] && region < crowded)) {
        crowded = region;
      }
    }
    return crowded;
  }

  private double cost(int index) {
    if (Double.isNaN(costs[index])) {
      costs[index] = subproblems.cost(regions[index], normalizer.scale(members.get(index), point));
    }
    return costs[index];
  }
}

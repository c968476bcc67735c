package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling;

/** Measures constraint violation, and filters by it. */
public final class Feasibility {
  private Feasibility() {}

  /** The one definition of a solution's total violation. */
  public static double violation(Solution<?> solution) {
    return solution.constraints().length == 0 && solution.attributes().isEmpty()
        ? 0
        : Math.abs(ConstraintHandling.overallConstraintViolationDegree(solution));
  }

  /** The members with the smallest violation: the feasible ones, if there are any. */
  public static <S> List<Member<S>> best(List<Member<S>> members) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (Member<S> member : members) {
      if (member.violation() < smallest) {
        smallest = member.violation();
      }
      if (member.violation() > largest) {
        largest = member.violation();
      }
    }
    double level = smallest;
    return smallest == largest
        ? members
        : members.stream().filter(member -> member.violation() == level).toList();
  }

  /**
   * The least violating members. Of equals the later are kept, so the search can cross a plateau.
   */
  public static <S> List<Member<S>> leastViolating(List<Member<S>> members, int count) {
    List<Member<S>> sorted = new ArrayList<>(members);
    Collections.reverse(sorted);
    sorted.sort(Comparator.comparingDouble(Member::violation));
    return sorted.subList(0, count);
  }
}

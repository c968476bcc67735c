package org.jmetalstm.benchmark.frozen;

import java.util.List;
import java.util.Locale;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * A problem of the frozen set. Each of its budgets makes one row.
 *
 * @param number counts within the kind
 */
record Task<S extends Solution<?>>(
    Kind kind, int number, Problem<S> problem, Moves<S> moves, List<Integer> budgets) {
  /** The groups by which results are told. */
  enum Kind {
    MIXED("Mixed"),
    BITS("Bits"),
    PERMUTATIONS("Permutations"),
    INTEGERS("Integers"),
    REALS("Many or rotated");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** It says nothing of the problem, so that a designer can handle the scores. */
  String id() {
    return kind.name().toLowerCase(Locale.ROOT) + "-" + number;
  }
}

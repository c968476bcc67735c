package org.jmetalstm.algorithm;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;
import org.uma.jmetal.util.JMetalLogger;

/** What a user should know of a run. It goes to jMetal's logger. */
final class RunWarnings {
  /** Beyond this ratio of ranges, raw objectives leave most of a front uncovered. */
  private static final double WIDELY = 20;

  private final String algorithm;
  private final String problem;

  RunWarnings(String algorithm, String problem) {
    this.algorithm = algorithm;
    this.problem = problem;
  }

  void idle(int usable, int workers) {
    JMetalLogger.logger.warning(
        ("After its initial population, %s can use %d of the %d workers, since it then waits for"
                + " their results. MOEA/D-Auto (moead-auto) keeps all of them busy")
            .formatted(algorithm, usable, workers));
  }

  void infeasible(double violation) {
    JMetalLogger.logger.warning(
        algorithm
            + " found no feasible solution of "
            + problem
            + "; "
            + (Double.isInfinite(violation)
                ? "every evaluation gave NaN or infinity"
                : "the smallest violation is " + violation));
  }

  void infinite() {
    JMetalLogger.logger.warning(
        problem
            + " gave +Infinity as an objective, and such solutions count as the worst. To accept"
            + " that or to stop there, use setInvalidObjectives (the parameter"
            + " invalid-objectives)");
  }

  /**
   * The ranges must differ at both ends of the run: a random or a collapsed population misleads.
   */
  void ifRangesDiffer(List<? extends Member<?>> first, List<? extends Member<?>> last) {
    double[] before = ranges(first);
    double[] after = ranges(last);
    for (int wide = 0; wide < after.length; wide++) {
      for (int narrow = 0; narrow < after.length; narrow++) {
        if (before[narrow] > 0
            && before[wide] > WIDELY * before[narrow]
            && after[wide] > WIDELY * after[narrow]) {
          JMetalLogger.logger.warning(
              algorithm
                  + " compares raw objectives, but their ranges differ widely on "
                  + problem
                  + ", so it may cover only part of the front. Use setNormalization (the parameter"
                  + " normalization) with INTERCEPTS, or with NONE to keep this");
          return;
        }
      }
    }
  }

  private static double[] ranges(List<? extends Member<?>> members) {
    double[][] points =
        members.stream()
            .filter(member -> !member.failed())
            .map(Member::objectives)
            .toArray(double[][]::new);
    double[] ranges = new double[members.get(0).objectives().length];
    if (points.length > 0) {
      double[] lowest = Vectors.lowest(points);
      double[] highest = Vectors.highest(points);
      Arrays.setAll(ranges, k -> highest[k] - lowest[k]);
    }
    return ranges;
  }
}

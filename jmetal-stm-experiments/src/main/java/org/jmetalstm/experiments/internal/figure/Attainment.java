package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Attainment surfaces of two objectives: the border of what some number of runs dominate. */
final class Attainment {
  private record Step(double x, double y, int run) {}

  private Attainment() {}

  /**
   * For each level, the corners from left to right of the region that so many runs or more each
   * weakly dominate. Level 1 is the best surface, and the number of runs the worst.
   */
  static List<double[][]> surfaces(List<double[][]> runs, int... levels) {
    List<Step> steps = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      for (double[] point : runs.get(run)) {
        // Adding 0 turns -0 into 0, which sorts as equal.
        steps.add(new Step(point[0] + 0.0, point[1] + 0.0, run));
      }
    }
    steps.sort(Comparator.comparingDouble(Step::x));
    double[] lowest = new double[runs.size()];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double[] sorted = lowest.clone();
    List<List<double[]>> corners =
        Stream.<List<double[]>>generate(ArrayList::new).limit(levels.length).toList();
    for (Step step : steps) {
      if (step.y() < lowest[step.run()]) {
        int place = Arrays.binarySearch(sorted, lowest[step.run()]);
        for (; place > 0 && sorted[place - 1] > step.y(); place--) {
          sorted[place] = sorted[place - 1];
        }
        sorted[place] = step.y();
        lowest[step.run()] = step.y();
        for (int i = 0; i < levels.length; i++) {
          descend(corners.get(i), step.x(), sorted[levels[i] - 1]);
        }
      }
    }
    return corners.stream().map(surface -> surface.toArray(double[][]::new)).toList();
  }

  private static void descend(List<double[]> corners, double x, double y) {
    int last = corners.size() - 1;
    if (y < (last < 0 ? Double.POSITIVE_INFINITY : corners.get(last)[1])) {
      if (last >= 0 && corners.get(last)[0] == x) {
        corners.remove(last);
      }
      corners.add(new double[] {x, y});
    }
  }

  /** The corners that shape the staircase within two axes, moved onto their edges if outside. */
  static double[][] clip(double[][] corners, Axis horizontal, Axis vertical) {
    List<double[]> kept = new ArrayList<>();
    for (double[] corner : corners) {
      if (corner[0] < horizontal.high() && corner[1] < vertical.high()) {
        descend(kept, Math.max(corner[0], horizontal.low()), Math.max(corner[1], vertical.low()));
      }
    }
    return kept.toArray(double[][]::new);
  }
}

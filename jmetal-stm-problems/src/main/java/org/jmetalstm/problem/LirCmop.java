package org.jmetalstm.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * LIR-CMOP5 to LIR-CMOP14 of Fan et al., Soft Computing 23, 2019. jMetal's classes have wrong
 * constants, such as 7057 for 0.7057, and lose constraints.
 */
final class LirCmop extends AbstractDoubleProblem {
  private static final long serialVersionUID = 1L;
  private static final double SHIFT = 0.7057;
  private static final double SCALE = 1.7057;
  private static final double SINE_OF_45_DEGREES = Math.sqrt(0.5);

  /** For the problems 5 to 12: the centre and the two axes of each infeasible ellipse. */
  private static final double[][][] ELLIPSES = {
    {{1.6, 1.6, 2, 4}, {2.5, 2.5, 2, 8}},
    {{1.8, 1.8, 2, 8}, {2.8, 2.8, 2, 8}},
    {{1.2, 1.2, 2, 6}, {2.25, 2.25, 2.5, 12}, {3.5, 3.5, 2.5, 10}},
    {{1.2, 1.2, 2, 6}, {2.25, 2.25, 2.5, 12}, {3.5, 3.5, 2.5, 10}},
    {{1.4, 1.4, 1.5, 6}},
    {{1.1, 1.2, 2, 4}},
    {{1.2, 1.2, 1.5, 5}},
    {{1.6, 1.6, 1.5, 6}}
  };

  /** For the problems 9 to 12: how far from the origin the wavy boundary runs. */
  private static final double[] WAVE_DISTANCES = {2, 1, 2.1, 2.5};

  /** For the problems 13 and 14: the two radii of each infeasible shell. */
  private static final double[][] SHELLS = {{2, 3}, {1.8, 1.9}, {1.6, 1.75}};

  private static final Set<Integer> CONVEX = Set.of(5, 7, 10, 11);

  private final int number;

  LirCmop(int number, int variables) {
    this.number = number;
    name("LIRCMOP" + number);
    numberOfObjectives(objectives(number));
    numberOfConstraints(number == 7 || number == 8 || number == 14 ? 3 : 2);
    variableBounds(Collections.nCopies(variables, 0.0), Collections.nCopies(variables, 1.0));
  }

  static int objectives(int number) {
    return number < 13 ? 2 : 3;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    if (numberOfObjectives() == 2) {
      evaluateCurve(solution.variables(), solution.objectives());
      constrainCurve(solution.objectives(), solution.constraints());
    } else {
      evaluateSphere(solution.variables(), solution.objectives(), solution.constraints());
    }
    return solution;
  }

  private void evaluateCurve(List<Double> x, double[] f) {
    double position = x.get(0);
    double[] distance = new double[2];
    for (int j = 2; j <= x.size(); j++) {
      double angle = 0.5 * j / x.size() * Math.PI * position;
      double gap = x.get(j - 1) - (j % 2 == 1 ? StrictMath.sin(angle) : StrictMath.cos(angle));
      distance[1 - j % 2] += 10 * gap * gap;
    }
    f[0] = position;
    f[1] = 1 - (CONVEX.contains(number) ? Math.sqrt(position) : position * position);
    Arrays.setAll(
        f, i -> number < 9 ? f[i] + distance[i] + SHIFT : SCALE * f[i] * (1 + distance[i]));
  }

  /** The ellipses and the wave are turned by 45 degrees. */
  private void constrainCurve(double[] f, double[] constraints) {
    double[][] ellipses = ELLIPSES[number - 5];
    for (int k = 0; k < ellipses.length; k++) {
      double first = f[0] - ellipses[k][0];
      double second = f[1] - ellipses[k][1];
      double outwards = SINE_OF_45_DEGREES * (first + second) / ellipses[k][2];
      double sideways = SINE_OF_45_DEGREES * (first - second) / ellipses[k][3];
      constraints[k] = outwards * outwards + sideways * sideways - 0.1;
    }
    if (number >= 9) {
      double wave = StrictMath.sin(4 * Math.PI * SINE_OF_45_DEGREES * (f[0] - f[1]));
      constraints[1] = SINE_OF_45_DEGREES * (f[0] + f[1]) - wave - WAVE_DISTANCES[number - 9];
    }
  }

  private static void evaluateSphere(List<Double> x, double[] f, double[] constraints) {
    double radius = SCALE + x.stream().skip(2).mapToDouble(v -> 10 * (v - 0.5) * (v - 0.5)).sum();
    double elevation = 0.5 * Math.PI * x.get(0);
    double azimuth = 0.5 * Math.PI * x.get(1);
    f[0] = radius * StrictMath.cos(elevation) * StrictMath.cos(azimuth);
    f[1] = radius * StrictMath.cos(elevation) * StrictMath.sin(azimuth);
    f[2] = radius * StrictMath.sin(elevation);
    double square = radius * radius;
    Arrays.setAll(
        constraints,
        k -> (square - SHELLS[k][0] * SHELLS[k][0]) * (square - SHELLS[k][1] * SHELLS[k][1]));
  }
}

package org.jmetalstm.problem;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * WFG1 in double precision, as in C and MATLAB. It is far harder than jMetal's, because a distance
 * variable that misses its optimum by 10⁻¹⁵ still counts half.
 */
final class Wfg1Double extends AbstractDoubleProblem {
  private static final long serialVersionUID = 1L;

  private static final double OPTIMUM = 0.35;
  private static final double BIAS = 0.02;

  private final int positions;

  Wfg1Double(Dimensions size) {
    positions = size.positionVariables();
    name("WFG1Double");
    numberOfObjectives(size.objectives());
    variableBounds(
        Collections.nCopies(size.variables(), 0.0),
        IntStream.rangeClosed(1, size.variables()).mapToObj(i -> 2.0 * i).toList());
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    List<Double> variables = solution.variables();
    double[] objectives = solution.objectives();
    int last = objectives.length - 1;
    int width = positions / last;
    double distance = mean(variables, positions, variables.size());
    double product = 1;
    for (int group = 0; group < last; group++) {
      double position = mean(variables, group * width, (group + 1) * width);
      double angle = position * Math.PI / 2;
      double height = group == 0 ? WfgFronts.mixed(position) : product * (1 - Math.sin(angle));
      objectives[last - group] = distance + 2 * (last - group + 1) * height;
      product *= 1 - Math.cos(angle);
    }
    objectives[0] = distance + 2 * product;
    return solution;
  }

  /** The toolkit's r_sum of the transformed variables. */
  private double mean(List<Double> variables, int from, int to) {
    double sum = 0;
    double weights = 0;
    for (int i = from; i < to; i++) {
      double range = 2.0 * (i + 1);
      double share = variables.get(i) / range;
      sum += range * Math.pow(i < positions ? share : flattened(shifted(share)), BIAS);
      weights += range;
    }
    return sum / weights;
  }

  /** The toolkit's s_linear. */
  private static double shifted(double share) {
    return share < OPTIMUM ? (OPTIMUM - share) / OPTIMUM : (share - OPTIMUM) / (1 - OPTIMUM);
  }

  /** The toolkit's b_flat, which is 0.8 from 0.75 to 0.85. */
  private static double flattened(double share) {
    return share < 0.75 ? 0.8 * share / 0.75 : 0.8 + 0.2 * Math.max(0, share - 0.85) / 0.15;
  }
}

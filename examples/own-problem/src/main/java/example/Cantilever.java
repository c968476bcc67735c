package example;

import java.util.List;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A steel bar of rectangular section, loaded at its free end: light and stiff, but not
 * overstressed.
 */
public final class Cantilever extends AbstractDoubleProblem {
  private static final double LENGTH = 1;
  private static final double LOAD = 2_000;
  private static final double DENSITY = 7_850;
  private static final double ELASTICITY = 210e9;
  private static final double LARGEST_STRESS = 200e6;

  /** The variables are the width and the height, in metres. */
  public Cantilever() {
    name("Cantilever");
    numberOfObjectives(2);
    numberOfConstraints(2);
    variableBounds(List.of(0.005, 0.005), List.of(0.1, 0.2));
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    double width = solution.variables().get(0);
    double height = solution.variables().get(1);
    solution.objectives()[0] = DENSITY * LENGTH * width * height;
    solution.objectives()[1] = 4 * LOAD * Math.pow(LENGTH / height, 3) / (ELASTICITY * width);
    solution.constraints()[0] = 1 - 6 * LOAD * LENGTH / (width * height * height) / LARGEST_STRESS;
    solution.constraints()[1] = 1 - height / (4 * width);
    return solution;
  }
}

package org.jmetalstm.problem;

import java.io.Serializable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A built-in problem with packed solutions and, where there is one, a faster formula. */
@SuppressWarnings("serial")
final class FastProblem extends AbstractDoubleProblem {
  private static final Pattern WITH_FORMULA = Pattern.compile("(WFG[1-9]|DTLZ[2-4])(Minus)?");

  private final DoubleProblem original;
  private final @Nullable Formula formula;
  private final boolean inverted;

  /** Gives the objective values of jMetal's class, to the last bit. */
  interface Formula extends Serializable {
    void evaluate(double[] variables, double[] objectives);
  }

  FastProblem(String name, DoubleProblem original, Dimensions size) {
    this.original = original;
    name(original.name());
    numberOfObjectives(original.numberOfObjectives());
    numberOfConstraints(original.numberOfConstraints());
    bounds = original.variableBounds();
    inverted = name.endsWith("Minus");
    if (WITH_FORMULA.matcher(name).matches()) {
      int number = Integer.parseInt(name.replaceAll("\\D", ""));
      formula =
          name.startsWith("WFG")
              ? new FastWfg(number, size.positionVariables())
              : new FastDtlz(number);
    } else {
      formula = null;
    }
  }

  @Override
  public DoubleSolution createSolution() {
    return new PackedSolution(original.createSolution(), bounds);
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    if (formula == null) {
      return original.evaluate(solution);
    }
    formula.evaluate(PackedSolution.valuesOf(solution), solution.objectives());
    if (inverted) {
      Amended.negate(solution.objectives());
    }
    return solution;
  }
}

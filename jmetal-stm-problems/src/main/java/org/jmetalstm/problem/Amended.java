package org.jmetalstm.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem that evaluates as another does, and then changes some of the values. */
final class Amended extends AbstractDoubleProblem {
  private static final long serialVersionUID = 1L;

  private final DoubleProblem original;
  private final Amendment amendment;

  /** Changes an evaluated solution in place. Serializable, because problems are. */
  interface Amendment extends Serializable {
    void apply(DoubleSolution solution);
  }

  Amended(
      String name, DoubleProblem original, int objectives, int constraints, Amendment amendment) {
    this.original = original;
    this.amendment = amendment;
    name(name);
    numberOfObjectives(objectives);
    numberOfConstraints(constraints);
    List<Bounds<Double>> ranges = original.variableBounds();
    variableBounds(
        ranges.stream().map(Bounds::getLowerBound).toList(),
        ranges.stream().map(Bounds::getUpperBound).toList());
  }

  static Amended of(DoubleProblem original, Amendment amendment) {
    return new Amended(
        original.name(),
        original,
        original.numberOfObjectives(),
        original.numberOfConstraints(),
        amendment);
  }

  /** With every objective negated, which turns the front upside down. */
  static Amended minus(DoubleProblem original) {
    return new Amended(
        original.name() + "Minus",
        original,
        original.numberOfObjectives(),
        0,
        solution -> negate(solution.objectives()));
  }

  static void negate(double[] values) {
    // Unlike negation, subtraction gives no -0.0, which Double.compare puts before 0.0.
    Arrays.setAll(values, i -> 0 - values[i]);
  }

  Amended withBounds(List<Double> lower, List<Double> upper) {
    variableBounds(lower, upper);
    return this;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    original.evaluate(solution);
    amendment.apply(solution);
    return solution;
  }
}

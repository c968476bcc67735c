package org.jmetalstm.experiments.internal.cli;

import java.util.List;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** Problems as a user might write them, which studies name by class. */
public final class AwkwardProblems {
  private AwkwardProblems() {}

  /** Throws once the run is under way. */
  @SuppressWarnings("serial")
  public static final class Crashing extends ZDT1 {
    private int calls;

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      if (++calls > 30) {
        throw new IllegalArgumentException("the simulator is down");
      }
      return super.evaluate(solution);
    }
  }

  /** Has a constraint that never holds. */
  @SuppressWarnings("serial")
  public static final class Impossible extends Tanaka {
    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      super.evaluate(solution);
      solution.constraints()[0] = -1;
      solution.constraints()[1] = -0.5;
      return solution;
    }
  }

  /** Has a last variable that can only be 2. */
  @SuppressWarnings("serial")
  public static final class Pinned extends ZDT1 {
    public Pinned() {
      variableBounds(List.of(0.0, 0.0, 2.0), List.of(1.0, 1.0, 2.0));
    }
  }

  /** Has no constraint values, and stores a violation through jMetal's helper. */
  @SuppressWarnings("serial")
  public static final class StoresViolation extends ZDT1 {
    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      ConstraintHandling.overallConstraintViolationDegree(
          solution, -1 - solution.variables().get(0));
      return super.evaluate(solution);
    }
  }
}

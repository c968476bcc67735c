package org.jmetalstm.algorithm;

import org.jmetalstm.internal.variation.DifferentialEvolution;
import org.jmetalstm.internal.variation.RedrawingDifferentialEvolution;
import org.jmetalstm.internal.variation.SimulatedBinary;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's operators for real variables, in the forms that {@code setFastOperators} speeds up. */
public final class Operators {
  private Operators() {}

  /** DE/rand/1/bin with the crossover rate CR and the scale factor F. */
  public static CrossoverOperator<DoubleSolution> differentialEvolution(double rate, double scale) {
    return new DifferentialEvolution(rate, scale);
  }

  /** DE that draws a variable again if it leaves its range, where jMetal sets it to the bound. */
  public static CrossoverOperator<DoubleSolution> redrawingDifferentialEvolution(
      double rate, double scale) {
    return new RedrawingDifferentialEvolution(rate, scale);
  }

  /** Simulated binary crossover with a probability and a distribution index. */
  public static CrossoverOperator<DoubleSolution> sbx(double probability, double index) {
    return new SimulatedBinary(probability, index);
  }
}

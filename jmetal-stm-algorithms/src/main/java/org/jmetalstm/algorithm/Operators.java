package org.jmetalstm.algorithm;

import org.jmetalstm.internal.variation.DifferentialEvolution;
import org.jmetalstm.internal.variation.Polynomial;
import org.jmetalstm.internal.variation.RedrawingDifferentialEvolution;
import org.jmetalstm.internal.variation.SimulatedBinary;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's operators for real variables, in the forms that {@code setFastOperators} speeds up. */
public final class Operators {
  private Operators() {}

  /** The papers' DE/rand/1/bin, with CR = 1 and F = 0.5. */
  public static DifferentialEvolutionCrossover differentialEvolution() {
    return new DifferentialEvolution();
  }

  /** DE/rand/1/bin with the crossover rate CR and the scale factor F. */
  public static CrossoverOperator<DoubleSolution> differentialEvolution(double rate, double scale) {
    return new DifferentialEvolution(rate, scale);
  }

  /** DE that draws a variable again if it leaves its range, where jMetal sets it to the bound. */
  public static CrossoverOperator<DoubleSolution> redrawingDifferentialEvolution(
      double rate, double scale) {
    return new RedrawingDifferentialEvolution(rate, scale);
  }

  /** The papers' simulated binary crossover, with probability 1 and index 30. */
  public static SBXCrossover sbx() {
    return new SimulatedBinary();
  }

  /** Simulated binary crossover with a probability and a distribution index. */
  public static CrossoverOperator<DoubleSolution> sbx(double probability, double index) {
    return new SimulatedBinary(probability, index);
  }

  /** The papers' polynomial mutation for n variables, with probability 1/n and index 20. */
  public static PolynomialMutation polynomialMutation(int variables) {
    return new Polynomial(variables);
  }

  /** Polynomial mutation with a probability per variable and a distribution index. */
  public static MutationOperator<DoubleSolution> polynomialMutation(
      double probability, double index) {
    return new Polynomial(probability, index);
  }
}

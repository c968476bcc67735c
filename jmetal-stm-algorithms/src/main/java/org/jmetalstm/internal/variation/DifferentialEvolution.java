package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * jMetal's DE/rand/1/bin. The quick way skips its repair, which builds an error message for every
 * variable and throws if a variable's bounds are equal.
 */
@SuppressWarnings("serial")
public class DifferentialEvolution extends DifferentialEvolutionCrossover
    implements QuickCrossover {
  /** The papers' DE. */
  public DifferentialEvolution() {
    this(1, 0.5);
  }

  public DifferentialEvolution(double rate, double scale) {
    super(rate, scale, DE_VARIANT.RAND_1_BIN, RandomScope::uniform);
  }

  @Override
  public DoubleSolution child(
      DoubleSolution parent, List<? extends Solution<?>> mates, int number, RunRandom random) {
    DoubleSolution child = InitialSolutions.copy(parent);
    List<Double> variables = child.variables();
    List<Double> plus = ((DoubleSolution) mates.get(0)).variables();
    List<Double> minus = ((DoubleSolution) mates.get(1)).variables();
    int alwaysCrossed = (int) (random.nextDouble() * variables.size());
    boolean allCrossed = getCr() >= 1;
    if (allCrossed) {
      random.skip(variables.size());
    }
    for (int i = 0; i < variables.size(); i++) {
      double value = variables.get(i);
      if (allCrossed || random.nextDouble() < getCr() || i == alwaysCrossed) {
        value += getF() * (plus.get(i) - minus.get(i));
      }
      variables.set(i, clamp(value, child.getBounds(i)));
    }
    return child;
  }

  static double clamp(double value, Bounds<Double> bounds) {
    double lower = bounds.getLowerBound();
    double upper = bounds.getUpperBound();
    return value < lower ? lower : value > upper ? upper : value;
  }
}

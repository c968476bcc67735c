package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * jMetal's polynomial mutation. The quick way skips its repair, which builds an error message for
 * every variable that changes, and draws straight from the run's generator.
 */
@SuppressWarnings("serial")
public final class Polynomial extends PolynomialMutation {
  /** The papers' mutation, which changes one of so many variables on average. */
  public Polynomial(int variables) {
    this(1.0 / variables, 20);
  }

  public Polynomial(double probability, double index) {
    super(probability, index, RandomScope::uniform);
  }

  /** Changes the solution as {@code execute} would inside a run. */
  void mutate(DoubleSolution solution, RunRandom random) {
    List<Double> variables = solution.variables();
    int size = variables.size();
    for (int i = random.missesBeforeHit(mutationProbability(), size);
        i < size;
        i += 1 + random.missesBeforeHit(mutationProbability(), size - i - 1)) {
      variables.set(i, moved(variables.get(i), solution.getBounds(i), random));
    }
  }

  private double moved(double value, Bounds<Double> bounds, RunRandom random) {
    double lower = bounds.getLowerBound();
    double upper = bounds.getUpperBound();
    if (lower == upper) {
      return lower;
    }
    double exponent = getDistributionIndex() + 1;
    double draw = random.nextDouble();
    boolean down = draw <= 0.5;
    double tail = down ? 2 * draw : 2 * (1 - draw);
    double nearness = 1 - (down ? value - lower : upper - value) / (upper - lower);
    double root = Math.pow(tail + (1 - tail) * Math.pow(nearness, exponent), 1 / exponent);
    return DifferentialEvolution.clamp(
        value + (down ? root - 1 : 1 - root) * (upper - lower), bounds);
  }
}

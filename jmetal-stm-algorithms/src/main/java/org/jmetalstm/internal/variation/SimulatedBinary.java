package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * jMetal's SBX. The quick way makes only the child that is wanted, with a quarter of the powers.
 */
@SuppressWarnings("serial")
public final class SimulatedBinary extends SBXCrossover implements QuickCrossover {
  /** jMetal leaves variables that are closer than this as they are. */
  private static final double SAME = 1e-14;

  /** With this much room, the bound changes the spread by less than rounding does. */
  private final double ampleRoom;

  public SimulatedBinary(double probability, double index) {
    super(probability, index, RandomScope::uniform);
    ampleRoom = Math.pow(2, 56 / (index + 1));
  }

  @Override
  public DoubleSolution child(
      DoubleSolution parent, List<? extends Solution<?>> mates, int number, RunRandom random) {
    DoubleSolution mate = (DoubleSolution) mates.get(0);
    DoubleSolution child = InitialSolutions.copy(number == 0 ? parent : mate);
    if (random.nextDouble() > crossoverProbability()) {
      return child;
    }
    List<Double> variables = child.variables();
    List<Double> others = (number == 0 ? mate : parent).variables();
    for (int i = 0; i < variables.size(); i++) {
      Double other = others.get(i);
      double own = variables.get(i);
      if (random.nextDouble() > 0.5) {
        variables.set(i, other);
      } else if (Math.abs(own - other) > SAME) {
        double draw = random.nextDouble();
        boolean upwards = (random.nextDouble() <= 0.5) == (number == 0);
        variables.set(
            i,
            spread(Math.min(own, other), Math.max(own, other), parent.getBounds(i), draw, upwards));
      }
    }
    return child;
  }

  /** Deb's bounded form, on the side of the higher or of the lower value. */
  private double spread(
      double low, double high, Bounds<Double> bounds, double draw, boolean upwards) {
    double exponent = distributionIndex() + 1;
    double toBound = upwards ? bounds.getUpperBound() - high : low - bounds.getLowerBound();
    double room = 1 + 2 * toBound / (high - low);
    double mass = room > ampleRoom ? 2 : 2 - Math.pow(room, -exponent);
    double factor = Math.pow(draw <= 1 / mass ? draw * mass : 1 / (2 - draw * mass), 1 / exponent);
    double step = factor * (high - low);
    return DifferentialEvolution.clamp(
        0.5 * (upwards ? low + high + step : low + high - step), bounds);
  }
}

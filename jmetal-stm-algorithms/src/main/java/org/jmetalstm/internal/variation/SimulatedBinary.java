package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** jMetal's SBX. The quick way makes only the children that are wanted, with fewer powers. */
@SuppressWarnings("serial")
public sealed class SimulatedBinary extends SBXCrossover implements QuickCrossover
    permits ClippedSimulatedBinary {
  /** jMetal leaves variables that are closer than this as they are. */
  private static final double SAME = 1e-14;

  /** With this much room, the bound changes the spread by less than rounding does. */
  private final double ampleRoom;

  /** The papers' SBX. */
  public SimulatedBinary() {
    this(1, 30);
  }

  public SimulatedBinary(double probability, double index) {
    super(probability, index, RandomScope::uniform);
    ampleRoom = Math.pow(2, 56 / (index + 1));
  }

  @Override
  public DoubleSolution child(
      DoubleSolution parent, List<? extends Solution<?>> mates, int number, RunRandom random) {
    DoubleSolution mate = (DoubleSolution) mates.get(0);
    DoubleSolution child = InitialSolutions.copy(number == 0 ? parent : mate);
    cross(child, number == 0 ? mate : parent, number == 0, false, random);
    return child;
  }

  @Override
  public List<DoubleSolution> children(
      DoubleSolution parent, List<? extends Solution<?>> mates, RunRandom random) {
    DoubleSolution first = InitialSolutions.copy(parent);
    DoubleSolution second = InitialSolutions.copy((DoubleSolution) mates.get(0));
    cross(first, second, true, true, random);
    return List.of(first, second);
  }

  /** Turns a copy of one parent into its child and, if {@code both}, that of the other as well. */
  private void cross(
      DoubleSolution child, DoubleSolution partner, boolean first, boolean both, RunRandom random) {
    if (random.nextDouble() > crossoverProbability()) {
      return;
    }
    List<Double> variables = child.variables();
    List<Double> others = partner.variables();
    for (int i = 0; i < variables.size(); i++) {
      double own = variables.get(i);
      double other = others.get(i);
      if (random.nextDouble() > 0.5) {
        variables.set(i, other);
        if (both) {
          others.set(i, own);
        }
      } else if (Math.abs(own - other) > SAME) {
        double draw = random.nextDouble();
        boolean upwards = (random.nextDouble() <= 0.5) == first;
        Bounds<Double> bounds = child.getBounds(i);
        double low = Math.min(own, other);
        double high = Math.max(own, other);
        double gap = high - low;
        double above = bounds.getUpperBound() - high;
        double below = low - bounds.getLowerBound();
        double mass = mass(upwards ? above : below, gap);
        double step = spread(draw, mass) * (upwards ? gap : -gap);
        variables.set(i, DifferentialEvolution.clamp(0.5 * (low + high + step), bounds));
        if (both) {
          double otherMass = mass(upwards ? below : above, gap);
          step = otherMass == mass ? -step : spread(draw, otherMass) * (upwards ? -gap : gap);
          others.set(i, DifferentialEvolution.clamp(0.5 * (low + high + step), bounds));
        }
      }
    }
  }

  /** Deb's α: twice the probability that an unbounded child would stay inside the bound. */
  double mass(double toBound, double gap) {
    double room = 1 + 2 * toBound / gap;
    return room > ampleRoom ? 2 : 2 - Math.pow(room, -(distributionIndex() + 1));
  }

  /** β, the children's distance over the parents'. */
  private double spread(double draw, double mass) {
    return Math.pow(
        draw <= 1 / mass ? draw * mass : 1 / (2 - draw * mass), 1 / (distributionIndex() + 1));
  }
}

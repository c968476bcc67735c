package org.jmetalstm.internal.variation;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.MixedSolution.Kind;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * The crossover and mutation of Liu and Li (2009) for real variables, which MOEA/D-M2M uses. Their
 * steps have heavy tails at first, and shrink to nothing as the budget runs out.
 */
public record AnnealedOperator<S>(DoubleSupplier progress) implements Operator<S> {
  private static final double COOLING = 0.7;

  /** A mutation's step, as a share of the variable's range. */
  private static final double MUTATION_SCALE = 0.25;

  @Override
  public int mateCount() {
    return 1;
  }

  @Override
  public boolean differential() {
    return false;
  }

  @Override
  @SuppressWarnings("unchecked") // The child is a copy of the parent.
  public S child(S parent, List<S> mates, RunRandom random) {
    return (S)
        child(
            (DoubleSolution) parent, (DoubleSolution) mates.get(0), progress.getAsDouble(), random);
  }

  /** Steps along the line through both parents, and then mutates at least one variable. */
  public static DoubleSolution child(
      DoubleSolution parent, DoubleSolution mate, double progress, RandomGenerator random) {
    double heat = Math.pow(1 - progress, COOLING);
    double along = step(heat, random);
    DoubleSolution child = InitialSolutions.copy(parent);
    int variables = parent.variables().size();
    for (int i = 0; i < variables; i++) {
      move(child, i, along * (parent.variables().get(i) - mate.variables().get(i)), random);
    }
    DiscreteVariables.inherit(child, parent, mate, 1);
    boolean mutated = false;
    for (int i = 0; i < variables; i++) {
      if (random.nextDouble() * variables < 1) {
        mutate(child, i, heat, random);
        mutated = true;
      }
    }
    if (!mutated) {
      mutate(child, random.nextInt(variables), heat, random);
    }
    return child;
  }

  private static void mutate(
      DoubleSolution child, int variable, double heat, RandomGenerator random) {
    if (child instanceof MixedSolution mixed
        && mixed.domains.get(variable).kind() == Kind.CATEGORY) {
      double position = child.variables().get(variable);
      child
          .variables()
          .set(variable, DiscreteVariables.otherCategory(position, mixed.domains.get(variable)));
      return;
    }
    Bounds<Double> bounds = child.getBounds(variable);
    double range = bounds.getUpperBound() - bounds.getLowerBound();
    move(child, variable, MUTATION_SCALE * step(heat, random) * range, random);
  }

  /** A move beyond a bound ends in the half of the way that is nearer to it. */
  private static void move(
      DoubleSolution child, int variable, double step, RandomGenerator random) {
    double from = child.variables().get(variable);
    double to = from + step;
    Bounds<Double> bounds = child.getBounds(variable);
    if (to < bounds.getLowerBound() || to > bounds.getUpperBound()) {
      double bound = to < bounds.getLowerBound() ? bounds.getLowerBound() : bounds.getUpperBound();
      to = bound + random.nextDouble() / 2 * (from - bound);
    }
    child.variables().set(variable, to);
  }

  private static double step(double heat, RandomGenerator random) {
    return (2 * random.nextDouble() - 1) * (1 - Math.pow(1 - random.nextDouble(), -heat));
  }
}

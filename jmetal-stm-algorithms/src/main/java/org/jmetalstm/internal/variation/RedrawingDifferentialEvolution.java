package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * DE in which a variable that leaves its range is drawn again, between the parent's value and the
 * bound. jMetal's repair cannot be replaced, so this moves what that has put on a bound.
 */
@SuppressWarnings("serial")
public final class RedrawingDifferentialEvolution extends DifferentialEvolution {
  public RedrawingDifferentialEvolution(double rate, double scale) {
    super(rate, scale);
  }

  /** The last of the three solutions is the parent. */
  @Override
  public List<DoubleSolution> execute(List<DoubleSolution> parents) {
    List<DoubleSolution> children = super.execute(parents);
    redraw(children.get(0), parents.get(2));
    return children;
  }

  @Override
  public DoubleSolution child(
      DoubleSolution parent, List<? extends Solution<?>> mates, int number, RunRandom random) {
    return redraw(super.child(parent, mates, number, random), parent);
  }

  private static DoubleSolution redraw(DoubleSolution child, DoubleSolution parent) {
    List<Double> variables = child.variables();
    for (int i = 0; i < variables.size(); i++) {
      double value = variables.get(i);
      Bounds<Double> bounds = child.getBounds(i);
      if (value == bounds.getLowerBound() || value == bounds.getUpperBound()) {
        variables.set(i, value + RandomScope.uniform() * (parent.variables().get(i) - value));
      }
    }
    return child;
  }
}

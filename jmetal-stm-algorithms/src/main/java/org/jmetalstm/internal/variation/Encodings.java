package org.jmetalstm.internal.variation;

import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** Names what is wrong with a solution, where jMetal would hang or blame something else. */
public final class Encodings {
  private Encodings() {}

  /** Refuses bounds between which a random solution has not come out finite. */
  public static void requireDrawable(Solution<?> sample) {
    for (Solution<?> part : InitialSolutions.parts(sample).toList()) {
      for (int i = 0; part instanceof DoubleSolution real && i < part.variables().size(); i++) {
        if (!Double.isFinite(real.variables().get(i))) {
          Bounds<Double> bounds = real.getBounds(i);
          Require.that(
              Double.isFinite(bounds.getUpperBound() - bounds.getLowerBound()),
              "the range of variables()[" + i + "]",
              bounds.getLowerBound() + " to " + bounds.getUpperBound(),
              "its width must be a finite number; give the bounds within which to search");
        }
      }
    }
  }

  /** PMX draws until it has two different positions. */
  static void requireCrossable(Solution<?> sample, CrossoverOperator<?> crossover) {
    if (crossover instanceof CompositeCrossover each && sample instanceof CompositeSolution whole) {
      for (int i = 0; i < Math.min(each.getOperators().size(), whole.variables().size()); i++) {
        requireCrossable(whole.variables().get(i), each.getOperators().get(i));
      }
    }
    Require.that(
        !(crossover instanceof PMXCrossover) || sample.variables().size() > 1,
        "the length of a permutation",
        sample.variables().size(),
        "PMX needs at least 2; leave the crossover unset");
  }
}

package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * SBX on integers, rounded to the nearest. jMetal's truncates, which drags every variable towards
 * zero and can keep it from its upper bound for good.
 */
@SuppressWarnings("serial")
record IntegerCrossover(double crossoverProbability, double index)
    implements CrossoverOperator<IntegerSolution> {
  @Override
  public List<IntegerSolution> execute(List<IntegerSolution> parents) {
    IntegerSolution first = InitialSolutions.copy(parents.get(0));
    IntegerSolution second = InitialSolutions.copy(parents.get(1));
    boolean crossing = RandomScope.uniform() < crossoverProbability;
    for (int i = 0; crossing && i < first.variables().size(); i++) {
      if (RandomScope.uniform() < 0.5) {
        double draw = RandomScope.uniform();
        double spread = Math.pow(draw < 0.5 ? 2 * draw : 1 / (2 - 2 * draw), 1 / (index + 1));
        double a = first.variables().get(i);
        double b = second.variables().get(i);
        double offset = (RandomScope.uniform() < 0.5 ? spread : -spread) * (a - b) / 2;
        first.variables().set(i, nearest((a + b) / 2 + offset, first.getBounds(i)));
        second.variables().set(i, nearest((a + b) / 2 - offset, first.getBounds(i)));
      }
    }
    return List.of(first, second);
  }

  static int nearest(double value, Bounds<Integer> bounds) {
    return (int)
        Math.max(bounds.getLowerBound(), Math.min(bounds.getUpperBound(), Math.rint(value)));
  }

  @Override
  public int numberOfRequiredParents() {
    return 2;
  }

  @Override
  public int numberOfGeneratedChildren() {
    return 2;
  }
}

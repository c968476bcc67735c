package org.jmetalstm.internal.variation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;

/** Reads the parameters of a study off a crossover and a mutation. */
public final class OperatorParameters {
  private OperatorParameters() {}

  /** An operator that no parameters describe is named by its class. */
  public static Map<String, Object> of(Variation<?> variation) {
    Map<String, Object> values = new LinkedHashMap<>();
    Object crossover = variation.crossover();
    Object mutation = variation.mutation();
    if (isStock(crossover)
        && crossover instanceof DifferentialEvolutionCrossover differential
        && differential.getVariant() == DE_VARIANT.RAND_1_BIN) {
      values.put("crossover", "de");
      values.put("de-cr", differential.getCr());
      values.put("de-f", differential.getF());
      values.put(
          "de-repair", crossover instanceof RedrawingDifferentialEvolution ? "redraw" : "bound");
    } else if (isStock(crossover) && crossover instanceof SBXCrossover sbx) {
      values.put("crossover", "sbx");
      values.put("crossover-probability", sbx.crossoverProbability());
      values.put("crossover-index", sbx.distributionIndex());
    } else {
      values.put("crossover", crossover.getClass().getName());
    }
    if (isStock(mutation) && mutation instanceof PolynomialMutation polynomial) {
      values.put("mutation-probability", polynomial.mutationProbability());
      values.put("mutation-index", polynomial.getDistributionIndex());
    } else {
      values.put("mutation", mutation.getClass().getName());
    }
    return values;
  }

  /** Whether it is jMetal's or this library's, and so known to do what its class says. */
  public static boolean isStock(Object operator) {
    String name = operator.getClass().getName();
    return name.startsWith("org.uma.jmetal.") || name.startsWith("org.jmetalstm.internal.");
  }
}

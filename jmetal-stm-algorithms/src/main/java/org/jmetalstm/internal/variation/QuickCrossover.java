package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** One of jMetal's crossovers, with a second way to the same child from the same random numbers. */
interface QuickCrossover {
  /** The child with this number, as {@code execute} would make it inside a run. */
  DoubleSolution child(
      DoubleSolution parent, List<? extends Solution<?>> mates, int number, RunRandom random);

  /** Every child of one crossover. */
  default List<DoubleSolution> children(
      DoubleSolution parent, List<? extends Solution<?>> mates, RunRandom random) {
    return List.of(child(parent, mates, 0, random));
  }
}

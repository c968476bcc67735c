package org.jmetalstm.internal.auto;

import org.jmetalstm.internal.engine.InitialSolutions;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;

/** Roughly how many evaluations one subproblem needs. It grows with the moves there are to try. */
final class SubproblemEffort {
  /** That of a problem with few variables. */
  static final double USUAL = 500;

  private static final double PER_REAL = 10;
  private static final double PER_DISCRETE = 25;
  private static final double PER_PAIR_OF_PLACES = 2;

  private SubproblemEffort() {}

  static double of(Solution<?> sample) {
    return InitialSolutions.parts(sample).mapToDouble(SubproblemEffort::ofPart).sum();
  }

  private static double ofPart(Solution<?> part) {
    double size = part.variables().size();
    if (part instanceof DoubleSolution) {
      return PER_REAL * size;
    }
    if (part instanceof PermutationSolution<?>) {
      return PER_PAIR_OF_PLACES * size * size;
    }
    return PER_DISCRETE * (part instanceof BinarySolution bits ? bits.totalNumberOfBits() : size);
  }
}

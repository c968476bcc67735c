package org.jmetalstm.internal.variation;

import java.util.List;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.jmetalstm.internal.variation.MixedSolution.Kind;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;

/**
 * What takes the place of arithmetic on the discrete variables of a {@link MixedSolution}. Nothing
 * lies between two categories, and a small step of an integer would be rounded away. Other
 * solutions are left as they are.
 */
final class DiscreteVariables {
  private DiscreteVariables() {}

  /**
   * Gives the child each category of its parent or of the mate, whatever a crossover has computed.
   *
   * @param rate the share of the variables that are crossed; half of those come from the mate
   */
  static void inherit(Solution<?> child, Solution<?> parent, Solution<?> mate, double rate) {
    if (child instanceof MixedSolution mixed) {
      for (int i = 0; i < mixed.domains.size(); i++) {
        if (mixed.domains.get(i).kind() == Kind.CATEGORY) {
          Solution<?> donor = RandomScope.uniform() < rate / 2 ? mate : parent;
          mixed.variables().set(i, (Double) donor.variables().get(i));
        }
      }
    }
  }

  /**
   * Changes the real variables by the given step, and the others with the mutation's probability.
   */
  static void mutate(MixedSolution solution, Runnable realStep, PolynomialMutation mutation) {
    List<Double> before = List.copyOf(solution.variables());
    realStep.run();
    for (int i = 0; i < before.size(); i++) {
      Domain domain = solution.domains.get(i);
      if (domain.kind() != Kind.REAL) {
        double value = before.get(i);
        if (RandomScope.uniform() < mutation.mutationProbability()) {
          value =
              domain.kind() == Kind.CATEGORY
                  ? otherCategory(value, domain)
                  : IntegerMutation.moved(
                      value, domain.lowest(), domain.highest(), mutation.getDistributionIndex());
        }
        solution.variables().set(i, value);
      }
    }
  }

  /** Any of the others, each with the same chance. */
  static double otherCategory(double position, Domain domain) {
    int count = (int) domain.highest() + 1;
    return (position + 1 + (int) (RandomScope.uniform() * (count - 1))) % count;
  }
}

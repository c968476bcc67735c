package org.jmetalstm.internal.variation;

import java.util.List;

/** The operators of one run, and the choice among them. */
public record OperatorMix<S>(List<? extends Operator<S>> operators, OperatorChoice choice) {
  /** Of several operators, those whose children do well are chosen more often. */
  public static <S> OperatorMix<S> of(List<? extends Operator<S>> operators) {
    return new OperatorMix<>(
        operators, operators.size() == 1 ? random -> 0 : new ProbabilityMatching(operators.size()));
  }
}

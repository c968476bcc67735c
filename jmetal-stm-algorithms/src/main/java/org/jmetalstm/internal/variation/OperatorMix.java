package org.jmetalstm.internal.variation;

import java.util.List;

/** The operators of one run, and the choice among them. */
public record OperatorMix<S>(List<? extends Operator<S>> operators, OperatorChoice choice) {
  public static <S> OperatorMix<S> only(Operator<S> operator) {
    return new OperatorMix<>(List.of(operator), random -> 0);
  }
}

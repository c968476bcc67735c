package org.jmetalstm.experiments.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Points in words, for captions. */
public final class ObjectiveVectors {
  private ObjectiveVectors() {}

  /** "(3, 5)"; or "(2, …, 2)", whatever the length, if all values are equal. */
  public static String describe(List<Double> vector) {
    List<String> values = vector.stream().map(ObjectiveVectors::describe).toList();
    return values.stream().distinct().count() == 1
        ? "(" + values.get(0) + ", …, " + values.get(0) + ")"
        : "(" + String.join(", ", values) + ")";
  }

  private static String describe(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}

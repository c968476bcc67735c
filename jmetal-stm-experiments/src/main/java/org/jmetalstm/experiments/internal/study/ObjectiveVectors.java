package org.jmetalstm.experiments.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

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

  /** The extent of some points in each objective. */
  public static List<DoubleSummaryStatistics> ranges(double[][] points) {
    return IntStream.range(0, points[0].length)
        .mapToObj(i -> Arrays.stream(points).mapToDouble(point -> point[i]).summaryStatistics())
        .toList();
  }

  /** The first objective, counted from 1, in which all the points are equal. */
  public static OptionalInt constantObjective(double[][] points) {
    List<DoubleSummaryStatistics> ranges = ranges(points);
    return IntStream.rangeClosed(1, ranges.size())
        .filter(i -> ranges.get(i - 1).getMin() >= ranges.get(i - 1).getMax())
        .findFirst();
  }
}

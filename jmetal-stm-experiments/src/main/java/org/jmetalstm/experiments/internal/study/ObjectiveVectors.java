package org.jmetalstm.experiments.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Points and their ranges, in words for captions and warnings. */
public final class ObjectiveVectors {
  /** Beyond this ratio, the narrowest objective hardly counts in a distance. */
  private static final double LARGEST_RATIO_OF_RANGES = 20;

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

  /** Says so if the objectives of a front differ widely in their ranges. */
  public static Optional<String> unequalRanges(double[][] front) {
    DoubleSummaryStatistics widths =
        ranges(front).stream()
            .mapToDouble(range -> range.getMax() - range.getMin())
            .filter(width -> width > 0 && Double.isFinite(width))
            .summaryStatistics();
    return widths.getMax() > LARGEST_RATIO_OF_RANGES * widths.getMin()
        ? Optional.of(
            "the ranges of the objectives differ from "
                + describe(widths.getMin())
                + " to "
                + describe(widths.getMax())
                + ", so the widest decides every distance")
        : Optional.empty();
  }
}

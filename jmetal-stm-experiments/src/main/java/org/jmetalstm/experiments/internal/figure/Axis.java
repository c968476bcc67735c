package org.jmetalstm.experiments.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A linear axis with short, round tick labels. A value v is shown as (v - offset) / 10^exponent,
 * which also keeps it within the five digits that TeX calculates with.
 *
 * @param low the first value on the axis, before that change, as is {@code high}
 * @param ticks after it
 */
public record Axis(double low, double high, BigDecimal offset, int exponent, List<String> ticks) {
  private static final double MARGIN = 0.04;
  private static final double NARROWEST_RELATIVE_RANGE = 1e-2;

  /** Narrower than this, the margins would be lost in rounding. */
  private static final double FLAT = 1e-13;

  /** In the order of preference. A step of 4 serves where 2 gives too many ticks and 5 just one. */
  private static final List<String> STEPS = List.of("0.1", "0.2", "0.5", "0.4", "1", "2", "5", "4");

  /**
   * An axis that holds the values with a margin.
   *
   * @param characters the room for all the labels, with two spaces after each
   */
  public static Axis around(DoubleStream values, int mostTicks, int characters) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double min = range.getCount() == 0 ? 0 : range.getMin();
    double max = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(min), Math.abs(max));
    double margin =
        max - min > Math.max(FLAT * size, 1e-300)
            ? MARGIN * max - MARGIN * min
            : size > 1e-290 ? size / 10 : 1;
    double low = Math.max(min - margin, -Double.MAX_VALUE / 2);
    double high = Math.min(max + margin, Double.MAX_VALUE / 2);
    int decade = (int) Math.floor(Math.log10(high - low));
    BigDecimal offset =
        high - low < NARROWEST_RELATIVE_RANGE * size
            ? BigDecimal.valueOf(min)
                .setScale(-decade - 1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
            : BigDecimal.ZERO;
    int exponent = decade < -2 || decade > 3 ? decade : 0;
    Axis bare = new Axis(low, high, offset, exponent, List.of());
    List<String> ticks = List.of();
    for (String step : STEPS) {
      List<String> next = bare.multiples(new BigDecimal(step).movePointRight(decade - exponent));
      ticks = next.size() > 1 ? next : ticks;
      if (ticks.size() <= mostTicks && ticks.size() * (longest(ticks) + 2) <= characters) {
        break;
      }
    }
    return new Axis(low, high, offset, exponent, ticks);
  }

  public double shown(double value) {
    return (value - offset.doubleValue()) / Math.pow(10, exponent);
  }

  public int longestTick() {
    return longest(ticks);
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }

  private List<String> multiples(BigDecimal step) {
    return LongStream.rangeClosed(
            (long) Math.ceil(shown(low) / step.doubleValue()),
            (long) Math.floor(shown(high) / step.doubleValue()))
        .mapToObj(n -> step.multiply(BigDecimal.valueOf(n)).stripTrailingZeros().toPlainString())
        .toList();
  }
}

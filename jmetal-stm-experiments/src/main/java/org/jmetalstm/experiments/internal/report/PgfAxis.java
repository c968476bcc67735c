package org.jmetalstm.experiments.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.figure.Axis;
import org.jspecify.annotations.Nullable;

/** Writes the options and the numbers of one axis. */
final class PgfAxis {
  private static final int DIGITS = 4;

  private static final int MOST_TICKS = 7;

  private final @Nullable Axis linear;
  private final String decades;

  PgfAxis(Axis linear) {
    this.linear = linear;
    decades = "";
  }

  /** Logarithmic. Left to itself, pgfplots would label half decades on a short axis. */
  private PgfAxis(DoubleSummaryStatistics logarithms) {
    linear = null;
    int first = (int) Math.floor(logarithms.getMin());
    int last = (int) Math.ceil(logarithms.getMax());
    decades =
        IntStream.iterate(first, i -> i <= last, i -> i + 1 + (last - first) / MOST_TICKS)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
  }

  static PgfAxis around(DoubleStream values, boolean logarithmic, int characters) {
    return logarithmic
        ? new PgfAxis(values.map(Math::log10).summaryStatistics())
        : new PgfAxis(Axis.around(values, MOST_TICKS, characters));
  }

  String number(double value) {
    if (linear == null) {
      return new BigDecimal(value, new MathContext(DIGITS + 1)).toString();
    }
    double width = linear.shown(linear.high()) - linear.shown(linear.low());
    return BigDecimal.valueOf(linear.shown(value))
        .setScale(DIGITS - (int) Math.floor(Math.log10(width)), RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The axis is x, y or z. The title, given as LaTeX, gains the offset and the unit. */
  String options(char axis, String title) {
    if (linear == null) {
      return "#mode=log,#tickten={%s},#label={%s},\n  "
          .replace('#', axis)
          .formatted(decades, title);
    }
    String label = title;
    BigDecimal offset = linear.offset();
    if (offset.signum() != 0) {
      label += "${}" + (offset.signum() > 0 ? "-" : "+") + decimal(offset.abs()) + "$";
    }
    if (linear.exponent() != 0) {
      label =
          (offset.signum() == 0 ? label : "(" + label + ")")
              + " / $10^{"
              + linear.exponent()
              + "}$";
    }
    return "#min=%s,#max=%s,#tick={%s},#label={%s},\n  "
        .replace('#', axis)
        .formatted(
            number(linear.low()), number(linear.high()), String.join(",", linear.ticks()), label);
  }

  private static String decimal(BigDecimal value) {
    String plain = value.toPlainString();
    return plain.length() <= value.precision() + 6
        ? plain
        : value.toString().replaceAll("E\\+?(.*)", "\\\\cdot10^{$1}");
  }
}

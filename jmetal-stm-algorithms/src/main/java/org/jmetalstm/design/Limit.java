package org.jmetalstm.design;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One side of a constraint.
 *
 * @param scale divides the room that is left, so that limits in different units weigh alike. It is
 *     negative for an upper limit
 */
record Limit(String name, double bound, double scale) implements Serializable {
  private static final MathContext DIGITS = new MathContext(14);

  /** jMetal's constraint value, which is negative if the limit is broken. */
  double room(double value) {
    return (value - bound) / scale + 0;
  }

  /** The inverse, without the digits that are only rounding errors. */
  double value(double room) {
    double value = bound + room * scale;
    double largest = Math.max(Math.abs(bound), Math.abs(value));
    if (!Double.isFinite(value) || largest == 0) {
      return value;
    }
    int decimals = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(largest));
    return new BigDecimal(value).setScale(decimals, DIGITS.getRoundingMode()).doubleValue();
  }
}

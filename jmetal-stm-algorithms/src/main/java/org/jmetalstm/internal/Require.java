package org.jmetalstm.internal;

import java.util.Arrays;

/** Checks of settings. Every message gives the parameter, its value and the rule. */
public final class Require {
  private Require() {}

  /** Refuses a value unless the rule holds. */
  public static void that(boolean holds, String parameter, Object value, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(parameter + " is " + value + ", but " + rule);
    }
  }

  /** Refuses a value below the minimum. */
  public static void atLeast(String parameter, long value, long minimum) {
    that(value >= minimum, parameter, value, "must be at least " + minimum);
  }

  /** Refuses a value outside [0, 1]. */
  public static void probability(String parameter, double value) {
    that(value >= 0 && value <= 1, parameter, value, "must be between 0 and 1");
  }

  /**
   * The answer of a part of the user's, if it has from so many to so many indices below a bound.
   */
  public static int[] indices(String part, int[] answer, int fewest, int most, int bound) {
    if (answer.length < fewest
        || answer.length > most
        || Arrays.stream(answer).anyMatch(i -> i < 0 || i >= bound)) {
      throw new IllegalStateException(
          "The %s must return %s indices from 0 to %s, but returned %s"
              .formatted(
                  part,
                  fewest == most ? most : fewest + " to " + most,
                  bound - 1,
                  Arrays.toString(answer)));
    }
    return answer;
  }

  /** Refuses a negative, infinite or undefined value. */
  public static void notNegative(String parameter, double value) {
    that(value >= 0 && Double.isFinite(value), parameter, value, "must be finite and at least 0");
  }
}

package org.jmetalstm.experiments.internal.plan;

import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parameter values that are a share of the population size, such as {@code 0.1N}. */
public final class Shares {
  private static final Pattern SHARE = Pattern.compile("([0-9]{0,3}\\.?[0-9]{1,9})N");

  private Shares() {}

  /**
   * A share rounded down, but to no less than 1. Any other value stays as it is.
   *
   * @param complaint for a share without a population
   */
  public static String resolve(
      String value, @Nullable Integer population, Supplier<String> complaint) {
    Matcher share = SHARE.matcher(value);
    if (!share.matches()) {
      return value;
    }
    if (population == null) {
      throw new IllegalArgumentException(complaint.get());
    }
    BigDecimal exact = new BigDecimal(share.group(1)).multiply(BigDecimal.valueOf(population));
    return Long.toString(Math.max(1, exact.longValue()));
  }
}

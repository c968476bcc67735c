package org.jmetalstm.experiments.internal.outside;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time as users type it. */
public final class TimeSpan {
  /** Three decimals could be thousands, as in 3.600. */
  private static final Pattern TYPED =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,2})?|0\\.\\d{3}) ?(s|m|min|h|d)?");

  private static final double MOST_SECONDS = 1e9;

  private TimeSpan() {}

  public static Duration parse(String what, String text) {
    Matcher typed = TYPED.matcher(text);
    double seconds = typed.matches() ? Double.parseDouble(typed.group(1)) * unit(typed) : 0;
    if (seconds == 0 || seconds > MOST_SECONDS) {
      throw new IllegalArgumentException(
          what + " must be a positive time such as 90 (seconds), 10m, 1.5h or 2d, not " + text);
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  private static int unit(Matcher typed) {
    return switch (String.valueOf(typed.group(2))) {
      case "m", "min" -> 60;
      case "h" -> 3600;
      case "d" -> 86_400;
      default -> 1;
    };
  }
}

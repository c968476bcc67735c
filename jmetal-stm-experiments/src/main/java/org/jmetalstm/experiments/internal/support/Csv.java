package org.jmetalstm.experiments.internal.support;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes RFC 4180 records that a spreadsheet cannot take for formulas. */
public final class Csv {
  private static final Pattern NUMBER = Pattern.compile("-?([0-9.]+([eE][-+]?[0-9]+)?|Infinity)");
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

  /** What would part cells or rows, or start a comment. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\r\n\t]|^\\s*+(?:#|%|//|```)");

  private Csv() {}

  /** In full precision; empty for NaN. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  public static String of(List<List<String>> records) {
    return records.stream().map(Csv::line).collect(Collectors.joining());
  }

  public static String line(List<String> fields) {
    return fields.stream().map(Csv::field).collect(Collectors.joining(",", "", "\n"));
  }

  private static String field(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    String safe = formula ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}

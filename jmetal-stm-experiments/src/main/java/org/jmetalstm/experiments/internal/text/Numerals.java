package org.jmetalstm.experiments.internal.text;

import static org.jmetalstm.experiments.internal.text.BadFileException.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file, with decimal points or decimal commas.
 *
 * <p>A value such as 1,234 could be either a fraction or a thousand. All cells are therefore shown
 * to {@link #observe} first, and such a value is read only if the others settle its meaning.
 */
final class Numerals {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+|,\\d++)?|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d++");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[+-]?(?:nan|inf|infinity|\u221e)|n/?a|null|none|#(?:N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\\?)");
  private static final String NOT_DATA = "; start a title with #, and leave out a column of labels";
  private static final char NONE = 0;

  private final Sheet sheet;
  private final Set<Character> decimalMarks = new HashSet<>();
  private final Map<Integer, Set<Character>> decimalMarksByColumn = new HashMap<>();
  private final Set<Character> groupMarks = new HashSet<>();

  Numerals(Sheet sheet) {
    this.sheet = sheet;
  }

  static boolean isNumber(String cell) {
    return PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches();
  }

  /** Whether the cell is a number, or what programs write in place of one. */
  static boolean isValue(String cell) {
    return isNumber(cell) || MISSING.matcher(cell).matches();
  }

  static boolean isCount(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(digit -> digit >= '0' && digit <= '9');
  }

  /** Checks that the cell is a number, and learns from it which marks the file uses. */
  void observe(Row row, int column) {
    String cell = row.cell(column);
    if (!isNumber(cell)) {
      String kind = isValue(cell) ? "a finite number" : "a number";
      String fault = cell.isEmpty() ? "empty" : quote(cell) + ", which is not " + kind;
      throw sheet.fault(
          row,
          "value "
              + (column + 1)
              + " is "
              + fault
              + (isValue(cell) || cell.isEmpty() ? "" : NOT_DATA));
    }
    if (sheet.separator == Separator.COMMA && LEADING_ZERO.matcher(cell).matches()) {
      throw sheet.fault(
          row,
          quote(cell)
              + " looks like the digits after a decimal comma; use decimal points, or semicolons"
              + " between values");
    }
    if (EITHER_WAY.matcher(cell).matches()) {
      return;
    }
    if (!PLAIN.matcher(cell).matches()) {
      groupMarks.add(groupMark(cell));
    }
    char mark = ownDecimalMark(cell);
    if (mark != NONE) {
      decimalMarks.add(mark);
      decimalMarksByColumn.computeIfAbsent(column, unused -> new HashSet<>()).add(mark);
    }
    if (sheet.separator == Separator.SPACES && decimalMarks.size() > 1) {
      throw sheet.fault(
          row,
          quote(cell)
              + " is ambiguous: beside decimal points, a comma may separate two values; use one"
              + " decimal mark and one separator throughout");
    }
  }

  double parse(Row row, int column) {
    String cell = row.cell(column);
    char decimal =
        EITHER_WAY.matcher(cell).matches() ? settledDecimalMark(row, column) : ownDecimalMark(cell);
    StringBuilder plain = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      char character = cell.charAt(i);
      if (character == decimal) {
        plain.append('.');
      } else if (".,' ".indexOf(character) < 0) {
        plain.append(Character.isLetter(character) ? 'e' : character);
      }
    }
    double value = Double.parseDouble(plain.toString());
    if (Double.isInfinite(value)) {
      throw sheet.fault(row, quote(cell) + " is too large a number");
    }
    return value;
  }

  private char settledDecimalMark(Row row, int column) {
    String cell = row.cell(column);
    char mark = lastMark(cell);
    Set<Character> used = decimalMarksByColumn.getOrDefault(column, decimalMarks);
    // Programs write points, but a file with semicolons may well come from a decimal-comma locale.
    boolean usualPoint = used.isEmpty() && mark == '.' && sheet.separator != Separator.SEMICOLON;
    if (usualPoint || used.equals(Set.of(mark))) {
      return mark;
    }
    if (groupMarks.contains(mark) && !used.contains(mark)) {
      return NONE;
    }
    throw sheet.fault(
        row,
        quote(cell)
            + " is ambiguous: it may mean "
            + cell.replace(',', '.')
            + " or "
            + cell.replaceAll("[.,]", "")
            + "; use decimal points, and commas between values");
  }

  /** The decimal mark that a number shows, or implies by grouping its digits with the other one. */
  private static char ownDecimalMark(String cell) {
    if (PLAIN.matcher(cell).matches()) {
      return lastMark(cell);
    }
    return switch (groupMark(cell)) {
      case '.' -> ',';
      case ',' -> '.';
      default -> lastMark(cell);
    };
  }

  private static char groupMark(String cell) {
    return cell.replaceAll("[-+\\d]", "").charAt(0);
  }

  private static char lastMark(String cell) {
    int index = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    return index < 0 ? NONE : cell.charAt(index);
  }
}

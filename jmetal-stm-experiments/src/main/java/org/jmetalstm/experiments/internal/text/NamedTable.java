package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows below a header whose names are known, in any form that a file of points may have. It
 * reads what {@code support.Csv} writes.
 */
public final class NamedTable {
  private static final Pattern LABEL = Pattern.compile("(?:#|%|//)[^\\s#%/]");

  private final Sheet sheet;
  private final Row header;
  private final List<Row> rows;

  /**
   * Reads the table. No row has more cells than the header.
   *
   * @param columns a regular expression for each name that the header must have
   */
  public NamedTable(Path file, List<String> columns, Consumer<String> warnings) {
    this(file, columns, String.join(", ", columns).replace("|", " or "), warnings);
  }

  /** The same for expressions that a message cannot show. */
  public NamedTable(Path file, List<String> columns, String shown, Consumer<String> warnings) {
    Predicate<Row> isHeader = row -> columns.stream().allMatch(column -> place(row, column) >= 0);
    sheet = Sheet.read(file, isHeader, LABEL, warnings);
    int first = sheet.indexOf(0, isHeader);
    if (first == sheet.rows.size()) {
      throw sheet.fault("no line is a header with the columns " + shown);
    }
    header = sheet.rows.get(first);
    rows = sheet.from(first + 1, header);
    if (rows.isEmpty()) {
      throw sheet.fault("the file holds nothing below its header");
    }
    for (Row row : rows) {
      if (row.width() > header.width()) {
        throw fault(
            row,
            "the row has "
                + row.width()
                + " values and the header "
                + header.width()
                + "; quote a name or number that holds the separator");
      }
    }
  }

  public Row header() {
    return header;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The first column whose name matches, whatever its case, spaces and underscores; or -1. */
  public int place(String column) {
    return place(header, column);
  }

  private static int place(Row row, String column) {
    Pattern pattern = Pattern.compile(column, Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, row.width())
        .filter(
            place ->
                pattern.matcher(row.cell(place)).matches()
                    || pattern.matcher(row.cell(place).replaceAll("[ _]", "")).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Refuses an empty cell. */
  public String text(Row row, int place) {
    if (row.cell(place).isEmpty()) {
      throw fault(row, "value " + (place + 1) + " is empty");
    }
    return row.cell(place);
  }

  /** A column's value in each row: a finite number, or NaN where the cell says so. */
  public double[] numbers(int place) {
    return numbers(place, row -> row.cell(place).equalsIgnoreCase("NaN"));
  }

  /** Also NaN where the cell is empty, or holds what programs write in place of a number. */
  public double[] numbersWithGaps(int place) {
    return numbers(
        place,
        row ->
            row.cell(place).isEmpty()
                || (Numerals.isValue(row.cell(place)) && !Numerals.isNumber(row.cell(place))));
  }

  private double[] numbers(int place, Predicate<Row> isNaN) {
    Numerals numerals = new Numerals(sheet);
    rows.stream().filter(isNaN.negate()).forEach(row -> numerals.observe(row, place));
    return rows.stream()
        .mapToDouble(row -> isNaN.test(row) ? Double.NaN : numerals.parse(row, place))
        .toArray();
  }

  /** An exception that names the file, the row's line and the cause. */
  public IllegalArgumentException fault(Row row, String cause) {
    return sheet.fault(row, cause);
  }
}

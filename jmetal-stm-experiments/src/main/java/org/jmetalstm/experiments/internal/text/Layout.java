package org.jmetalstm.experiments.internal.text;

import static org.jmetalstm.experiments.internal.text.BadFileException.quote;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where the table of a point file is.
 *
 * @param rows those below any titles, header and units
 * @param width the number of cells that each must have
 * @param columns the places of those that count: all but an empty margin and row numbers
 */
record Layout(Header header, List<Row> rows, int width, List<Integer> columns) {
  private static final int MOST_TITLES = 100;

  /** The table starts below a header that tells something, or else with what resembles a point. */
  static Layout of(Sheet sheet, PointFormat format) {
    List<Row> all = sheet.rows;
    for (int i = 0; i < Math.min(MOST_TITLES, all.size()) && !all.get(i).isPoint(); i++) {
      Row names = all.get(i);
      int first = sheet.indexOf(i + 1, row -> !areUnits(row));
      if (first < all.size()
          && (format.names().isEmpty()
              ? explains(names, all.get(first))
              : format.isHeader(names))) {
        return of(sheet, names, Header.of(names), sheet.from(first, names));
      }
    }
    int first = sheet.indexOf(0, Row::resemblesPoint);
    if (!format.names().isEmpty()) {
      throw sheet.fault(
          "no header above the points names the columns " + String.join(", ", format.names()));
    } else if (first == all.size()) {
      throw sheet.fault(
          "the file holds no points: rows of two or more numbers, with commas, semicolons, tabs or"
              + " spaces between them");
    }
    Row above = first == 0 ? new Row(0, "", List.of()) : all.get(first - 1);
    List<Row> rows = sheet.from(first, above);
    Row top = rows.get(0);
    // More than a title. R writes no name for its row numbers.
    boolean named =
        above.values() == 0 && above.width() >= Math.max(top.margin() + 2, top.width() - 1);
    if (!named && startsWithHeader(sheet, rows, first > 0, format)) {
      return of(sheet, top, Header.NONE, rows.subList(1, rows.size()));
    }
    boolean fits = top.fits(above.width()) && above.values() == 0;
    return of(sheet, above, fits ? Header.of(above) : Header.NONE, rows);
  }

  private static Layout of(Sheet sheet, Row above, Header header, List<Row> rows) {
    if (rows.isEmpty()) {
      throw sheet.fault("the file holds no points below its header");
    }
    int width = header.names().isEmpty() ? rows.get(0).width() : header.names().size();
    int empty = rows.stream().mapToInt(Row::margin).min().orElseThrow();
    int margin = header.names().isEmpty() ? empty : Math.min(empty, above.margin());
    boolean numbered =
        above.width() > margin + 2
            && Header.ROW_NUMBER.matcher(above.cell(margin)).matches()
            && all(rows, margin, cell -> Numerals.isCount(cell) || !Numerals.isValue(cell));
    int start = numbered ? margin + 1 : margin;
    if (header.names().isEmpty()) {
      // A line that names objectives is hardly a title.
      String misfit =
          "the header names %s columns, but the rows have %s values"
              .formatted(above.width(), width);
      if (Header.of(above).isSeries(range(start, above.width()))) {
        throw sheet.fault(above, misfit);
      } else if (Header.of(above).namesObjectives()) {
        sheet.warn(List.of(above), misfit + ", so it is skipped as a title");
      }
    }
    List<Integer> skipped = header.namesOthers() ? header.places(Header.ROW_NUMBER) : List.of();
    return new Layout(header, rows, width, Objectives.without(range(start, width), skipped));
  }

  /** Whether the names tell something, and suit the first row. "f1, f2 and f3" is prose. */
  private static boolean explains(Row names, Row first) {
    Header header = Header.of(names);
    List<String> cells =
        header.objectives().stream().map(first::cell).filter(cell -> !cell.isEmpty()).toList();
    return names.values() == 0
        && names.cells().stream().noneMatch(cell -> cell.endsWith(","))
        && first.values() > 0
        && first.fits(names.width())
        && (header.namesObjectives()
            || ((header.namesOthers() || namesRowNumbers(names))
                && cells.size() >= 2
                && cells.stream().allMatch(Numerals::isValue)));
  }

  private static boolean namesRowNumbers(Row row) {
    return row.cell(0).length() > 1 && Header.ROW_NUMBER.matcher(row.cell(0)).matches();
  }

  private static boolean areUnits(Row row) {
    return !row.resemblesPoint()
        && !namesRowNumbers(row)
        && row.cells().stream().noneMatch(Numerals::isNumber)
        && Header.of(row).places(Header.OBJECTIVE, Header.VARIABLE).isEmpty();
  }

  /** pandas names the columns 0, 1, 2 and so on, after an empty cell if it writes row numbers. */
  private static boolean startsWithHeader(
      Sheet sheet, List<Row> rows, boolean titled, PointFormat format) {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    List<Row> others = rest.stream().filter(row -> !row.text().equals(first.text())).toList();
    int margin = first.margin();
    List<Integer> places = range(margin, first.width());
    boolean counts =
        places.stream().allMatch(i -> first.cell(i).equals(Integer.toString(i - margin)));
    if (Boolean.FALSE.equals(format.header())) {
      return false;
    } else if (format.header() != null && (counts || !titled)) {
      if (others.size() < rest.size()) {
        sheet.warn(
            "later lines that equal the header are read as points; remove any that repeat it");
      }
      return true;
    } else if (!counts || rest.isEmpty()) {
      return false;
    } else if (margin > 0 && all(rest, margin - 1, Numerals::isCount)) {
      return true;
    }
    String shown = quote(first.text().strip());
    String advice =
        format.advice(
            "--header or --no-header",
            "'header: true' or false",
            "start the line with # if it numbers the columns, or write 0.0 if it is a point");
    // pandas writes a column either as integers or with a decimal point in every value.
    Predicate<String> whole = cell -> cell.matches("-?\\d++");
    // With two columns, (0, 1) is far more often the end of a front than a header.
    if (places.size() > 2
        && !titled
        && rest.stream().flatMap(row -> row.cells().stream()).noneMatch(Numerals::isCount)) {
      throw sheet.fault(first, shown + " is ambiguous: " + advice);
    } else if (places.stream()
        .allMatch(i -> all(others, i, whole) || all(others, i, whole.negate()))) {
      sheet.warn(
          "the first line, "
              + shown
              + ", is read as a point, but may number the columns; "
              + advice);
    }
    return false;
  }

  static boolean all(List<Row> rows, int place, Predicate<String> test) {
    return rows.stream().allMatch(row -> test.test(row.cell(place)));
  }

  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }
}

package org.jmetalstm.experiments.internal.text;

import static org.jmetalstm.experiments.internal.text.BadFileException.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the numbers of a point file are.
 *
 * @param header the last line above the rows, if there is one
 * @param rows the lines below any title and header, without repeats of the header
 * @param skippedColumns how many columns on the left are empty or hold row numbers
 */
record Layout(Separator separator, Optional<Line> header, List<Line> rows, int skippedColumns) {
  private static final Pattern LIKE_A_FRACTION = Pattern.compile("[+-]?\\d*+[.,]\\d");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  static final Pattern ROW_NUMBER_HEADER = Pattern.compile("(?i)|#|id|index|no\\.?|row|Unnamed: 0");

  static Layout of(Path file, List<Line> lines, PointFormat format, Consumer<String> warn) {
    for (int first = 0; first < lines.size(); first++) {
      Optional<Separator> separator = separatorOf(lines.get(first));
      if (separator.isPresent()) {
        Layout layout =
            of(file, separator.get(), lines.subList(0, first), lines.subList(first, lines.size()));
        return layout.namesItsColumns() ? layout : layout.withoutNumberedHeader(file, format, warn);
      }
    }
    if (lines.isEmpty()) {
      throw new BadFileException(file, "the file holds no points");
    }
    for (Line line : lines) {
      for (Separator separator : Separator.values()) {
        if (separator.split(line.text()).stream().anyMatch(Numerals::isNumber)) {
          refuseDamagedPoint(file, line, separator);
        }
      }
    }
    Line last = lines.get(lines.size() - 1);
    throw new BadFileException(
        file,
        last.number(),
        "neither "
            + quote(last.text().strip())
            + " nor any line above is a point: two or more numbers, and nothing else, with commas,"
            + " semicolons, tabs or spaces between them");
  }

  static boolean isPoint(Line line) {
    return separatorOf(line).isPresent();
  }

  List<String> cells(Line row) {
    List<String> cells = separator.split(row.text());
    return cells.subList(Math.min(skippedColumns, cells.size()), cells.size());
  }

  private static Layout of(Path file, Separator separator, List<Line> above, List<Line> below) {
    for (Line line : above) {
      refuseDamagedPoint(file, line, separator);
    }
    Optional<Line> header = above.stream().reduce((earlier, later) -> later);
    String headerText = header.map(Line::text).orElse("");
    List<Line> rows = below.stream().filter(line -> !line.text().equals(headerText)).toList();
    int empty =
        rows.stream()
            .mapToInt(row -> leadingEmptyCells(separator.split(row.text())))
            .min()
            .orElse(0);
    Layout layout = new Layout(separator, header, rows, empty);
    List<String> names = separator.split(headerText);
    boolean namesRowNumbers =
        names.size() > empty + 2 && ROW_NUMBER_HEADER.matcher(names.get(empty)).matches();
    if (namesRowNumbers && layout.startsWithWholeNumbers(rows)) {
      return new Layout(separator, header, rows, empty + 1);
    }
    return layout;
  }

  /** Whether the line above the rows is more than a title. R writes no name for its row numbers. */
  private boolean namesItsColumns() {
    int width = cells(rows.get(0)).size();
    return header.filter(line -> cells(line).size() >= Math.max(2, width - 1)).isPresent();
  }

  /** pandas names the columns 0, 1, 2 and so on, after an empty cell if it writes row numbers. */
  private Layout withoutNumberedHeader(Path file, PointFormat format, Consumer<String> warn) {
    if (Boolean.FALSE.equals(format.header())) {
      return this;
    }
    Line first = rows.get(0);
    List<String> names = cells(first);
    List<Line> rest = rows.subList(1, rows.size());
    if (names.get(0).isEmpty()
        && countsFromZero(names.subList(1, names.size()))
        && startsWithWholeNumbers(rest)) {
      return new Layout(separator, Optional.empty(), rest, skippedColumns + 1);
    }
    if (format.header() != null && (header.isEmpty() || countsFromZero(names))) {
      if (rest.isEmpty()) {
        throw new BadFileException(file, "the file holds no points below its header");
      }
      if (rest.stream().anyMatch(row -> row.text().equals(first.text()))) {
        warn.accept(
            "later lines that equal the header are read as points; remove them if they repeat it");
      }
      return new Layout(separator, header, rest, skippedColumns);
    }
    if (!countsFromZero(names) || rest.isEmpty()) {
      return this;
    }
    String advice =
        format.advice(
            "--header or --no-header",
            "'header: true' or false",
            "start the line with # if it numbers the columns, or write 0.0 if it is a point");
    // With two columns, (0, 1) is far more often the end of a front than a header.
    if (names.size() > 2
        && header.isEmpty()
        && rest.stream().flatMap(row -> cells(row).stream()).noneMatch(DIGITS.asMatchPredicate())) {
      throw new BadFileException(
          file, first.number(), quote(first.text().strip()) + " is ambiguous: " + advice);
    }
    // pandas writes a column either as integers or with a decimal point in every value.
    if (IntStream.range(0, names.size())
        .noneMatch(column -> mixesWholeAndDecimal(column, rest, first))) {
      warn.accept(
          "the first line, "
              + quote(first.text().strip())
              + ", is read as a point, but may number the columns; "
              + advice);
    }
    return this;
  }

  private boolean mixesWholeAndDecimal(int column, List<Line> lines, Line doubted) {
    return lines.stream()
            .filter(line -> !line.text().equals(doubted.text()))
            .map(this::cells)
            .filter(cells -> column < cells.size())
            .map(cells -> cells.get(column).matches("-?\\d++"))
            .distinct()
            .count()
        > 1;
  }

  private boolean startsWithWholeNumbers(List<Line> lines) {
    return !lines.isEmpty()
        && lines.stream()
            .map(this::cells)
            .allMatch(cells -> !cells.isEmpty() && DIGITS.matcher(cells.get(0)).matches());
  }

  private static boolean countsFromZero(List<String> cells) {
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
  }

  /** The first separator that makes a point of the line, if any does. */
  private static Optional<Separator> separatorOf(Line line) {
    for (Separator separator : Separator.values()) {
      List<String> cells = filled(separator.split(line.text()));
      boolean absent = separator == Separator.TAB && line.text().strip().indexOf('\t') < 0;
      if (!absent && cells.size() >= 2 && cells.stream().allMatch(Layout::isValue)) {
        return Optional.of(separator);
      }
    }
    return Optional.empty();
  }

  /** Skipping a mistyped first point as a title would silently change the result. */
  private static void refuseDamagedPoint(Path file, Line line, Separator separator) {
    List<String> cells = separator.split(line.text());
    if (!resemblesPoint(filled(cells))) {
      return;
    }
    int column = (int) cells.stream().takeWhile(Numerals::isNumber).count();
    String fault =
        column < cells.size()
            ? Numerals.fault(cells.get(column), column + 1)
            : "a point needs at least two values";
    throw new BadFileException(
        file, line.number(), fault + "; if the line is a title, start it with #");
  }

  static boolean resemblesPoint(List<String> cells) {
    List<String> values =
        cells.stream()
            .filter(cell -> isValue(cell) || LIKE_A_FRACTION.matcher(cell).lookingAt())
            .toList();
    if (values.isEmpty()) {
      return false;
    }
    // A title such as "Run 3" or "3 objectives" has a word, and whole numbers only.
    boolean counts =
        values.stream().allMatch(DIGITS.asMatchPredicate())
            && 2 * values.size() <= cells.size()
            && cells.stream().anyMatch(cell -> WORD.matcher(cell).lookingAt());
    return !counts && (2 * values.size() >= cells.size() || values.get(0).equals(cells.get(0)));
  }

  static boolean isValue(String cell) {
    return Numerals.isNumber(cell) || Numerals.isMissing(cell);
  }

  static List<String> filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static int leadingEmptyCells(List<String> cells) {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }
}

package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads fronts and weight vectors: one point per line, as programs and spreadsheets save them.
 *
 * <p>Values are separated by commas, semicolons, bars, tabs or spaces, and have decimal points or
 * decimal commas. Titles, a header and comments are skipped. What could be read in two ways is
 * refused or warned of.
 */
public final class PointFile {
  static final String ALL_FEASIBLE =
      "every point counts as feasible; remove the others from the file";

  private final Path file;
  private final PointFormat format;
  private final int expected;
  private final Consumer<String> warn;
  private final List<Line> comments = new ArrayList<>();
  private final List<Line> lines;

  private PointFile(Path file, PointFormat format, int expected, Consumer<String> warnings) {
    this.file = file;
    this.format = format;
    this.expected = expected;
    this.warn = cause -> warnings.accept(file.toAbsolutePath() + ": " + cause);
    this.lines = Line.readAll(file, comments::add);
  }

  /** Reads a reference front or weights. */
  public static double[][] read(Path file, int expected, Consumer<String> warnings) {
    return read(file, PointFormat.oneSet(Maximised.NONE), expected, warnings).get(0);
  }

  /**
   * Returns one set of points, or with {@link PointFormat.Sets#RUNS} one for each run. All points
   * have the same number of finite values, and fewer than two are warned of. Only a run of a file
   * that declares its sets can be empty.
   *
   * @param expected the number of objectives, which settles doubts about the columns; 0 if unknown
   * @throws BadFileException with the file, the line and the cause
   */
  public static List<double[][]> read(
      Path file, PointFormat format, int expected, Consumer<String> warnings) {
    return new PointFile(file, format, expected, warnings).sets();
  }

  private List<double[][]> sets() {
    Optional<MoeaFrameworkFile> declared = MoeaFrameworkFile.of(comments, lines);
    Columns columns =
        declared
            .filter(
                result ->
                    format.columns().isEmpty()
                        && (expected == 0 || expected == result.objectives())
                        && result.fits(lines))
            .map(result -> result.columns(file, lines, format, warn))
            .orElseGet(this::columns);
    if (declared.isPresent()
        && format.columns().isEmpty()
        && columns.objectives().size() != declared.get().objectives()) {
      warn.accept(
          "it declares "
              + declared.get().objectives()
              + " objectives, but "
              + allAreScored(columns));
    }
    Numerals numerals = observe(columns);
    List<Line> rows = columns.layout().rows();
    List<List<Line>> sets =
        declared.map(result -> result.sets(rows)).orElseGet(() -> split(columns));
    if (format.sets() == null && sets.size() > 1) {
      warn.accept(
          "its "
              + sets.size()
              + " sets of points are merged into one run; "
              + format.advice("--sets runs, last or union", "'sets: runs', last or union", ""));
    }
    List<List<Line>> wanted =
        switch (Objects.requireNonNullElse(format.sets(), PointFormat.Sets.UNION)) {
          case RUNS -> sets;
          case UNION -> List.of(rows);
          case LAST -> sets.subList(sets.size() - 1, sets.size());
        };
    return wanted.stream()
        .map(set -> set.stream().map(row -> point(row, columns, numerals)).toArray(double[][]::new))
        .toList();
  }

  private Columns columns() {
    List<String> asked = format.columns();
    boolean byPlace = asked.stream().allMatch(column -> column.matches("(?i)\\d{1,9}|first|last"));
    if (!byPlace) {
      NamedColumns header = NamedColumns.having(file, lines, asked);
      return header.select(file, checked(asked.stream().map(header::place).toList()), warn);
    }
    Optional<NamedColumns> header = NamedColumns.find(lines);
    if (header.isPresent() && !asked.isEmpty()) {
      List<Integer> counted = header.get().withoutRowNumbers();
      return header
          .get()
          .select(
              file,
              checked(places(asked, counted.size())).stream().map(counted::get).toList(),
              warn);
    }
    // A column of numbers may be an objective, whatever its name.
    Optional<String> mixture =
        header.filter(NamedColumns::startsWithPoint).flatMap(found -> found.mixture(List.of()));
    if (header.isPresent()
        && mixture.isEmpty()
        && (expected == 0
            ? header.get().isCertain()
            : expected == header.get().objectives().size())) {
      return header.get().select(file, header.get().objectives(), warn);
    }
    Layout layout = Layout.of(file, lines, format, warn);
    int width = layout.cells(layout.rows().get(0)).size();
    if (width < 2) {
      String cause =
          "the first column is skipped as row numbers, which leaves fewer than two values for a"
              + " point; remove the header if that column is an objective";
      if (expected >= 2) {
        throw new BadFileException(file, cause);
      }
      warn.accept(cause);
    }
    if (!asked.isEmpty()) {
      return new Columns(layout, checked(places(asked, width)), -1, width);
    }
    Columns all = new Columns(layout, IntStream.range(0, width).boxed().toList(), -1, width);
    if (mixture.isPresent()) {
      warn.accept(
          mixture.get()
              + ", but is scored as an objective; give each a file of its own without that column,"
              + " or rename the column if it is one");
    } else if (header.filter(NamedColumns::namesAnOther).isPresent()
        && (expected == 0 || width == expected)) {
      warn.accept("the header has " + header.get().describeOthers() + ", but " + allAreScored(all));
    }
    return new Columns(
        layout, IntStream.of(ColumnOrder.of(file, layout, width)).boxed().toList(), -1, width);
  }

  private String allAreScored(Columns columns) {
    return "all "
        + columns.objectives().size()
        + " columns are scored as objectives; "
        + format.advice("--columns", "'columns'", "remove the others");
  }

  private List<Integer> places(List<String> asked, int width) {
    if (asked.stream().allMatch(column -> Character.isDigit(column.charAt(0)))) {
      List<Integer> places = asked.stream().map(number -> Integer.parseInt(number) - 1).toList();
      if (places.stream().anyMatch(place -> place < 0 || place >= width)) {
        throw new BadFileException(
            file,
            "the columns are numbered from 1 to " + width + ", not " + String.join(", ", asked));
      }
      return places;
    }
    if (asked.size() > 1 || expected == 0 || expected > width) {
      throw new BadFileException(
          file,
          "'first' or 'last' must stand alone, and needs a known number of objectives, at most the "
              + width
              + " columns");
    }
    int start = asked.get(0).equalsIgnoreCase("first") ? 0 : width - expected;
    return IntStream.range(start, start + expected).boxed().toList();
  }

  private List<Integer> checked(List<Integer> places) {
    if (places.size() < 2 || Set.copyOf(places).size() < places.size()) {
      throw new BadFileException(
          file,
          "the objectives must be two or more different columns, not "
              + String.join(", ", format.columns()));
    }
    return places;
  }

  /** Checks every row, and learns how the file writes its numbers. */
  private Numerals observe(Columns columns) {
    Layout layout = columns.layout();
    Numerals numerals = new Numerals(file, layout.separator());
    Line first = layout.rows().get(0);
    for (Line row : layout.rows()) {
      List<String> cells = layout.cells(row);
      columns.objectives().stream()
          .filter(place -> place < cells.size())
          .forEach(place -> numerals.observe(cells.get(place), row.number(), place + 1));
      if (cells.size() != columns.width()) {
        String model =
            layout.cells(first).size() == columns.width()
                ? "in line " + first.number()
                : "the header says";
        throw new BadFileException(
            file,
            row.number(),
            "expected " + columns.width() + " values as " + model + ", but found " + cells.size());
      }
    }
    return numerals;
  }

  /** By the column of runs, or else wherever a blank line, comment or header parts two rows. */
  private static List<List<Line>> split(Columns columns) {
    Map<Object, List<Line>> sets = new LinkedHashMap<>();
    List<Line> rows = columns.layout().rows();
    for (int i = 0; i < rows.size(); i++) {
      Line row = rows.get(i);
      Object key =
          columns.runColumn() < 0
              ? Integer.valueOf(row.number() - i)
              : columns.layout().cells(row).get(columns.runColumn());
      sets.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return List.copyOf(sets.values());
  }

  private static double[] point(Line row, Columns columns, Numerals numerals) {
    List<String> cells = columns.layout().cells(row);
    return columns.objectives().stream()
        .mapToDouble(place -> numerals.parse(cells.get(place), row.number(), place + 1))
        .toArray();
  }
}

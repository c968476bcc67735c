package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Reads fronts and weight vectors: one point per line, as programs and spreadsheets save them.
 *
 * <p>The file is split into cells ({@link Sheet}), its table is found ({@link Layout}), and then
 * the columns are chosen ({@link Objectives}). What could be read in two ways is refused or warned
 * of.
 */
public final class PointFile {
  /** Before anything but a number, the mark more often puts a point aside. */
  private static final Pattern LABEL = Pattern.compile("#\\d");

  private static final Pattern SUMMARY = Pattern.compile("(?i)(totals?|sum|mean|average):?");

  private PointFile() {}

  /** Reads a reference front or weights. */
  public static double[][] read(Path file, int expected, Consumer<String> warnings) {
    return read(file, PointFormat.oneSet(Maximised.NONE), expected, warnings).get(0);
  }

  /**
   * Returns one set of points, or with {@link PointFormat.Sets#RUNS} one for each run, which may be
   * empty. All points have the same number of finite values, and fewer than two are warned of.
   *
   * @param expected the number of objectives, which settles doubts about the columns; 0 if unknown
   * @throws BadFileException with the file, the line and the cause
   */
  public static List<double[][]> read(
      Path file, PointFormat format, int expected, Consumer<String> warnings) {
    Sheet sheet = Sheet.read(file, format::isHeader, LABEL, warnings);
    Optional<MoeaFrameworkFile> framework = MoeaFrameworkFile.of(sheet);
    int declared =
        framework
            .filter(found -> format.columns().isEmpty())
            .map(MoeaFrameworkFile::objectives)
            .orElse(0);
    Optional<Layout> given =
        framework
            .filter(found -> declared > 0 && (expected == 0 || expected == declared))
            .flatMap(found -> found.layout(format));
    Layout layout = given.orElseGet(() -> Layout.of(sheet, format));
    List<Integer> objectives =
        given.isPresent()
            ? layout.columns()
            : new Objectives(sheet, layout, format, expected).choose();
    if (declared > 0 && objectives.size() != declared) {
      sheet.warn(
          "it declares " + declared + " objectives, but " + format.allAreScored(objectives.size()));
    }
    List<List<Row>> sets =
        framework.map(found -> found.sets(layout.rows())).orElseGet(() -> sets(layout, objectives));
    Function<List<Row>, double[][]> points = check(sheet, layout, objectives);
    if (format.sets() == null && sets.size() > 1) {
      sheet.warn(
          "its "
              + sets.size()
              + " sets of points are merged into one run; "
              + format.advice("--sets runs, last or union", "'sets: runs', last or union", ""));
    }
    List<List<Row>> wanted =
        switch (Objects.requireNonNullElse(format.sets(), PointFormat.Sets.UNION)) {
          case RUNS -> sets;
          case UNION -> List.of(layout.rows());
          case LAST -> sets.subList(sets.size() - 1, sets.size());
        };
    return wanted.stream().map(points).toList();
  }

  /** Checks every row, and returns what gives the points of some. */
  private static Function<List<Row>, double[][]> check(
      Sheet sheet, Layout layout, List<Integer> objectives) {
    // Optuna, for one, lists the trials that were pruned or failed.
    Predicate<Row> unscored =
        row ->
            row.fits(layout.width())
                && objectives.stream().allMatch(place -> row.cell(place).isEmpty());
    List<Row> scored = layout.rows().stream().filter(unscored.negate()).toList();
    if (scored.isEmpty()) {
      throw sheet.fault("the objectives are empty in every row");
    }
    Numerals numerals = new Numerals(sheet);
    for (Row row : scored) {
      objectives.stream()
          .filter(i -> i < row.cells().size())
          .forEach(i -> numerals.observe(row, i));
      if (!row.fits(layout.width())) {
        String model =
            scored.get(0).fits(layout.width())
                ? "in line " + scored.get(0).line()
                : "the header says";
        throw sheet.fault(
            row,
            "expected " + layout.width() + " values as " + model + ", but found " + row.width());
      }
    }
    sheet.warn(
        layout.rows().stream().filter(unscored).toList(),
        "left out, since the objectives are empty");
    sheet.warn(
        scored.stream().filter(row -> SUMMARY.matcher(row.cell(row.margin())).matches()).toList(),
        "read as a point, but may sum up the others; remove it if it does");
    Function<Row, double[]> point =
        row -> objectives.stream().mapToDouble(i -> numerals.parse(row, i)).toArray();
    return set -> set.stream().filter(unscored.negate()).map(point).toArray(double[][]::new);
  }

  /** By the column of runs, or else wherever a blank line, comment or header parts two rows. */
  private static List<List<Row>> sets(Layout layout, List<Integer> objectives) {
    List<Integer> run = Objectives.without(layout.header().places(Header.RUN), objectives);
    Map<String, List<Row>> sets = new LinkedHashMap<>();
    int start = 0;
    int next = 0;
    for (Row row : layout.rows()) {
      start = row.line() == next ? start : row.line();
      next = row.nextLine();
      String key = run.isEmpty() ? Integer.toString(start) : row.cell(run.get(0));
      sets.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return List.copyOf(sets.values());
  }
}

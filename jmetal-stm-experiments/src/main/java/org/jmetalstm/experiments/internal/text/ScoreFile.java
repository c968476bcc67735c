package org.jmetalstm.experiments.internal.text;

import static org.jmetalstm.experiments.internal.text.BadFileException.quote;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads indicator values, one a row, in the layouts of jMetal's {@code QualityIndicatorSummary.csv}
 * and of SAES. The columns are found by their names, and others are skipped.
 */
public final class ScoreFile {
  private static final List<String> SCORE_COLUMNS =
      List.of(
          "Algorithm",
          "Problem|Instance",
          "IndicatorName|MetricName",
          "ExecutionId|Run",
          "IndicatorValue|MetricValue");
  private static final List<String> METRIC_COLUMNS =
      List.of("MetricName|IndicatorName", "Maximize|Maximise");

  /**
   * One value.
   *
   * @param value NaN stands for a run without a feasible point
   */
  public record Row(String algorithm, String problem, String indicator, int run, double value) {}

  /** The wanted cells of a line, none of them empty. */
  private record Cells(int line, List<String> texts) {}

  private final Path file;
  private final Separator separator;
  private final List<Integer> places;
  private final List<Cells> rows;

  private ScoreFile(
      Path file, Separator separator, List<Integer> places, Line header, List<Line> below) {
    this.file = file;
    this.separator = separator;
    this.places = places;
    int width = separator.split(header.text()).size();
    this.rows =
        below.stream()
            .filter(line -> !line.text().equals(header.text()))
            .map(line -> cells(line, width))
            .toList();
    if (rows.isEmpty()) {
      throw new BadFileException(file, "the file holds nothing below its header");
    }
  }

  /** Each run once, in the order of the file. */
  public static List<Row> read(Path file, Consumer<String> warnings) {
    ScoreFile table = open(file, SCORE_COLUMNS);
    Numerals numerals = new Numerals(file, table.separator);
    int column = table.places.get(4) + 1;
    table.rows.stream()
        .filter(cells -> !isNaN(cells))
        .forEach(cells -> numerals.observe(cells.texts().get(4), cells.line(), column));
    Map<List<Object>, Row> runs = new LinkedHashMap<>();
    for (Cells cells : table.rows) {
      List<String> texts = cells.texts();
      if (!texts.get(3).matches("\\d{1,9}(?:[.,]0++)?")) {
        throw new BadFileException(
            file,
            cells.line(),
            "the run is " + quote(texts.get(3)) + ", which is not a whole number from 0");
      }
      Row row =
          new Row(
              texts.get(0),
              texts.get(1),
              texts.get(2),
              Integer.parseInt(texts.get(3).replaceAll("[.,].*", "")),
              isNaN(cells) ? Double.NaN : numerals.parse(texts.get(4), cells.line(), column));
      Row earlier =
          runs.putIfAbsent(
              List.of(row.algorithm(), row.problem(), row.indicator(), row.run()), row);
      if (earlier != null && !earlier.equals(row)) {
        throw new BadFileException(
            file,
            cells.line(),
            "run "
                + row.run()
                + " of "
                + quote(row.algorithm())
                + " on "
                + quote(row.problem())
                + " has a second value of "
                + quote(row.indicator())
                + "; give every run its own number");
      }
    }
    if (runs.size() < table.rows.size()) {
      warnings.accept(
          file.toAbsolutePath()
              + ": "
              + (table.rows.size() - runs.size())
              + " of the rows repeat earlier ones, and count once; remove them");
    }
    if (table.rows.stream().anyMatch(ScoreFile::isNaN)) {
      warnings.accept(
          file.toAbsolutePath()
              + ": NaN counts as a run without a feasible point, and so as the worst; remove the"
              + " rows of runs that are merely missing");
    }
    return List.copyOf(runs.values());
  }

  /** SAES's file of metrics: for each name, whether more is better. */
  public static Map<String, Boolean> readDirections(Path file) {
    Map<String, Boolean> directions = new LinkedHashMap<>();
    for (Cells cells : open(file, METRIC_COLUMNS).rows) {
      String flag = cells.texts().get(1);
      if (!flag.matches("(?i)true|false")) {
        throw new BadFileException(file, cells.line(), quote(flag) + " is neither True nor False");
      }
      if (directions.put(cells.texts().get(0), Boolean.valueOf(flag)) != null) {
        throw new BadFileException(
            file, cells.line(), quote(cells.texts().get(0)) + " is listed twice");
      }
    }
    return directions;
  }

  private static ScoreFile open(Path file, List<String> columns) {
    List<Line> lines = Line.readAll(file, comment -> {});
    for (int i = 0; i < lines.size(); i++) {
      for (Separator separator : Separator.values()) {
        List<String> names =
            separator.split(lines.get(i).text()).stream()
                .map(name -> name.replaceAll("[ _]", ""))
                .toList();
        List<Integer> places =
            columns.stream()
                .flatMap(
                    column ->
                        IntStream.range(0, names.size())
                            .filter(place -> names.get(place).matches("(?i)" + column))
                            .limit(1)
                            .boxed())
                .toList();
        if (places.size() == columns.size()) {
          return new ScoreFile(
              file, separator, places, lines.get(i), lines.subList(i + 1, lines.size()));
        }
      }
    }
    throw new BadFileException(
        file,
        "no line is a header with the columns " + String.join(", ", columns).replace("|", " or "));
  }

  private Cells cells(Line line, int width) {
    List<String> cells = separator.split(line.text());
    if (cells.size() > width) {
      throw new BadFileException(
          file,
          line.number(),
          "the row has "
              + cells.size()
              + " values and the header "
              + width
              + "; quote a name or number that holds the separator");
    }
    for (int place : places) {
      if (place >= cells.size() || cells.get(place).isEmpty()) {
        throw new BadFileException(file, line.number(), Numerals.fault("", place + 1));
      }
    }
    return new Cells(
        line.number(),
        places.stream().map(place -> cells.get(place).replace("\"\"", "\"")).toList());
  }

  private static boolean isNaN(Cells cells) {
    return cells.texts().get(4).equalsIgnoreCase("NaN");
  }
}

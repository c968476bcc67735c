package org.jmetalstm.experiments.internal.text;

import static org.jmetalstm.experiments.internal.text.BadFileException.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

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

  private ScoreFile() {}

  /** Each run once, in the order of the file. */
  public static List<Row> read(Path file, Consumer<String> warnings) {
    NamedTable table = new NamedTable(file, SCORE_COLUMNS, warnings);
    List<Integer> places = SCORE_COLUMNS.stream().map(table::place).toList();
    double[] values = table.numbers(places.get(4));
    Map<List<Object>, Row> runs = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      var line = table.rows().get(i);
      List<String> texts = places.stream().map(place -> table.text(line, place)).toList();
      if (!texts.get(3).matches("\\d{1,9}(?:[.,]0++)?")) {
        throw table.fault(
            line,
            "the run is "
                + quote(texts.get(3))
                + ", which is not a whole number from 0 to 999999999");
      }
      int run = Integer.parseInt(texts.get(3).replaceAll("[.,].*", ""));
      Row row = new Row(texts.get(0), texts.get(1), texts.get(2), run, values[i]);
      Row earlier = runs.putIfAbsent(List.of(texts.subList(0, 3), run), row);
      if (earlier != null && !earlier.equals(row)) {
        throw table.fault(
            line,
            "run %s of %s on %s has a second value of %s; give every run its own number"
                .formatted(
                    run, quote(row.algorithm()), quote(row.problem()), quote(row.indicator())));
      }
    }
    if (runs.size() < values.length) {
      warnings.accept(
          file.toAbsolutePath()
              + ": "
              + (values.length - runs.size())
              + " of the rows repeat earlier ones, and count once; remove them");
    }
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      warnings.accept(
          file.toAbsolutePath()
              + ": NaN counts as a run without a feasible point, and so as the worst; remove the"
              + " rows of runs that are merely missing");
    }
    return List.copyOf(runs.values());
  }

  /** SAES's file of metrics: for each name, whether more is better. */
  public static Map<String, Boolean> readDirections(Path file) {
    // A row that is skipped leaves a direction unknown, which is refused.
    NamedTable table = new NamedTable(file, METRIC_COLUMNS, warning -> {});
    Map<String, Boolean> directions = new LinkedHashMap<>();
    for (var line : table.rows()) {
      String name = table.text(line, table.place(METRIC_COLUMNS.get(0)));
      String flag = table.text(line, table.place(METRIC_COLUMNS.get(1)));
      if (!flag.matches("(?i)true|false")) {
        throw table.fault(line, quote(flag) + " is neither True nor False");
      }
      if (directions.put(name, Boolean.valueOf(flag)) != null) {
        throw table.fault(line, quote(name) + " is listed twice");
      }
    }
    return directions;
  }
}

package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.text.ScoreFile;

/** The scores that another tool computed, and the columns, rows and indicators that they imply. */
public final class GivenScores {
  private static final int MAX_INDICATORS = 100;

  private final String fileName;
  private final List<Column> columns;
  private final List<Instance> instances;
  private final List<Indicator> indicators;
  private final Map<List<String>, SortedMap<Integer, Double>> values = new HashMap<>();

  /** Takes a path, or a mapping that also says which way the indicators point. */
  GivenScores(YamlValue value, Inputs inputs) {
    YamlFields fields =
        value.isMapping()
            ? value.fields("file", "maximise", "minimise", "metrics")
            : new YamlFields(value, Map.of("file", value));
    YamlValue file = fields.required("file");
    List<ScoreFile.Row> rows = inputs.table("scores", file, ScoreFile::read);
    fileName = file.text().replaceAll(".*[/\\\\]", "");
    for (ScoreFile.Row row : rows) {
      values
          .computeIfAbsent(
              List.of(row.algorithm(), row.problem(), row.indicator()), key -> new TreeMap<>())
          .put(row.run(), row.value());
    }
    columns =
        named(
            rows,
            ScoreFile.Row::algorithm,
            ColumnReader.MAX_COLUMNS,
            file,
            (name, text) ->
                new Column(
                    name,
                    text,
                    new Column.Scored(),
                    text,
                    Map.of(),
                    Map.of(),
                    null,
                    false,
                    file.place()));
    instances =
        named(
            rows,
            ScoreFile.Row::problem,
            InstanceReader.MAX_INSTANCES,
            file,
            (name, text) -> instance(name, text, file.place()));
    Map<String, Boolean> directions =
        directions(fields, inputs, rows.stream().map(ScoreFile.Row::indicator).distinct().toList());
    indicators =
        named(
            rows,
            ScoreFile.Row::indicator,
            MAX_INDICATORS,
            file,
            (name, text) -> Indicator.given(name, text, isMaximised(text, directions, file)));
  }

  public String fileName() {
    return fileName;
  }

  List<Column> columns() {
    return columns;
  }

  List<Instance> instances() {
    return instances;
  }

  List<Indicator> indicators() {
    return indicators;
  }

  /** The most that any cell has. */
  int runs() {
    return values.values().stream().mapToInt(Map::size).max().orElseThrow();
  }

  /** By run number; empty if the file has none. */
  public SortedMap<Integer, Double> values(Column column, Instance instance, Indicator indicator) {
    return Collections.unmodifiableSortedMap(
        values.getOrDefault(
            List.of(column.label(), instance.label(), indicator.label()),
            Collections.emptySortedMap()));
  }

  /** Its size is not known, and so is 0. */
  private static Instance instance(String tag, String text, String place) {
    return new Instance(
        tag,
        text,
        new ProblemSpec(text, null, null, null, List.of(), null, true),
        0,
        0,
        "",
        List.of(),
        null,
        null,
        null,
        false,
        new ScoringSpec(null, null, null),
        null,
        place);
  }

  /**
   * One item for each text in a column of the file, made from a name fit for a path, and the text.
   */
  private static <T> List<T> named(
      List<ScoreFile.Row> rows,
      Function<ScoreFile.Row, String> column,
      int limit,
      YamlValue file,
      BiFunction<String, String, T> make) {
    List<String> texts = rows.stream().map(column).distinct().toList();
    if (texts.size() > limit) {
      throw file.error(
          "a column of the file has more than " + limit + " names, such as " + texts.get(limit));
    }
    Map<String, String> spellings = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<T> items = new ArrayList<>();
    for (String text : texts) {
      String other = spellings.put(Names.lowerCase(text), text);
      if (other != null) {
        throw file.error(
            "the file has both '"
                + other
                + "' and '"
                + text
                + "'; spell them alike, or make them differ in more than case");
      }
      String name = Names.safeName(text);
      for (int number = 2; !taken.add(Names.lowerCase(name)); number++) {
        name = Names.safeName(number + "-" + text);
      }
      items.add(make.apply(name, text));
    }
    return List.copyOf(items);
  }

  /** The study's own lists override the file of metrics. */
  private static Map<String, Boolean> directions(
      YamlFields fields, Inputs inputs, List<String> known) {
    Map<String, Boolean> directions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String key : List.of("maximise", "minimise")) {
      for (YamlValue name : fields.items(key)) {
        if (known.stream().noneMatch(name::is)) {
          throw name.error(Names.unknown("indicator", name.text(), known));
        }
        if (directions.put(name.text(), key.equals("maximise")) != null) {
          throw name.error("the direction of " + name.text() + " is given twice");
        }
      }
    }
    fields
        .optional("metrics")
        .ifPresent(
            file ->
                inputs
                    .table("metrics", file, (path, warnings) -> ScoreFile.readDirections(path))
                    .forEach(directions::putIfAbsent));
    return directions;
  }

  private static boolean isMaximised(
      String indicator, Map<String, Boolean> directions, YamlValue file) {
    return Optional.ofNullable(directions.get(indicator))
        .or(() -> Indicator.isMaximised(indicator))
        .orElseThrow(
            () ->
                file.error(
                    "it is not known whether more or less of '"
                        + indicator
                        + "' is better; say so with 'maximise' or 'minimise', or give SAES's file"
                        + " as 'metrics'"));
  }
}

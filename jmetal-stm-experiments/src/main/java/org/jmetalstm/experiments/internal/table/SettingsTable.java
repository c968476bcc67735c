package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;
import org.jmetalstm.experiments.internal.text.Maximised;

/** The one table of a study that says how its runs were made and scored. */
public final class SettingsTable {
  /** How notes refer to it. A writer may put a number or a link in place of these words. */
  public static final String MENTION = "the settings table";

  private static final int MOST_ROWS_IN_BLOCK = 12;

  private final Results results;
  private final StudySpec study;
  private final List<Cell> cells;
  private final List<Instance> instances;
  private final CellPhrases phrases;
  private final List<List<Row>> body = new ArrayList<>();
  private final List<List<String>> data =
      new ArrayList<>(List.of(List.of("setting", "for", "value")));

  /** A value, and a phrase for the cells that have it. */
  private record Line(String scope, String value) {}

  SettingsTable(Results results) {
    this.results = results;
    study = results.plan().study();
    Map<String, Cell> byKey = new HashMap<>();
    results.samples().forEach(sample -> byKey.put(sample.cell().key(), sample.cell()));
    instances = results.instances();
    cells =
        study.columns().stream()
            .flatMap(
                column ->
                    instances.stream()
                        .flatMap(row -> Stream.ofNullable(byKey.get(Cell.key(column, row)))))
            .toList();
    phrases = new CellPhrases(cells);
  }

  /** It names the table's files, and gives way if the study has a table of that id. */
  public static String id(StudySpec study) {
    return Stream.iterate("settings", id -> id + "-of-study")
        .filter(id -> study.tables().stream().noneMatch(table -> table.id().equalsIgnoreCase(id)))
        .findFirst()
        .orElseThrow();
  }

  Table build() {
    addProblems();
    addScoring();
    addAlgorithms();
    Row header = Row.of(Stream.of("Setting", "For", "Value").map(Entry::of));
    return new Table(
        id(study),
        "Settings of the experiments",
        List.of(),
        List.of(),
        Table.Form.PROSE,
        1,
        List.of(header),
        body,
        List.of(),
        data);
  }

  private void addProblems() {
    add("Objectives, m", objectives());
    add("Variables", byRow(row -> row.problem().external() ? "" : "" + row.variables()));
    add("Population", counts(cell -> results.effort(cell).population()));
    add("Evaluations", counts(cell -> results.effort(cell).evaluations()));
    add("Runs", counts(cell -> samples(cell).mapToInt(Sample::runs).max().orElseThrow()));
  }

  private Stream<Sample> samples(Cell cell) {
    return cell.indicators().stream()
        .flatMap(by -> results.sample(cell.column(), cell.instance(), by).stream());
  }

  private void addScoring() {
    ScoringTerms terms = new ScoringTerms(results);
    add(
        "Maximised objectives",
        byRow(row -> row.scoring().maximised().equals(Maximised.NONE) ? "" : "negated"));
    add("Normalising range", byRow(terms::range));
    for (Indicator indicator : results.indicators()) {
      Set<String> scored =
          results.samples().stream()
              .filter(sample -> sample.indicator().equals(indicator))
              .map(sample -> sample.cell().instance().tag())
              .collect(Collectors.toSet());
      add(
          indicator.label(),
          byRow(row -> scored.contains(row.tag()) ? terms.definition(indicator, row) : ""));
    }
  }

  private void addAlgorithms() {
    String sources =
        cells.stream()
            .map(
                cell ->
                    cell.column().label()
                        + ": "
                        + (cell.column().isImported()
                            ? "files of another tool"
                            : cell.settings().algorithm()))
            .distinct()
            .collect(Collectors.joining("; "));
    add("Algorithms", List.of(new Line(CellPhrases.ALL, sources)));
    add("Parameters", byCell(this::parameters));
    add("Quirks", byCell(cell -> OriginNotes.quirks(study, cell).values().stream()));
    add(
        "Problem forms",
        byCell(
            cell ->
                OriginNotes.form(cell)
                    .map(form -> form + " for " + cell.instance().name())
                    .stream()));
    add(
        "Scores",
        byCell(
            cell ->
                results.isRecorded(cell)
                    ? Stream.of("from the record of jmetal-stm")
                    : Stream.empty()));
    if (!cells.stream().allMatch(cell -> cell.column().isImported())) {
      add("Seed", List.of(new Line(CellPhrases.ALL, "" + results.plan().seed())));
    }
  }

  /** A share of the population stays as the study gives it, such as 0.1N. */
  private Stream<String> parameters(Cell cell) {
    Set<String> quirks = OriginNotes.quirks(study, cell).keySet();
    return study.parameters(cell.column(), cell.instance()).entrySet().stream()
        .filter(parameter -> !cell.column().isImported() && !quirks.contains(parameter.getKey()))
        .map(parameter -> parameter.getKey() + " " + parameter.getValue());
  }

  /** By problem, if the columns agree. A count of 0 is not known. */
  private List<Line> counts(ToLongFunction<Cell> count) {
    Function<Cell, Stream<String>> known =
        cell -> LongStream.of(count.applyAsLong(cell)).filter(n -> n > 0).mapToObj(Words::number);
    Map<String, Set<String>> byTag =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.instance().tag(),
                    Collectors.flatMapping(known, Collectors.toSet())));
    return byTag.values().stream().allMatch(values -> values.size() < 2)
        ? byRow(row -> String.join("", byTag.getOrDefault(row.tag(), Set.of())))
        : byCell(known);
  }

  /** The problems are named in full here, since other lines go by group and size. */
  private List<Line> objectives() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    byProblem(instances.stream())
        .forEach(
            (name, rows) ->
                names.computeIfAbsent(sizes(rows), unused -> new ArrayList<>()).add(name));
    return names.entrySet().stream()
        .map(line -> new Line(Words.ranges(line.getValue()), line.getKey()))
        .toList();
  }

  /**
   * A problem's sizes share a line, with slashes between their values. Empty values are left out.
   */
  private List<Line> byRow(Function<Instance, String> value) {
    Map<String, List<Instance>> rowsByValue = new LinkedHashMap<>();
    for (List<Instance> rows :
        byProblem(instances.stream().filter(row -> !value.apply(row).isEmpty())).values()) {
      List<String> values = rows.stream().map(value).toList();
      String text =
          Set.copyOf(values).size() == 1
              ? values.get(0)
              : String.join(" / ", values) + " (m = " + sizes(rows) + ")";
      rowsByValue.computeIfAbsent(text, unused -> new ArrayList<>()).addAll(rows);
    }
    return rowsByValue.entrySet().stream()
        .map(line -> new Line(CellPhrases.rows(line.getValue(), instances), line.getKey()))
        .toList();
  }

  private static Map<String, List<Instance>> byProblem(Stream<Instance> rows) {
    return rows.collect(
        Collectors.groupingBy(CellPhrases::problem, LinkedHashMap::new, Collectors.toList()));
  }

  private static String sizes(List<Instance> rows) {
    return rows.stream().map(Instance::objectivesText).collect(Collectors.joining("/"));
  }

  /** Values that hold for the same cells share a line. */
  private List<Line> byCell(Function<Cell, Stream<String>> values) {
    Map<String, List<Cell>> holders = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            values
                .apply(cell)
                .forEach(
                    value ->
                        holders.computeIfAbsent(value, unused -> new ArrayList<>()).add(cell)));
    Map<String, String> byScope = new LinkedHashMap<>();
    holders.forEach(
        (value, part) ->
            byScope.merge(
                String.join("; ", phrases.names(part)),
                value,
                (before, next) -> before + ", " + next));
    return byScope.entrySet().stream()
        .map(line -> new Line(line.getKey(), line.getValue()))
        .toList();
  }

  private void add(String setting, List<Line> lines) {
    for (int i = 0; i < lines.size(); i++) {
      boolean opens = i % MOST_ROWS_IN_BLOCK == 0;
      if (opens) {
        body.add(new ArrayList<>());
      }
      Line line = lines.get(i);
      body.get(body.size() - 1)
          .add(Row.of(Stream.of(opens ? setting : "", line.scope(), line.value()).map(Entry::of)));
      data.add(List.of(setting, line.scope(), line.value()));
    }
  }
}

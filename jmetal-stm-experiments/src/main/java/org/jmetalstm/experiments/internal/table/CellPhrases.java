package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;

/** Names some of the cells of a table or a study in few words. */
final class CellPhrases {
  static final String ALL = "All";

  private final List<Cell> cells;

  CellPhrases(List<Cell> cells) {
    this.cells = cells;
  }

  /** A phrase for each set of columns that have the same rows, such as "A, B on UF". */
  List<String> names(List<Cell> part) {
    Map<String, List<Instance>> rows = rowsByColumn(cells);
    Map<String, List<Instance>> named = rowsByColumn(part);
    List<Column> all = columns(cells);
    Map<String, List<Column>> byRows = new LinkedHashMap<>();
    for (Column column : columns(part)) {
      String phrase =
          rows(
              Objects.requireNonNull(named.get(column.name())),
              Objects.requireNonNull(rows.get(column.name())));
      byRows.computeIfAbsent(phrase, unused -> new ArrayList<>()).add(column);
    }
    return byRows.entrySet().stream()
        .map(some -> columns(some.getValue(), all) + where(some.getKey()))
        .toList();
  }

  /** The words that follow a column's label to give these rows; none for all. */
  static String where(String rows) {
    return rows.equals(ALL) ? "" : (rows.startsWith("m = ") ? " at " : " on ") + rows;
  }

  private static String columns(List<Column> some, List<Column> all) {
    List<Column> others = all.stream().filter(column -> !some.contains(column)).toList();
    if (2 * others.size() >= some.size()) {
      return some.stream().map(Column::label).collect(Collectors.joining(", "));
    }
    return others.isEmpty()
        ? ALL
        : others.stream().map(Column::label).collect(Collectors.joining(", ", ALL + " but ", ""));
  }

  private static List<Column> columns(List<Cell> cells) {
    return cells.stream().map(Cell::column).distinct().toList();
  }

  private static Map<String, List<Instance>> rowsByColumn(List<Cell> cells) {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> cell.column().name(),
                Collectors.mapping(Cell::instance, Collectors.toList())));
  }

  /** Names some rows by size, by group or by problem, wherever that takes in none of the others. */
  static String rows(List<Instance> part, List<Instance> all) {
    Set<String> tags = part.stream().map(Instance::tag).collect(Collectors.toSet());
    List<Instance> others = all.stream().filter(row -> !tags.contains(row.tag())).toList();
    if (others.isEmpty()) {
      return ALL;
    }
    Map<String, List<Instance>> inside = bySet(part);
    Map<String, List<Instance>> outside = bySet(others);
    List<String> names =
        part.stream()
            .map(
                row ->
                    sets(row)
                        .filter(
                            set ->
                                set.equals(problem(row))
                                    || inside.getOrDefault(set, List.of()).stream()
                                            .map(CellPhrases::problem)
                                            .distinct()
                                            .count()
                                        > 1)
                        .flatMap(
                            set ->
                                narrowed(
                                    set,
                                    inside.getOrDefault(set, List.of()),
                                    outside.getOrDefault(set, List.of()))
                                    .stream())
                        .findFirst()
                        .orElse(row.tag()))
            .distinct()
            .toList();
    return sizes(part, others).filter(sizes -> names.size() > 1).orElse(Words.ranges(names));
  }

  /** The name of a set of rows, with the sizes that tell those inside from those outside. */
  private static Optional<String> narrowed(
      String set, List<Instance> inside, List<Instance> outside) {
    return outside.isEmpty()
        ? Optional.of(set)
        : sizes(inside, outside).map(sizes -> set + " (" + sizes + ")");
  }

  private static Optional<String> sizes(List<Instance> inside, List<Instance> outside) {
    List<Integer> sizes = inside.stream().map(Instance::objectives).distinct().sorted().toList();
    return outside.stream().anyMatch(row -> sizes.contains(row.objectives()))
        ? Optional.empty()
        : Optional.of(
            sizes.stream().map(String::valueOf).collect(Collectors.joining(", ", "m = ", "")));
  }

  private static Map<String, List<Instance>> bySet(List<Instance> rows) {
    Map<String, List<Instance>> members = new HashMap<>();
    rows.forEach(
        row ->
            sets(row)
                .forEach(set -> members.computeIfAbsent(set, name -> new ArrayList<>()).add(row)));
    return members;
  }

  private static Stream<String> sets(Instance row) {
    return Stream.concat(row.groups().stream(), Stream.of(problem(row)));
  }

  /** What the sizes of one problem have in common. */
  static String problem(Instance row) {
    return row.label() + (row.variant().isEmpty() ? "" : " (" + row.variant() + ")");
  }
}

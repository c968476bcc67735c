package org.jmetalstm.experiments.internal.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;

/** Resolves the names by which one part of a study refers to its columns and instances. */
record Scope(List<Column> columns, List<Instance> instances) {
  Column column(YamlValue name) {
    return columns.stream()
        .filter(
            column ->
                column.name().equalsIgnoreCase(name.text())
                    || (column.grid().isEmpty() && column.family().equalsIgnoreCase(name.text())))
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    Names.unknown(
                        "algorithm", name.text(), columns.stream().map(Column::name).toList())));
  }

  /** Those under {@code algorithms}, in that order, or all; less those under {@code except}. */
  List<Column> columns(YamlFields fields) {
    List<Column> named =
        fields.items("algorithms").stream().flatMap(this::family).distinct().toList();
    List<Column> excepted = fields.items("except").stream().flatMap(this::family).toList();
    return (named.isEmpty() ? columns : named)
        .stream().filter(column -> !excepted.contains(column)).toList();
  }

  /** Those under {@code problems}, in that order, or all; narrowed by {@code objectives}. */
  List<Instance> instances(YamlFields fields) {
    List<Instance> named =
        fields.items("problems").stream().flatMap(this::matching).distinct().toList();
    List<Instance> candidates = named.isEmpty() ? instances : named;
    Set<Integer> objectives = new HashSet<>();
    for (YamlValue count : fields.items("objectives")) {
      if (candidates.stream().noneMatch(instance -> instance.objectives() == count.positive())) {
        throw count.error("none of these problems has " + count.text() + " objectives");
      }
      objectives.add(count.positive());
    }
    return candidates.stream()
        .filter(instance -> objectives.isEmpty() || objectives.contains(instance.objectives()))
        .toList();
  }

  CellSet cells(YamlFields fields) {
    return new CellSet(
        columns(fields).stream().map(Column::name).collect(Collectors.toUnmodifiableSet()),
        instances(fields).stream().map(Instance::tag).collect(Collectors.toUnmodifiableSet()));
  }

  /** The columns of the grid with this name, or the one column. */
  private Stream<Column> family(YamlValue name) {
    List<Column> found =
        columns.stream()
            .filter(c -> c.selectors().stream().anyMatch(name.text()::equalsIgnoreCase))
            .toList();
    return found.isEmpty() ? Stream.of(column(name)) : found.stream();
  }

  private Stream<Instance> matching(YamlValue name) {
    List<Instance> found =
        instances.stream()
            .filter(i -> i.selectors().stream().anyMatch(name.text()::equalsIgnoreCase))
            .toList();
    if (found.isEmpty()) {
      List<String> known = instances.stream().flatMap(i -> i.selectors().stream()).toList();
      throw name.error(Names.unknown("problem or group", name.text(), known));
    }
    return found.stream();
  }
}

package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;

/**
 * How a paper ran some cells, where that departs from the library's sound versions.
 *
 * @param values parameters that the cells get on top of all others
 * @param problem the problem that runs in place of the instances' own; or null
 * @param wholeRows whether that holds for columns that are added later too
 */
public record Reading(
    CellSet cells, Map<String, String> values, @Nullable String problem, boolean wholeRows) {
  static Reading of(YamlValue entry, Scope scope) {
    YamlFields fields =
        entry.fields("algorithms", "except", "problems", "objectives", "set", "form", "evidence");
    fields.required("evidence").text();
    if (!fields.has("form")) {
      return new Reading(
          scope.cells(fields), ColumnReader.parameters(fields.required("set")), null, false);
    }
    fields.forbid("has no place beside 'form'; give it a rule of its own", "except", "set");
    fields.required("problems");
    YamlValue form = fields.required("form");
    for (Instance instance : scope.instances(fields)) {
      ProblemSpec usual = instance.problem();
      double[][] front = form.checked(usual.named(form.text())::trueFront).orElse(null);
      if (front == null || !Arrays.deepEquals(front, usual.trueFront().orElse(null))) {
        throw form.error(form.text() + " is not known to have the front of " + instance.tag());
      }
    }
    return new Reading(
        scope.cells(fields),
        Map.of(),
        Problems.canonicalName(form.text()),
        !fields.has("algorithms"));
  }

  boolean holds(Column column, Instance instance) {
    return wholeRows
        ? cells.instances().contains(instance.tag())
        : cells.contains(column, instance);
  }

  /** Says which of a paper's columns in these tables have quirks. */
  static Optional<String> quirkyRivals(
      List<Column> rivals, List<Reading> readings, List<TableSpec> tables) {
    List<Reading> quirks = readings.stream().filter(it -> !it.wholeRows()).toList();
    String names =
        rivals.stream()
            .filter(
                rival ->
                    tables.stream()
                        .filter(table -> table.columns().contains(rival))
                        .flatMap(table -> table.instances().stream())
                        .anyMatch(
                            row -> quirks.stream().anyMatch(quirk -> quirk.holds(rival, row))))
            .map(Column::label)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The paper's quirks, which may weaken a rival, hold for "
                + names
                + " and not for your columns; give 'sound: true' for a fair comparison, or 'sound:"
                + " false' to keep the paper's rivals");
  }
}

package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Says which of a paper's columns have quirks where they stand beside a column of the user's. */
  static List<String> warnings(
      List<Reading> readings, List<TableSpec> tables, List<Column> papers) {
    Set<String> altered = new LinkedHashSet<>();
    for (TableSpec table : tables) {
      if (!papers.containsAll(table.columns())) {
        table.columns().stream()
            .filter(papers::contains)
            .filter(
                column -> readings.stream().anyMatch(it -> it.alters(column, table.instances())))
            .forEach(column -> altered.add(column.name()));
      }
    }
    return altered.isEmpty()
        ? List.of()
        : List.of(
            "These rivals have the quirks of the paper's code, most of which weaken them: "
                + String.join(", ", altered)
                + "; for their sound versions, add 'sound: true' or --sound");
  }

  private boolean alters(Column column, List<Instance> instances) {
    return !values.isEmpty() && instances.stream().anyMatch(it -> cells.contains(column, it));
  }
}

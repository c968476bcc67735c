package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jmetalstm.experiments.internal.study.TableSpec.Footer;
import org.jmetalstm.experiments.internal.study.TableSpec.Layout;

/**
 * Finds the keys of a study file that have no effect. A key that reaches several tables or problems
 * is idle only if none of them uses it.
 */
final class IdleKeys {
  private static final String CONTROL = "a 'control' and a layout with a row for each problem";
  private static final String ROWS = "a layout with a row for each problem";

  private final YamlValue root;
  private final Map<YamlValue, String> idle = new LinkedHashMap<>();
  private final Set<YamlValue> used = new HashSet<>();
  private final Map<YamlValue, List<String>> referencePoints = new LinkedHashMap<>();
  private final Set<String> scoredByVolume = new HashSet<>();

  /** Only the keys in the file of {@code root} count, since the user cannot change a base's. */
  IdleKeys(YamlValue root) {
    this.root = root;
  }

  void noteProblem(YamlFields entry, Instance instance) {
    entry
        .optional("reference-point")
        .filter(root::sharesFileWith)
        .ifPresent(
            value ->
                referencePoints
                    .computeIfAbsent(value, unused -> new ArrayList<>())
                    .add(instance.tag()));
  }

  void noteTable(YamlFields fields, YamlFields study, TableSpec table) {
    if (table.indicators().stream().anyMatch(Indicator::needsPoint)) {
      table.instances().forEach(instance -> scoredByVolume.add(instance.tag()));
    }
    boolean rows = !table.layout().isSummary();
    boolean marks = !table.controls().isEmpty();
    boolean scores = table.layout() == Layout.PERFORMANCE_SCORES;
    List<Use> uses =
        List.of(
            new Use("control", rows, ROWS),
            new Use("effect-size", marks || !table.effectSize(), CONTROL),
            new Use("by", scores, "'layout: performance-scores'"),
            Set.of(Footer.COUNTS, Footer.SIGNED_RANK).containsAll(table.footers())
                ? new Use("footer", marks, CONTROL)
                : new Use("footer", rows, ROWS),
            // The report's first page compares all pairs with the study's test and correction.
            new Use("test", marks || scores || isDefault("test", fields, study), CONTROL),
            new Use(
                "correction", marks || scores || isDefault("correction", fields, study), CONTROL));
    for (Use use : uses) {
      String where = isDefault(use.key(), fields, study) ? "any table" : "table " + table.id();
      fields
          .optional(use.key())
          .filter(value -> root.sharesFileWith(value) && !value.isOnly("none"))
          .ifPresent(
              value -> {
                idle.put(value, warning(use.key(), where, use.need()));
                if (use.effective()) {
                  used.add(value);
                }
              });
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    idle.entrySet().stream()
        .filter(entry -> !used.contains(entry.getKey()))
        .forEach(entry -> warnings.add(entry.getValue()));
    referencePoints.values().stream()
        .filter(tags -> tags.stream().noneMatch(scoredByVolume::contains))
        .map(tags -> tags.get(0) + (tags.size() > 1 ? " and the others of its entry" : ""))
        .forEach(
            where ->
                warnings.add(
                    warning("reference-point", where, "a table with hv among its 'indicators'")));
    return warnings;
  }

  /** Whether a table has a use for a key, and what it would take. */
  private record Use(String key, boolean effective, String need) {}

  private static boolean isDefault(String key, YamlFields table, YamlFields study) {
    return table.optional(key).equals(study.optional(key));
  }

  private static String warning(String key, String where, String need) {
    return "'"
        + key
        + "' has no effect on "
        + where
        + "; it needs "
        + need
        + ", or can be left out";
  }
}

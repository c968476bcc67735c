package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;

/**
 * For each column of a table, how many others are significantly better, averaged over problems.
 *
 * @param groups the averages within each group of problems, by its name
 */
public record PerformanceScores(
    TableSpec table,
    Indicator indicator,
    List<String> labels,
    Map<String, List<Double>> groups,
    List<Double> overall) {
  /** Some row must be complete. */
  static PerformanceScores of(TableView view, Indicator indicator) {
    Map<String, List<int[]>> rows = new LinkedHashMap<>();
    for (Instance instance : view.completeInstances(indicator)) {
      rows.computeIfAbsent(group(view.spec(), instance), name -> new ArrayList<>())
          .add(view.performanceScores(instance, indicator));
    }
    Map<String, List<Double>> groups = new LinkedHashMap<>();
    rows.forEach((name, scores) -> groups.put(name, means(scores)));
    return new PerformanceScores(
        view.spec(),
        indicator,
        view.columns().stream().map(view.spec()::label).toList(),
        groups,
        means(rows.values().stream().flatMap(List::stream).toList()));
  }

  private static String group(TableSpec table, Instance instance) {
    if (table.by() == TableSpec.Grouping.OBJECTIVES) {
      return "m = " + instance.objectives();
    }
    return instance.groups().isEmpty() ? instance.label() : instance.groups().get(0);
  }

  private static List<Double> means(List<int[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToObj(i -> rows.stream().mapToInt(row -> row[i]).average().orElseThrow())
        .toList();
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** A table that condenses many problems into total ranks or mean performance scores. */
final class SummaryTable {
  private static final String OVERALL = "Overall";

  private final TableView view;
  private final List<List<Row>> body = new ArrayList<>();
  private final List<List<String>> data = new ArrayList<>();

  SummaryTable(TableView view) {
    this.view = view;
  }

  Table build() {
    TableSpec spec = view.spec();
    boolean ranks = spec.layout() == TableSpec.Layout.TOTAL_RANKS;
    data.add(List.of("indicator", "group", "algorithm", "statistic", "value"));
    for (Indicator indicator : spec.indicators()) {
      if (!view.completeInstances(indicator).isEmpty()) {
        body.add(new ArrayList<>());
        if (ranks) {
          addRanks(indicator);
        } else {
          addScores(indicator);
        }
      }
    }
    List<Entry> header =
        Stream.concat(
                Stream.of("Metric", ranks ? "Rank" : "Problems"),
                view.columns().stream().map(spec::label))
            .map(Entry::of)
            .toList();
    return new Table(
        spec.id(),
        spec.title(),
        new Caption(view).sentences(),
        new Footnotes(view).sentences(),
        Table.Form.RESULTS,
        2,
        List.of(new Row(header)),
        body,
        List.of(),
        data);
  }

  private void addRanks(Indicator indicator) {
    int[] totals = view.totalRanks(indicator);
    double[] finals = Arrays.stream(TableView.finalRanks(totals)).asDoubleStream().toArray();
    double[] sums = Arrays.stream(totals).asDoubleStream().toArray();
    addRow(indicator, "Total rank", sums, "%.0f");
    addData(indicator, OVERALL, "total_rank", sums);
    addRow(indicator, "Final rank", finals, "%.0f");
    addData(indicator, OVERALL, "final_rank", finals);
  }

  private void addScores(Indicator indicator) {
    Map<String, List<int[]>> groups = new LinkedHashMap<>();
    List<int[]> overall = new ArrayList<>();
    for (Instance instance : view.completeInstances(indicator)) {
      int[] scores = view.performanceScores(instance, indicator);
      groups.computeIfAbsent(group(instance), name -> new ArrayList<>()).add(scores);
      overall.add(scores);
    }
    groups.forEach((name, scores) -> addMeans(indicator, name, scores));
    if (groups.size() > 1) {
      addMeans(indicator, OVERALL, overall);
    }
  }

  private void addMeans(Indicator indicator, String group, List<int[]> scores) {
    double[] means =
        IntStream.range(0, view.columns().size())
            .mapToDouble(i -> scores.stream().mapToInt(row -> row[i]).average().orElseThrow())
            .toArray();
    addRow(indicator, group, means, "%.2f");
    addData(indicator, group, "mean_performance_score", means);
  }

  private String group(Instance instance) {
    if (view.spec().by() == TableSpec.Grouping.OBJECTIVES) {
      return "m = " + instance.objectives();
    }
    return instance.groups().isEmpty() ? instance.label() : instance.groups().get(0);
  }

  private void addRow(Indicator indicator, String label, double[] values, String format) {
    List<Row> block = body.get(body.size() - 1);
    List<Entry> row = new ArrayList<>();
    row.add(Entry.of(block.isEmpty() ? indicator.label() : ""));
    row.add(Entry.of(label));
    double best = Arrays.stream(values).min().orElseThrow();
    for (double value : values) {
      row.add(Entry.result(String.format(Locale.ROOT, format, value), "", value == best));
    }
    block.add(new Row(row));
  }

  private void addData(Indicator indicator, String group, String statistic, double[] values) {
    for (int i = 0; i < values.length; i++) {
      String algorithm = view.columns().get(i).name();
      data.add(List.of(indicator.label(), group, algorithm, statistic, Csv.number(values[i])));
    }
  }
}

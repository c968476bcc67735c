package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Indicator;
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
    Caption caption = new Caption(view);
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
        caption.title(),
        caption.sentences(),
        caption.notes(),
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
    PerformanceScores scores = PerformanceScores.of(view, indicator);
    scores.groups().forEach((name, means) -> addMeans(indicator, name, means));
    if (scores.groups().size() > 1) {
      addMeans(indicator, OVERALL, scores.overall());
    }
  }

  private void addMeans(Indicator indicator, String group, List<Double> scores) {
    double[] means = scores.stream().mapToDouble(Double::doubleValue).toArray();
    addRow(indicator, group, means, "%.2f");
    addData(indicator, group, "mean_performance_score", means);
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

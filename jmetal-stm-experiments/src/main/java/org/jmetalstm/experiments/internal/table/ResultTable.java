package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** A table with a result for each problem and algorithm. Indicators stand side by side. */
final class ResultTable {
  private final TableView view;
  private final ResultEntries entries;
  private final List<Indicator> indicators;
  private final boolean showsObjectives;
  private final boolean showsLineLabels;
  private final boolean showsVariants;

  ResultTable(TableView view) {
    this.view = view;
    this.entries = new ResultEntries(view);
    this.indicators = view.spec().indicators();
    List<Instance> all = view.spec().instances();
    long sizes = all.stream().map(i -> i.name() + "/" + i.objectives()).distinct().count();
    this.showsObjectives = view.showsObjectives();
    this.showsVariants = sizes < all.size();
    this.showsLineLabels = entries.lines().size() > 1;
  }

  Table build() {
    TableSpec spec = view.spec();
    Caption caption = new Caption(view);
    return new Table(
        spec.id(),
        caption.title(),
        caption.sentences(),
        caption.notes(),
        Table.Form.RESULTS,
        labelColumns(),
        header(),
        body(),
        footer(),
        data());
  }

  private int labelColumns() {
    return 1 + (showsObjectives ? 1 : 0) + (showsLineLabels ? 1 : 0);
  }

  private List<Entry> labels(String problem, String objectives, String line) {
    List<Entry> labels = new ArrayList<>(List.of(Entry.of(problem)));
    if (showsObjectives) {
      labels.add(Entry.of(objectives));
    }
    if (showsLineLabels) {
      labels.add(Entry.of(line));
    }
    return labels;
  }

  private List<Row> header() {
    List<Entry> top = labels("", "", "");
    List<Entry> names =
        labels("Problem", "m", indicators.size() > 1 ? "" : indicators.get(0).label());
    List<Entry> places = labels("", "", "");
    for (Indicator indicator : indicators) {
      int start = places.size();
      for (Column column : view.columns()) {
        names.add(Entry.spanning(view.spec().label(column), entries.places(column).size()));
        entries.places(column).forEach(place -> places.add(Entry.of(place)));
      }
      top.add(Entry.spanning(indicator.label(), places.size() - start));
    }
    return Stream.of(top, names, places)
        .skip(indicators.size() > 1 ? 0 : 1)
        .filter(row -> row.stream().anyMatch(entry -> !entry.text().isEmpty()))
        .map(Row::new)
        .toList();
  }

  /** A block holds the lines of one instance or, if each has one line, of one problem. */
  private List<List<Row>> body() {
    List<List<Row>> blocks = new ArrayList<>();
    String previous = "";
    for (Instance instance : view.instances()) {
      boolean named = showsVariants && !instance.variant().isEmpty();
      String name = instance.label() + (named ? " (" + instance.variant() + ")" : "");
      if (showsLineLabels || !name.equals(previous)) {
        blocks.add(new ArrayList<>());
      }
      previous = name;
      List<Row> block = blocks.get(blocks.size() - 1);
      for (int line = 0; line < entries.lines().size(); line++) {
        List<Entry> row =
            labels(
                block.isEmpty() ? name : "",
                line == 0 ? Integer.toString(instance.objectives()) : "",
                entries.lines().get(line));
        for (Indicator indicator : indicators) {
          for (Column column : view.columns()) {
            row.addAll(entries.of(column, instance, indicator, line));
          }
        }
        block.add(new Row(row));
      }
    }
    return blocks;
  }

  private List<Row> footer() {
    List<Row> rows = new ArrayList<>();
    if (view.spec().footers().contains(TableSpec.Footer.RANKS) && view.columns().size() > 1) {
      rows.add(footerRow("Total rank", i -> ranks(i, view.totalRanks(i))));
      rows.add(footerRow("Final rank", i -> ranks(i, TableView.finalRanks(view.totalRanks(i)))));
    }
    if (view.spec().footers().contains(TableSpec.Footer.COUNTS)) {
      for (TableSpec.Control control : view.controls()) {
        String label =
            Arrays.stream(Significance.values())
                .map(outcome -> outcome.mark(control).isEmpty() ? "none" : outcome.mark(control))
                .collect(Collectors.joining("/", "Total ", ""));
        rows.add(
            footerRow(
                label, i -> view.columns().stream().map(c -> counts(c, i, control)).toList()));
      }
    }
    if (view.spec().footers().contains(TableSpec.Footer.FRIEDMAN)) {
      rows.addAll(friedmanRows());
    }
    List<AcrossProblems> across = AcrossProblems.of(view);
    for (Column control : across.stream().map(AcrossProblems::control).distinct().toList()) {
      List<AcrossProblems> own =
          across.stream().filter(test -> test.control().equals(control)).toList();
      rows.add(
          acrossRow(
              "R+/R−" + (view.controls().size() > 1 ? " (" + view.spec().label(control) + ")" : ""),
              own,
              AcrossProblems::sums));
      rows.add(acrossRow("Signed-rank p", own, test -> Ranking.format(test.pValue())));
    }
    return rows;
  }

  private Row acrossRow(
      String label, List<AcrossProblems> tests, Function<AcrossProblems, String> text) {
    return footerRow(
        label,
        indicator ->
            view.columns().stream()
                .map(
                    column ->
                        tests.stream()
                            .filter(
                                test ->
                                    test.indicator().equals(indicator)
                                        && test.column().equals(column))
                            .map(text)
                            .collect(Collectors.joining()))
                .toList());
  }

  private List<Row> friedmanRows() {
    Map<Indicator, Ranking> rankings = new TreeMap<>();
    indicators.forEach(i -> Ranking.of(view, i).ifPresent(ranking -> rankings.put(i, ranking)));
    if (rankings.isEmpty()) {
      return List.of();
    }
    List<String> dashes = Collections.nCopies(view.columns().size(), ResultEntries.NO_RESULT);
    return List.of(
        footerRow(
            "Mean rank",
            i -> Optional.ofNullable(rankings.get(i)).map(ResultTable::meanRanks).orElse(dashes)),
        footerRow(
            "Post-hoc p",
            i -> Optional.ofNullable(rankings.get(i)).map(ResultTable::postHoc).orElse(dashes)));
  }

  private static List<String> meanRanks(Ranking ranking) {
    return ranking.places().stream().map(place -> Words.meanRank(place.meanRank())).toList();
  }

  private static List<String> postHoc(Ranking ranking) {
    return ranking.places().stream()
        .map(place -> place.equals(ranking.control()) ? "" : Ranking.format(place.pValue()))
        .toList();
  }

  private List<String> ranks(Indicator indicator, int[] ranks) {
    boolean none = view.completeInstances(indicator).isEmpty();
    return Arrays.stream(ranks)
        .mapToObj(rank -> none ? ResultEntries.NO_RESULT : "" + rank)
        .toList();
  }

  private String counts(Column column, Indicator indicator, TableSpec.Control control) {
    List<Significance> outcomes =
        view.instances().stream()
            .flatMap(instance -> view.sample(column, instance, indicator).stream())
            .flatMap(sample -> view.test(sample, control).stream())
            .map(TestResult::outcome)
            .toList();
    return outcomes.isEmpty()
        ? ""
        : Arrays.stream(Significance.values())
            .map(outcome -> Integer.toString(Collections.frequency(outcomes, outcome)))
            .collect(Collectors.joining("/"));
  }

  private Row footerRow(String label, Function<Indicator, List<String>> textsByColumn) {
    List<Entry> row = new ArrayList<>(List.of(Entry.spanning(label, labelColumns())));
    for (Indicator indicator : indicators) {
      List<String> texts = textsByColumn.apply(indicator);
      for (int i = 0; i < texts.size(); i++) {
        row.add(Entry.spanning(texts.get(i), entries.places(view.columns().get(i)).size()));
      }
    }
    return new Row(row);
  }

  private List<List<String>> data() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "problem",
                "objectives",
                "variant",
                "algorithm",
                "indicator",
                "runs",
                "feasible_runs",
                "mean",
                "std",
                "median",
                "iqr",
                "rank",
                "estimate_error"));
    for (TableSpec.Control control : view.controls()) {
      Stream.of("vs_", "p_", "a12_").forEach(start -> header.add(start + control.column().name()));
    }
    List<List<String>> records = new ArrayList<>(List.of(header));
    view.samples().forEach(sample -> records.add(record(sample)));
    return records;
  }

  private List<String> record(Sample sample) {
    Instance instance = sample.cell().instance();
    List<String> record =
        new ArrayList<>(
            List.of(
                instance.name(),
                instance.objectivesText(),
                instance.variant(),
                sample.cell().column().name(),
                sample.indicator().label(),
                Integer.toString(sample.runs()),
                Integer.toString(sample.feasibleRuns()),
                Csv.number(sample.mean()),
                Csv.number(sample.deviation()),
                Csv.number(sample.location(TableSpec.Average.MEDIAN)),
                Csv.number(sample.spread(TableSpec.Average.MEDIAN)),
                Integer.toString(view.rank(sample)),
                sample.estimated() ? Csv.number(sample.largestStandardError()) : ""));
    for (TableSpec.Control control : view.controls()) {
      Optional<TestResult> test = view.test(sample, control);
      record.add(test.map(result -> Names.of(result.outcome())).orElse(""));
      record.add(test.map(result -> Csv.number(result.pValue())).orElse(""));
      record.add(test.map(result -> Csv.number(result.a12())).orElse(""));
    }
    return record;
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;

/** The part of a table that has results, and the statistics within it. */
final class TableView {
  private final TableSpec spec;
  private final Results results;
  private final List<Column> columns;
  private final List<Instance> instances;

  // Ranks and corrected tests depend on a whole row, so each row is worked out once.
  private final Map<String, Map<String, Integer>> ranks = new HashMap<>();
  private final Map<String, Map<String, TestResult>> tests = new HashMap<>();
  private final Map<String, List<TestResult>> pairTests = new HashMap<>();

  TableView(TableSpec spec, Results results) {
    this.spec = spec;
    this.results = results;
    columns =
        spec.columns().stream()
            .filter(c -> spec.instances().stream().anyMatch(i -> hasResult(c, i)))
            .toList();
    instances =
        spec.instances().stream()
            .filter(i -> columns.stream().anyMatch(c -> hasResult(c, i)))
            .toList();
  }

  private boolean hasResult(Column column, Instance instance) {
    return spec.indicators().stream().anyMatch(i -> sample(column, instance, i).isPresent());
  }

  TableSpec spec() {
    return spec;
  }

  Results results() {
    return results;
  }

  /** Those with at least one result. */
  List<Column> columns() {
    return columns;
  }

  /** Those with at least one result. */
  List<Instance> instances() {
    return instances;
  }

  /** Whether the rows differ in their number of objectives, or would if all had results. */
  boolean showsObjectives() {
    return spec.instances().stream().map(Instance::objectives).distinct().count() > 1;
  }

  Optional<Sample> sample(Column column, Instance instance, Indicator indicator) {
    return results.sample(column, instance, indicator);
  }

  List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (Instance instance : instances) {
      spec.indicators().forEach(indicator -> samples.addAll(row(instance, indicator)));
    }
    return samples;
  }

  List<Sample> row(Instance instance, Indicator indicator) {
    return columns.stream()
        .flatMap(column -> sample(column, instance, indicator).stream())
        .toList();
  }

  /** The instances on which every column has a result. Only these may be summed over. */
  List<Instance> completeInstances(Indicator indicator) {
    return instances.stream().filter(i -> row(i, indicator).size() == columns.size()).toList();
  }

  /** Counts from 1; equal results share the better rank. */
  int rank(Sample sample) {
    return Objects.requireNonNull(ranksBeside(sample).get(name(sample)));
  }

  boolean isBest(Sample sample) {
    return sample.feasibleRuns() > 0
        && !sample.missesReferencePoint()
        && ranksBeside(sample).size() > 1
        && rank(sample) == 1;
  }

  private Map<String, Integer> ranksBeside(Sample sample) {
    return ranks.computeIfAbsent(
        rowKey(sample), key -> rankRow(row(sample.cell().instance(), sample.indicator())));
  }

  /** Smaller is better: first the share of runs that found no feasible point, then the average. */
  double[] merit(Sample sample) {
    return new double[] {
      1 - (double) sample.feasibleRuns() / sample.runs(),
      sample.indicator().loss(sample.location(spec.average()))
    };
  }

  private Map<String, Integer> rankRow(List<Sample> row) {
    List<double[]> merits = row.stream().map(this::merit).toList();
    Map<String, Integer> byName = new HashMap<>();
    for (int i = 0; i < row.size(); i++) {
      double[] own = merits.get(i);
      byName.put(
          name(row.get(i)),
          1 + (int) merits.stream().filter(other -> Arrays.compare(other, own) < 0).count());
    }
    return byName;
  }

  /** For each column in order, the sum of its ranks. */
  int[] totalRanks(Indicator indicator) {
    int[] totals = new int[columns.size()];
    for (Instance instance : completeInstances(indicator)) {
      List<Sample> row = row(instance, indicator);
      Arrays.setAll(totals, i -> totals[i] + rank(row.get(i)));
    }
    return totals;
  }

  /** The rank of each total, the smallest first. */
  static int[] finalRanks(int[] totals) {
    return Arrays.stream(totals)
        .map(total -> 1 + (int) Arrays.stream(totals).filter(other -> other < total).count())
        .toArray();
  }

  /** For each column of a complete row, the number of columns that are significantly better. */
  int[] performanceScores(Instance instance, Indicator indicator) {
    return Arrays.stream(duels(row(instance, indicator)))
        .mapToInt(own -> Collections.frequency(Arrays.asList(own), Significance.WORSE))
        .toArray();
  }

  /** How each sample of a row tests against each. */
  Significance[][] duels(List<Sample> row) {
    var outcomes = allPairs(row).iterator();
    Significance[][] duels = new Significance[row.size()][row.size()];
    for (int i = 0; i < row.size(); i++) {
      duels[i][i] = Significance.SIMILAR;
      for (int j = 0; j < i; j++) {
        duels[i][j] = outcomes.next().outcome();
        duels[j][i] = duels[i][j].opposite();
      }
    }
    return duels;
  }

  /** All the pairs of a row are one family. */
  private List<TestResult> allPairs(List<Sample> row) {
    List<TestResult.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new TestResult.Pair(row.get(i), row.get(j)));
      }
    }
    return pairs.isEmpty()
        ? List.of()
        : pairTests.computeIfAbsent(rowKey(row.get(0)), key -> TestResult.of(spec, pairs));
  }

  /** Says so if some of the tests that the table shows have too few runs to reject. */
  Optional<String> powerlessness() {
    return powerlessness(spec.layout() == TableSpec.Layout.PERFORMANCE_SCORES);
  }

  /** The same for the tests of all pairs, or for those against the controls. */
  Optional<String> powerlessness(boolean ofAllPairs) {
    List<List<TestResult>> families = new ArrayList<>();
    for (Indicator indicator : spec.indicators()) {
      for (Instance instance : instances) {
        List<Sample> row = row(instance, indicator);
        if (ofAllPairs) {
          families.add(allPairs(row));
        } else {
          controls()
              .forEach(c -> families.add(row.stream().flatMap(s -> test(s, c).stream()).toList()));
        }
      }
    }
    return TestResult.powerlessness(spec, families);
  }

  /** For each complete row, the rank of each column. */
  double[][] completeRanks(Indicator indicator) {
    return completeInstances(indicator).stream()
        .map(instance -> row(instance, indicator).stream().mapToDouble(this::rank).toArray())
        .toArray(double[][]::new);
  }

  /** The controls that are shown along with a column to test against them. */
  List<TableSpec.Control> controls() {
    return spec.controls().stream()
        .filter(control -> columns.contains(control.column()))
        .filter(control -> columns.stream().anyMatch(c -> control.tested().contains(c.name())))
        .toList();
  }

  Optional<TestResult> test(Sample sample, TableSpec.Control control) {
    String key = rowKey(sample) + "/" + spec.controls().indexOf(control);
    return Optional.ofNullable(
        tests
            .computeIfAbsent(
                key, unused -> testRow(sample.cell().instance(), sample.indicator(), control))
            .get(name(sample)));
  }

  private Map<String, TestResult> testRow(
      Instance instance, Indicator indicator, TableSpec.Control control) {
    List<TestResult.Pair> pairs =
        sample(control.column(), instance, indicator).stream()
            .flatMap(
                other ->
                    row(instance, indicator).stream()
                        .filter(sample -> control.tested().contains(name(sample)))
                        .map(sample -> new TestResult.Pair(sample, other)))
            .toList();
    List<TestResult> outcomes = TestResult.of(spec, pairs);
    return IntStream.range(0, pairs.size())
        .boxed()
        .collect(Collectors.toMap(i -> name(pairs.get(i).sample()), outcomes::get));
  }

  private static String rowKey(Sample sample) {
    return sample.cell().instance().tag() + "/" + sample.indicator();
  }

  private static String name(Sample sample) {
    return sample.cell().column().name();
  }
}

package org.jmetalstm.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.statistics.RankSum;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.TableSpec;

/** Rates the columns of the study {@code auto} by their share of each row's best mean. */
final class AutoScores {
  /** Over the cells of {@link #rating}. */
  static final String HEADING =
      "Best mean | Within 1% of it | Below 90% | Mean share | Worse, better than Auto";

  private final Map<List<String>, List<Double>> scores = new HashMap<>();
  private final List<TableSpec> tables;
  private final List<Column> columns;
  private final List<Instance> rows;

  /** Over the rows of some tables with the same columns, except those where every mean is 0. */
  AutoScores(Path folder, String... tableIds) {
    try {
      Files.readAllLines(folder.resolve("QualityIndicatorSummary.csv")).stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .forEach(
              cells ->
                  scores
                      .computeIfAbsent(List.of(cells[0], cells[1]), key -> new ArrayList<>())
                      .add(Double.valueOf(cells[4])));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    tables =
        StudyReader.read(StudySource.bundled("auto")).tables().stream()
            .filter(table -> List.of(tableIds).contains(table.id()))
            .toList();
    columns = tables.get(0).columns();
    rows =
        tables.stream()
            .flatMap(table -> table.instances().stream())
            .filter(row -> best(row) > 0)
            .toList();
  }

  int rows() {
    return rows.size();
  }

  /** The column that the others are tested against. */
  Column control() {
    return tables.get(0).controls().get(0).column();
  }

  /** The best mean share comes first. */
  Stream<List<String>> ratings() {
    return columns.stream().sorted(Comparator.comparing(c -> -meanShare(c))).map(this::rating);
  }

  long count(Column column, DoublePredicate share) {
    return rows.stream().mapToDouble(row -> share(column, row)).filter(share).count();
  }

  private List<String> rating(Column column) {
    return List.of(
        column.label(),
        "" + count(column, share -> share == 1),
        "" + count(column, share -> share >= 0.99),
        "" + count(column, share -> share < 0.9),
        Math.round(100 * meanShare(column)) + "%",
        column.equals(control()) ? "" : significant(column, -1) + ", " + significant(column, 1));
  }

  private long significant(Column column, int direction) {
    return rows.stream()
        .map(row -> RankSum.test(runs(column, row), runs(control(), row)))
        .filter(test -> test.direction() == direction && test.pValue() < tables.get(0).alpha())
        .count();
  }

  private double meanShare(Column column) {
    return rows.stream().mapToDouble(row -> share(column, row)).average().orElseThrow();
  }

  private double share(Column column, Instance row) {
    return mean(column, row) / best(row);
  }

  private double best(Instance row) {
    return columns.stream().mapToDouble(column -> mean(column, row)).max().orElseThrow();
  }

  private double mean(Column column, Instance row) {
    return Arrays.stream(runs(column, row)).average().orElseThrow();
  }

  /** A run without a feasible point counts as 0. */
  private double[] runs(Column column, Instance row) {
    List<Double> runs = scores.get(List.of(column.name(), row.tag()));
    if (runs == null) {
      throw new IllegalArgumentException("No scores of " + column.name() + " on " + row.tag());
    }
    return runs.stream().mapToDouble(score -> score.isNaN() ? 0 : score).toArray();
  }
}

package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;

/**
 * A study as its file describes it, with every name resolved.
 *
 * @param defaultRuns whether the study leaves the number of runs to the default
 * @param baseRules those of the rules that come from a study that it extends
 * @param added the columns that it adds to a study that it extends
 * @param readings how the paper ran its cells; none of them holds if the study is {@code sound}
 * @param scores null unless the study makes its tables from scores alone
 * @param warnings about the files that it names, and about keys without effect
 * @param copies the text of the study and of all that it refers to, by the name of the file that
 *     keeps it in a result folder
 */
public record StudySpec(
    String name,
    String title,
    int runs,
    boolean defaultRuns,
    long seed,
    Hypervolume.Method hypervolume,
    Tracing tracing,
    DrawnRun drawnRun,
    List<Column> columns,
    List<Instance> instances,
    List<ParameterRule> rules,
    List<ParameterRule> baseRules,
    List<Column> added,
    List<Reading> readings,
    boolean sound,
    List<TableSpec> tables,
    @Nullable Publication publication,
    @Nullable GivenScores scores,
    List<String> warnings,
    SortedMap<String, String> copies) {

  /** Which run of a cell the figures show. */
  public enum DrawnRun {
    MEDIAN,
    BEST
  }

  /** The most runs that one command may plan. */
  public static final int MAX_RUNS = 1_000_000;

  /**
   * The parameters of one cell. The particular overrides the general: first come the rules that
   * name no algorithm, then the parameters of the column that it is like, its own parameters, the
   * rules that name it, and its place in a grid.
   */
  public SortedMap<String, String> parameters(Column column, Instance instance) {

    SortedMap<String, String> parameters = general(column, instance);

    if (column.like() != null) {
      parameters.putAll(parameters(column.like(), instance));
    }
    parameters.putAll(particular(column, instance));
    return parameters;
  }

  /**
   * What the cell's rivals get: the parameters of the column that it is like, or else those of the
   * rules that name no algorithm. The rules of an extended study count here, though they set none
   * of an added column's {@link #parameters}.
   */
  public Map<String, String> common(Column column, Instance instance) {
    Map<String, String> common = new TreeMap<>();
    Column like = column.like();
    if (like == null && added.contains(column)) {
      baseRules.stream()
          .filter(rule -> rule.general() && rule.cells().instances().contains(instance.tag()))
          .forEach(rule -> common.putAll(rule.values()));
    }
    common.putAll(general(column, instance));
    if (like != null) {
      common.putAll(parameters(like, instance));
    }
    return common;
  }

  private SortedMap<String, String> general(Column column, Instance instance) {
    SortedMap<String, String> values = new TreeMap<>();
    rules.stream()
        .filter(rule -> rule.general() && rule.cells().contains(column, instance))
        .forEach(rule -> values.putAll(rule.values()));
    return values;
  }

  /** Those of a cell's {@link #parameters} that are set for its column by name. */
  public Map<String, String> particular(Column column, Instance instance) {
    Map<String, String> values = new TreeMap<>(column.parameters());
    rules.stream()
        .filter(rule -> !rule.general() && rule.cells().contains(column, instance))
        .forEach(rule -> values.putAll(rule.values()));
    values.putAll(column.grid());
    return values;
  }

  /** What the paper's own code adds to those. A column that is like this one gets none of it. */
  public SortedMap<String, String> quirks(Column column, Instance instance) {
    SortedMap<String, String> values = new TreeMap<>();
    readings.stream()
        .filter(reading -> !sound && reading.holds(column, instance))
        .forEach(reading -> values.putAll(reading.values()));
    return values;
  }

  /** The instance's problem, or the form of it that the paper ran in this column. */
  public ProblemSpec problem(Column column, Instance instance) {
    return readings.stream()
        .filter(reading -> !sound && reading.holds(column, instance))
        .flatMap(reading -> Stream.ofNullable(reading.problem()))
        .findFirst()
        .map(instance.problem()::named)
        .orElse(instance.problem());
  }
}

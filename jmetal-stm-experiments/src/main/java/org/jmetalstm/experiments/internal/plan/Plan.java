package org.jmetalstm.experiments.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The cells and runs that a selection of a study needs.
 *
 * @param runs the number of runs of each cell
 * @param maxEvaluations a cap on every budget, for trying a study out; null for none
 * @param unavailable the selected optional columns whose algorithm this release lacks
 * @param buildWarnings what building the cells has shown
 */
public record Plan(
    StudySpec study,
    Selection selection,
    long seed,
    int runs,
    @Nullable Integer maxEvaluations,
    List<Cell> cells,
    List<Column> unavailable,
    List<String> buildWarnings) {

  /** Plans new runs. Every selected cell is built once, so a bad setting is refused now. */
  public static Plan toRun(
      StudySpec study, Selection selection, long seed, int runs, @Nullable Integer maxEvaluations) {
    selection.check(study);
    List<Column> unavailable = new ArrayList<>();
    for (Column column : study.columns()) {
      if (selection.includes(column) && column.isUnknown()) {
        if (!column.optional() || !selection.algorithms().isEmpty()) {
          throw new IllegalArgumentException(
              column.place() + ": " + RunSettings.unknownAlgorithm(algorithm(column)));
        }
        unavailable.add(column);
      }
    }
    List<Cell> cells = cells(study, selection, unavailable, maxEvaluations);
    if (cells.isEmpty()) {
      throw new IllegalArgumentException(
          "no table of "
              + study.name()
              + " has a cell that fits all the filters together; leave one of them out");
    }
    if (runs < 1 || (long) runs * cells.size() > StudySpec.MAX_RUNS) {
      throw new IllegalArgumentException(
          runs
              + " runs of "
              + Names.count(cells.size(), "cell")
              + " cannot be planned; the total must be from 1 to "
              + StudySpec.MAX_RUNS);
    }
    List<String> warnings =
        cells.stream()
            .filter(cell -> !cell.column().isImported())
            .flatMap(cell -> check(cell).stream())
            .toList();
    return new Plan(
        study, selection, seed, runs, maxEvaluations, cells, List.copyOf(unavailable), warnings);
  }

  /** Covers every run that a folder of the study can hold, without building any algorithm. */
  public static Plan toReport(StudySpec study, long seed, @Nullable Integer maxEvaluations) {
    return toReport(study, Selection.ALL, seed, maxEvaluations);
  }

  /** The same for a part of the study. */
  public static Plan toReport(
      StudySpec study, Selection selection, long seed, @Nullable Integer maxEvaluations) {
    selection.check(study);
    List<Cell> cells = cells(study, selection, List.of(), maxEvaluations);
    return new Plan(
        study, selection, seed, Integer.MAX_VALUE, maxEvaluations, cells, List.of(), List.of());
  }

  /** What a user should know of the settings before any run. */
  public List<String> warnings() {
    return Stream.of(
            study.warnings().stream(),
            cells.stream().flatMap(cell -> cell.warnings().stream()),
            buildWarnings.stream())
        .flatMap(Function.identity())
        .toList();
  }

  public List<TableSpec> tables() {
    return study.tables().stream().filter(selection::includes).toList();
  }

  private static List<Cell> cells(
      StudySpec study, Selection selection, List<Column> unavailable, @Nullable Integer cap) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (TableSpec table : study.tables().stream().filter(selection::includes).toList()) {
      for (Instance instance : table.instances().stream().filter(selection::includes).toList()) {
        for (Column column : table.columns()) {
          if (selection.includes(column) && !unavailable.contains(column)) {
            cells
                .computeIfAbsent(
                    Cell.key(column, instance), key -> cell(study, column, instance, cap))
                .indicators()
                .addAll(table.indicators());
          }
        }
        if (cells.size() > StudySpec.MAX_RUNS) {
          throw new IllegalArgumentException("a study has at most " + StudySpec.MAX_RUNS + " runs");
        }
      }
    }
    return List.copyOf(cells.values());
  }

  private static Cell cell(
      StudySpec study, Column column, Instance instance, @Nullable Integer cap) {
    if (column.isImported()) {
      // How another tool made its fronts is not known, so only the problem is on record.
      RunSettings settings =
          new RunSettings(
              algorithm(column),
              instance.problem().withVersion(null),
              instance.objectives(),
              instance.variables(),
              null,
              null,
              null,
              Map.of());
      return new Cell(column, instance, settings, new TreeSet<>(), false);
    }
    Integer population = instance.population();
    Integer evaluations = instance.evaluations();
    boolean cut = false;
    if (cap != null) {
      // Even the smallest trial breeds, whatever the size of the population.
      long allowed = population == null ? cap : Math.max(cap, 3L * population);
      cut = evaluations == null || allowed < evaluations;
      if (cut) {
        evaluations = (int) Math.min(allowed, Integer.MAX_VALUE);
      }
    }
    SortedMap<String, String> parameters = study.parameters(column, instance);
    parameters.putAll(study.quirks(column, instance));
    Map<String, String> own = study.particular(column, instance);
    own.putAll(study.quirks(column, instance));
    Map<String, String> common = Prescription.of(study.common(column, instance), own).values();
    RunSettings settings =
        new RunSettings(
            algorithm(column),
            study.problem(column, instance),
            instance.objectives(),
            instance.variables(),
            population,
            evaluations,
            instance.weights(),
            resolveShares(parameters, instance),
            new Prescription(resolveShares(common, instance)),
            column.origin() instanceof Column.UserClass user ? user.version() : null,
            study.tracing());
    return new Cell(column, instance, settings, new TreeSet<>(), cut);
  }

  private static Map<String, String> resolveShares(Map<String, String> values, Instance instance) {
    Map<String, String> resolved = new TreeMap<>(values);
    resolved.replaceAll(
        (name, value) ->
            Shares.resolve(
                value,
                instance.population(),
                () ->
                    "%s: '%s: %s' needs this problem's 'population'"
                        .formatted(instance.place(), name, value)));
    return Collections.unmodifiableMap(resolved);
  }

  private static String algorithm(Column column) {
    if (column.origin() instanceof Column.BuiltIn builtIn) {
      return builtIn.id();
    }
    return column.origin() instanceof Column.UserClass user
        ? user.className()
        : RunSettings.IMPORTED;
  }

  /** Returns the warnings of the built algorithm. */
  private static List<String> check(Cell cell) {
    try {
      RunSettings settings = cell.settings();
      ReadyAlgorithm algorithm = settings.build(0);
      int population = algorithm.populationSize();
      if (settings.tracing().snapshots() > 0 && settings.evaluations() == null) {
        throw new IllegalArgumentException("'snapshots' needs this problem's 'evaluations'");
      }
      if (population > 0
          && settings.tracing().subproblems().stream().anyMatch(i -> i > population)) {
        throw new IllegalArgumentException(
            "'list-lengths' names a subproblem beyond the population of " + population);
      }
      return algorithm.warnings();
    } catch (IllegalArgumentException e) {
      Column column = cell.column();
      throw new IllegalArgumentException(
          column.place()
              + ": "
              + column.name()
              + " on "
              + cell.instance().tag()
              + ": "
              + e.getMessage(),
          e);
    }
  }
}

package org.jmetalstm.experiments.internal.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.experiments.internal.support.Warnings;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.experiments.internal.text.TextFile;

/**
 * The fronts that a plan reads from other tools' files. They are copied into the result folder as
 * ordinary runs, so that it stands alone, and copied again whenever they have changed.
 */
public final class Imports {
  private final Plan plan;
  private final RunStore store;
  private final Completion completion;

  private final List<Source> sources = new ArrayList<>();

  /** The files of a cell, and the most runs that are taken from them. */
  private record Source(Cell cell, List<Path> files, int count) {}

  /** Makes a run of the points of a file. */
  @FunctionalInterface
  public interface Completion {
    /** Knows nothing but the points. */
    Completion NONE =
        (cell, file, points, doubts) ->
            RunResult.imported(
                new StoredPopulation(points, List.of(), List.of()), Map.of(), doubts);

    RunResult run(Cell cell, Path file, Points points, List<String> doubts);
  }

  private Imports(Plan plan, RunStore store, Completion completion) {
    this.plan = plan;
    this.store = store;
    this.completion = completion;
  }

  /** Finds and reads every file, so that a bad one is refused before any run. Writes nothing. */
  public static Imports check(
      Plan plan, StudyFolder folder, Completion completion, Warnings warnings) throws IOException {
    Imports imports = new Imports(plan, folder.runs(), completion);
    Map<Column, List<Cell>> byColumn =
        plan.cells().stream()
            .filter(cell -> cell.column().origin() instanceof Column.Imported)
            .collect(Collectors.groupingBy(Cell::column, LinkedHashMap::new, Collectors.toList()));
    List<String> doubts = new ArrayList<>();
    for (var entry : byColumn.entrySet()) {
      Column column = entry.getKey();
      try {
        imports.addColumn(entry.getValue(), doubts);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(column.place() + ": " + e.getMessage(), e);
      }
    }
    doubts.forEach(warnings::add);
    return imports;
  }

  private void addColumn(List<Cell> cells, List<String> doubts) throws IOException {
    Map<String, Cell> patterns = new LinkedHashMap<>();
    List<String> unmatched = new ArrayList<>();
    for (Cell cell : cells) {
      String pattern =
          FrontFiles.pattern((Column.Imported) cell.column().origin(), cell.instance());
      Cell other = patterns.put(pattern, cell);
      if (other != null) {
        throw new IllegalArgumentException(
            "'fronts' gives the same files for "
                + other.instance().tag()
                + " and "
                + cell.instance().tag()
                + "; put {problem} in it");
      }
      List<Path> files = FrontFiles.find(pattern);
      if (files.isEmpty()) {
        unmatched.add(pattern);
      }
      doubts.addAll(addCell(cell, files, pattern));
    }
    if (unmatched.size() == cells.size()) {
      throw new IllegalArgumentException("no file matches " + unmatched.get(0));
    }
    unmatched.forEach(
        pattern -> doubts.add("No file matches " + pattern + ", so that cell stays empty"));
  }

  /** Returns the warnings. */
  private List<String> addCell(Cell cell, List<Path> files, String pattern) throws IOException {
    Path target = store.folder(cell.column().name(), cell.instance().tag());
    if (!files.isEmpty()
        && Files.exists(target)
        && files.get(0).toRealPath().startsWith(target.toRealPath())) {
      throw new IllegalArgumentException(
          "the copies of " + pattern + " would replace those files; choose another result folder");
    }
    // Copies from a command with more runs are refreshed too, so that old and new never mix.
    int stored = 1 + store.recordedRuns(cell).stream().reduce(-1, Math::max);
    Source source = new Source(cell, files, Math.max(plan.runs(), stored));
    List<RunResult> runs = read(source);
    if (stored > runs.size()) {
      throw new IllegalArgumentException(
          target
              + " holds more runs than the "
              + runs.size()
              + " that match "
              + pattern
              + "; restore the files, or delete that folder");
    }
    sources.add(source);
    return Warnings.oneOfEachKind(runs.stream().flatMap(run -> run.warnings().stream()).toList());
  }

  private List<RunResult> read(Source source) {
    Instance instance = source.cell().instance();
    PointFormat format = ((Column.Imported) source.cell().column().origin()).format(instance);
    List<RunResult> runs = new ArrayList<>();
    for (int i = 0; i < source.files().size() && runs.size() < source.count(); i++) {
      Path file = source.files().get(i);
      List<String> doubts = new ArrayList<>();
      List<double[][]> sets = PointFile.read(file, format, instance.objectives(), doubts::add);
      Path violations =
          file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("^FUN", "CON"));
      if (!violations.equals(file) && mayHoldViolations(violations)) {
        doubts.add(
            violations
                + " is not read, so every point beside it counts as feasible; remove the others, or"
                + " use 'stm tables' on that folder's scores");
      }
      int surplus = runs.size() + sets.size() - source.count();
      boolean cut = surplus > 0 || (surplus == 0 && i + 1 < source.files().size());
      if (cut && plan.study().defaultRuns() && source.count() == plan.study().runs()) {
        doubts.add(
            source.cell().column().name()
                + " has more runs on "
                + instance.tag()
                + " than the "
                + source.count()
                + " that are read by default; give the study 'runs'");
      }
      for (double[][] points : sets.subList(0, sets.size() - Math.max(0, surplus))) {
        if (points.length > 0 && points[0].length != instance.objectives()) {
          throw new IllegalArgumentException(
              file
                  + " has "
                  + points[0].length
                  + " columns, but "
                  + instance.tag()
                  + " has "
                  + instance.objectives()
                  + " objectives; say which with 'columns'");
        }
        runs.add(
            completion.run(
                source.cell(), file, new Points(format.maximised().negate(points)), doubts));
      }
    }
    return runs;
  }

  private static boolean mayHoldViolations(Path file) {
    try {
      return Files.isRegularFile(file)
          && TextFile.read(file).lines().anyMatch(line -> !line.equals("0.0"));
    } catch (IllegalArgumentException unreadable) {
      return true;
    }
  }

  /** Stores the fronts that the folder lacks or holds in another state. */
  public void copy() throws IOException {
    for (Source source : sources) {
      List<RunResult> results = read(source);
      for (int number = 0; number < results.size(); number++) {
        RunSpec run = source.cell().run(number, plan.seed());
        RunResult result = results.get(number);
        if (!store.holds(run, result)) {
          store.save(run, result, Resources.versions());
        }
      }
    }
  }
}

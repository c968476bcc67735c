package org.jmetalstm.experiments.internal.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.experiments.internal.text.PointFile;

/**
 * The fronts that a plan reads from other tools' files. They are copied into the result folder as
 * ordinary runs, so that it stands alone, and copied again whenever they have changed.
 */
public final class Imports {
  private final RunStore store;
  private final List<Front> fronts = new ArrayList<>();

  private record Front(RunSpec run, Path file) {}

  private Imports(RunStore store) {
    this.store = store;
  }

  /** Finds and reads every file, so that a bad one is refused before any run. Writes nothing. */
  public static Imports check(Plan plan, StudyFolder folder, Consumer<String> log)
      throws IOException {
    Imports imports = new Imports(folder.runs());
    Map<Column, List<Cell>> byColumn =
        plan.cells().stream()
            .filter(cell -> cell.column().isImported())
            .collect(Collectors.groupingBy(Cell::column, LinkedHashMap::new, Collectors.toList()));
    List<String> gaps = new ArrayList<>();
    for (var entry : byColumn.entrySet()) {
      Column column = entry.getKey();
      try {
        imports.addColumn(plan, entry.getValue(), gaps);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(column.place() + ": " + e.getMessage(), e);
      }
    }
    gaps.forEach(log);
    return imports;
  }

  private void addColumn(Plan plan, List<Cell> cells, List<String> gaps) throws IOException {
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
      addCell(plan, cell, files, pattern);
    }
    if (unmatched.size() == cells.size()) {
      throw new IllegalArgumentException("no file matches " + unmatched.get(0));
    }
    unmatched.forEach(
        pattern -> gaps.add("No file matches " + pattern + ", so that cell stays empty"));
  }

  private void addCell(Plan plan, Cell cell, List<Path> files, String pattern) throws IOException {
    Path target = store.folder(cell.column().name(), cell.instance().tag());
    if (!files.isEmpty()
        && Files.exists(target)
        && files.get(0).toRealPath().startsWith(target.toRealPath())) {
      throw new IllegalArgumentException(
          "the copies of " + pattern + " would replace those files; choose another result folder");
    }
    if (store.recordedRuns(cell).stream().anyMatch(run -> run >= files.size())) {
      throw new IllegalArgumentException(
          target
              + " holds more runs than the "
              + files.size()
              + " that match "
              + pattern
              + "; restore the files, or delete that folder");
    }
    // Copies from a command with more runs are refreshed too, so that old and new never mix.
    int count =
        Math.min(
            files.size(),
            Math.max(plan.runs(), 1 + store.recordedRuns(cell).stream().reduce(-1, Math::max)));
    for (int run = 0; run < count; run++) {
      Front front = new Front(cell.run(run, plan.seed()), files.get(run));
      read(front);
      fronts.add(front);
    }
  }

  private static StoredPopulation read(Front front) {
    double[][] points = PointFile.read(front.file());
    int objectives = front.run().settings().objectives();
    if (points[0].length != objectives) {
      throw new IllegalArgumentException(
          front.file()
              + " has "
              + points[0].length
              + " columns, but "
              + front.run().instance()
              + " has "
              + objectives
              + " objectives");
    }
    return new StoredPopulation(new Points(points), List.of(), List.of());
  }

  /** Stores the fronts that the folder lacks or holds in another state. */
  public void copy() throws IOException {
    for (Front front : fronts) {
      StoredPopulation population = read(front);
      boolean current =
          store.inspect(front.run()).kind() == RunState.Kind.COMPLETE
              && store.populations(front.run()).equals(List.of(population));
      if (!current) {
        store.save(
            front.run(),
            new RunResult(
                List.of(population), population.objectives().size(), 0, 0, Map.of(), List.of()),
            Resources.versions());
      }
    }
  }
}

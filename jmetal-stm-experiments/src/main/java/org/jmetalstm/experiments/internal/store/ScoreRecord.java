package org.jmetalstm.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.support.Resources;

/** Runs' scores without their fronts, kept so that nobody has to do those runs again. */
public final class ScoreRecord {
  public static final String EXTENSION = ".jsonl";

  private final SortedMap<String, List<RecordedCell>> cells = new TreeMap<>();

  /** The record of all the studies in the jar. */
  public static ScoreRecord bundled() {
    ScoreRecord record = new ScoreRecord();
    for (String study : StudySource.bundledNames()) {
      String name = "recorded/" + study + EXTENSION;
      Resources.text(name).ifPresent(text -> record.addLines(name, text, false));
    }
    return record;
  }

  /** Empty if there is no such file. */
  public static ScoreRecord read(Path file) throws IOException {
    return read(file, false);
  }

  /** The same without its damaged lines, for a copy that the bundled record can fill again. */
  public static ScoreRecord salvage(Path file) throws IOException {
    return read(file, true);
  }

  private static ScoreRecord read(Path file, boolean skipDamaged) throws IOException {
    ScoreRecord record = new ScoreRecord();
    if (Files.exists(file)) {
      record.addLines(file.toString(), AtomicFiles.readText(file), skipDamaged);
    }
    return record;
  }

  public void write(Path file) throws IOException {
    AtomicFiles.write(
        file,
        cells.values().stream()
            .flatMap(List::stream)
            .map(RecordedCell::line)
            .collect(Collectors.joining()));
  }

  /** The lines with a cell's name, seed and settings, of whatever revision. */
  public List<RecordedCell> find(Cell cell, long seed) {
    return cells.getOrDefault(
        RecordedCell.identity(cell.key(), seed, cell.settings().describe()), List.of());
  }

  /** Adds scores, to the line that was made by the same code if there is one. */
  public void add(RecordedCell added) {
    List<RecordedCell> lines = cells.computeIfAbsent(added.identity(), key -> new ArrayList<>());
    for (RecordedCell line : lines) {
      if (line.revisions().equals(added.revisions()) && line.versions().equals(added.versions())) {
        added
            .scores()
            .forEach(
                (key, runs) ->
                    line.scores().computeIfAbsent(key, k -> new TreeMap<>()).putAll(runs));
        return;
      }
    }
    lines.add(added);
  }

  private void addLines(String origin, String text, boolean skipDamaged) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        add(RecordedCell.parse(lines.get(i)));
      } catch (RuntimeException e) {
        if (!skipDamaged) {
          throw new IllegalArgumentException(
              origin + ", line " + (i + 1) + " is damaged, or is not a line of recorded scores", e);
        }
      }
    }
  }
}

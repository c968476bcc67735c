package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.GivenScores;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;

/** The notes that say which code gave each column of a table, and where the details are. */
final class OriginNotes {
  private final TableView view;
  private final StudySpec study;
  private final List<Cell> cells;
  private final List<String> sentences = new ArrayList<>();

  OriginNotes(TableView view) {
    this.view = view;
    study = view.results().plan().study();
    cells = view.samples().stream().map(Sample::cell).distinct().toList();
  }

  List<String> sentences() {
    GivenScores given = study.scores();
    if (given != null) {
      return List.of("The values are those of " + given.fileName() + ".");
    }
    view.columns().forEach(this::addChanges);
    List<String> imported = labels(cell -> cell.column().isImported());
    if (!imported.isEmpty() && imported.size() < view.columns().size()) {
      sentences.add(
          "Read from files, with settings and budget unchecked: "
              + String.join(", ", imported)
              + ".");
    }
    sentences.add(
        Stream.of(
                Optional.of("See " + SettingsTable.MENTION + " for the setup"),
                recorded(),
                quirks())
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; ", "", ".")));
    return sentences;
  }

  /** Where a column is not what its name promises. */
  private void addChanges(Column column) {
    Map<String, List<Instance>> rows = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (cell.column().equals(column)) {
        changes(cell)
            .forEach(
                change ->
                    rows.computeIfAbsent(change, text -> new ArrayList<>()).add(cell.instance()));
      }
    }
    rows.forEach(
        (change, part) -> {
          String where = CellPhrases.where(CellPhrases.rows(part, view.instances()));
          sentences.add(view.spec().label(column) + " has " + change + where + ".");
        });
  }

  /** A paper's study names the parts that the paper gave its columns, which needs no remark. */
  private List<String> changes(Cell cell) {
    Publication paper = study.publication();
    boolean published = paper != null && paper.columns().contains(cell.column());
    List<String> changes = new ArrayList<>();
    cell.settings().effects().switches().stream()
        .filter(change -> !(published && change.named()))
        .forEach(change -> changes.add(change.describe()));
    view.results()
        .lack(cell)
        .ifPresent(lack -> changes.add("its own settings in place of the study's " + lack));
    return changes;
  }

  private Optional<String> recorded() {
    List<String> recorded = labels(view.results()::isRecorded);
    List<String> others =
        view.columns().stream()
            .map(view.spec()::label)
            .filter(label -> !recorded.contains(label))
            .toList();
    String whose =
        others.isEmpty()
            ? ""
            : others.size() < recorded.size()
                ? " of all but " + String.join(", ", others)
                : " of " + String.join(", ", recorded);
    return recorded.isEmpty()
        ? Optional.empty()
        : Optional.of("scores" + whose + " come from the record of jmetal-stm");
  }

  private Optional<String> quirks() {
    List<String> altered = new ArrayList<>(labels(cell -> !quirks(study, cell).isEmpty()));
    cells.stream()
        .filter(cell -> form(cell).isPresent())
        .map(cell -> cell.instance().label())
        .distinct()
        .forEach(altered::add);
    if (!altered.isEmpty()) {
      return Optional.of(
          Words.list(altered)
              + (altered.size() == 1 ? " has" : " have")
              + " quirks of the paper's code");
    }
    boolean mended =
        study.sound()
            && study.readings().stream()
                .anyMatch(
                    reading ->
                        cells.stream()
                            .anyMatch(
                                cell -> reading.cells().contains(cell.column(), cell.instance())));
    return mended
        ? Optional.of("the sound versions are run, without the quirks of the paper's code")
        : Optional.empty();
  }

  private List<String> labels(Predicate<Cell> fits) {
    return cells.stream()
        .filter(fits)
        .map(cell -> view.spec().label(cell.column()))
        .distinct()
        .toList();
  }

  /** A cell's quirks in words, by the name of their parameter. */
  static Map<String, String> quirks(StudySpec study, Cell cell) {
    Map<String, String> asPublished = study.quirks(cell.column(), cell.instance());
    Map<String, String> quirks = new TreeMap<>();
    cell.settings()
        .parameters()
        .forEach(
            (name, value) -> {
              if (isQuirk(name) && value.strip().equalsIgnoreCase("true")) {
                quirks.put(name, name);
              } else if (asPublished.containsKey(name)) {
                quirks.put(name, name + " " + value);
              }
            });
    return quirks;
  }

  private static boolean isQuirk(String parameter) {
    return Stream.of(Quirk.values()).map(Names::of).anyMatch(parameter::equals);
  }

  /** The problem that the cell ran, if that is not its row's. */
  static Optional<String> form(Cell cell) {
    return Optional.of(cell.settings().problem().name())
        .filter(name -> !name.equals(cell.instance().name()));
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;

/** The sentences of a caption that say which code gave each column, and where it ran. */
final class OriginCaption {
  private final TableView view;
  private final StudySpec study;
  private final List<Cell> cells;
  private final List<String> sentences = new ArrayList<>();

  OriginCaption(TableView view) {
    this.view = view;
    study = view.results().plan().study();
    cells = view.samples().stream().map(Sample::cell).distinct().toList();
  }

  List<String> sentences() {
    view.columns().forEach(this::addSwitches);
    addForms();
    addSound();
    addRecorded();
    return sentences;
  }

  private void addSwitches(Column column) {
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
        (change, part) ->
            sentences.add(
                view.spec().label(column)
                    + " has "
                    + change
                    + (part.size() == view.instances().size()
                        ? ""
                        : " for " + new RowPhrases(view.instances()).names(part))
                    + "."));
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
    Map<String, String> asPublished = study.quirks(cell.column(), cell.instance());
    List<String> quirks = new ArrayList<>();
    cell.settings()
        .parameters()
        .forEach(
            (name, value) -> {
              if (isQuirk(name) && value.strip().equalsIgnoreCase("true")) {
                quirks.add(name);
              } else if (asPublished.containsKey(name)) {
                quirks.add(name + " " + value);
              }
            });
    if (!quirks.isEmpty()) {
      changes.add((quirks.size() == 1 ? "the quirk " : "the quirks ") + String.join(", ", quirks));
    }
    return changes;
  }

  private static boolean isQuirk(String parameter) {
    return Stream.of(Quirk.values()).map(Names::of).anyMatch(parameter::equals);
  }

  private void addForms() {
    for (Instance instance : view.instances()) {
      Map<String, List<String>> labels = new LinkedHashMap<>();
      for (Column column : view.columns()) {
        labels
            .computeIfAbsent(study.problem(column, instance).name(), form -> new ArrayList<>())
            .add(view.spec().label(column));
      }
      labels.forEach(
          (form, columns) -> {
            String sentence =
                instance.name()
                    + " is run in the paper's altered form, "
                    + form
                    + (labels.size() == 1 ? "." : ", for " + String.join(", ", columns) + ".");
            if (!form.equals(instance.name()) && !sentences.contains(sentence)) {
              sentences.add(sentence);
            }
          });
    }
  }

  private void addSound() {
    if (study.sound()
        && study.readings().stream()
            .anyMatch(
                reading ->
                    cells.stream()
                        .anyMatch(
                            cell -> reading.cells().contains(cell.column(), cell.instance())))) {
      sentences.add("The sound versions are run, without the quirks of the paper's code.");
    }
  }

  private void addRecorded() {
    List<String> labels =
        cells.stream()
            .filter(view.results()::isRecorded)
            .map(cell -> view.spec().label(cell.column()))
            .distinct()
            .toList();
    if (!labels.isEmpty()) {
      sentences.add(
          "With scores from the record of jmetal-stm: " + String.join(", ", labels) + ".");
    }
  }
}

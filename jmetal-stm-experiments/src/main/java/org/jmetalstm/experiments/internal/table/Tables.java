package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.TableSpec;

/** Everything that follows from the scores of a study, each worked out once. */
public final class Tables {
  private final Results results;
  private final List<TableView> views;
  private final List<Table> tables = new ArrayList<>();
  private final Optional<Table> settings;
  private final Summary summary;
  private final List<Standing> standings;

  public Tables(Results results) {
    this.results = results;
    views =
        results.plan().tables().stream()
            .map(spec -> new TableView(spec, results))
            .filter(Tables::showsAnything)
            .toList();
    for (TableView view : views) {
      tables.add(
          view.spec().layout().isSummary()
              ? new SummaryTable(view).build()
              : new ResultTable(view).build());
    }
    // A file of scores tells nothing of how they came about.
    settings =
        results.plan().study().scores() == null && !tables.isEmpty()
            ? Optional.of(new SettingsTable(results).build())
            : Optional.empty();
    summary = Summary.of(results);
    standings = Standings.of(results);
  }

  /** A summary needs two columns to compare. */
  private static boolean showsAnything(TableView view) {
    return view.spec().layout().isSummary()
        ? view.columns().size() > 1
            && view.spec().indicators().stream().anyMatch(i -> !view.completeInstances(i).isEmpty())
        : !view.columns().isEmpty();
  }

  public Results results() {
    return results;
  }

  /** The selected tables that have something to show. */
  public List<Table> all() {
    return tables;
  }

  public Optional<Table> settings() {
    return settings;
  }

  public Summary summary() {
    return summary;
  }

  public List<Standing> standings() {
    return standings;
  }

  /** Friedman's test for each indicator of each of those tables that has enough results. */
  public List<Ranking> rankings() {
    return views.stream()
        .flatMap(
            view ->
                view.spec().indicators().stream()
                    .flatMap(indicator -> Ranking.of(view, indicator).stream()))
        .toList();
  }

  /** Sentences about facts that are nobody's mistake, but that a reader should not miss. */
  public List<String> notes() {
    Map<String, List<String>> tablesByNote = new LinkedHashMap<>();
    for (TableView view : views) {
      view.powerlessness()
          .ifPresent(
              note ->
                  tablesByNote
                      .computeIfAbsent(note, text -> new ArrayList<>())
                      .add(view.spec().id()));
    }
    List<String> notes = new ArrayList<>();
    tablesByNote.forEach(
        (note, ids) -> notes.add(Ranking.nameTables(String.join(", ", ids)) + ": " + note));
    List<Cell> empty =
        results.samples().stream()
            .filter(Sample::missesReferencePoint)
            .map(Sample::cell)
            .filter(cell -> cell.isOf(results.plan().study().publication()))
            .distinct()
            .toList();
    if (!empty.isEmpty()) {
      List<Cell> all = results.samples().stream().map(Sample::cell).distinct().toList();
      notes.add(
          "HV is 0 where no point of any run beats the paper's reference point: "
              + String.join("; ", new CellPhrases(all).names(empty))
              + ".");
    }
    return notes;
  }

  /** Those of the tables that show such scores. */
  public List<PerformanceScores> performanceScores() {
    return views.stream()
        .filter(view -> view.spec().layout() == TableSpec.Layout.PERFORMANCE_SCORES)
        .flatMap(
            view ->
                view.spec().indicators().stream()
                    .filter(by -> !view.completeInstances(by).isEmpty())
                    .map(by -> PerformanceScores.of(view, by)))
        .toList();
  }
}

package org.jmetalstm.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.jmetalstm.experiments.internal.report.Report;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.ComparedCell;
import org.jmetalstm.experiments.internal.table.Verdict;
import org.jmetalstm.experiments.internal.table.Verdicts;
import org.jspecify.annotations.Nullable;

/** What a study prints: its cells if they are few, and a count of the verdicts. */
final class ConsoleReport {
  private static final int MOST_CELLS_PRINTED = 80;

  private ConsoleReport() {}

  static void print(Report report, StudyFolder folder, PrintWriter out) {
    List<ComparedCell> cells = report.summary().cells();
    Publication paper = report.results().plan().study().publication();
    if (cells.stream().anyMatch(cell -> cell.sample().cell().cut())) {
      out.println("Trial on a cut budget: these are not the study's results.");
      paper = null;
    }
    if (!cells.isEmpty() && cells.size() <= MOST_CELLS_PRINTED) {
      printCells(cells, paper, out);
      out.println();
    }
    if (paper != null && !cells.isEmpty()) {
      printVerdicts(cells, out);
      out.println();
    }
    report.model().notes().forEach(note -> out.println("Note: " + note));
    out.println(
        "Wrote "
            + Names.count(report.model().all().size(), "table")
            + ", comparison.csv, figures and report.html in "
            + folder.root());
  }

  private static void printCells(
      List<ComparedCell> cells, @Nullable Publication paper, PrintWriter out) {
    TextTable table = new TextTable();
    table.add(
        "Table",
        "Problem",
        "Algorithm",
        "Metric",
        "Runs",
        "Measured (std)",
        paper == null ? "" : "Published, " + paper.runs() + " runs",
        paper == null ? "" : "Verdict");
    for (ComparedCell cell : cells) {
      Sample sample = cell.sample();
      Verdict verdict = paper == null ? null : cell.verdict();
      table.add(
          cell.table(),
          sample.cell().instance().tag(),
          sample.cell().column().name(),
          sample.indicator(),
          sample.runs(),
          cell.measuredText() + remarks(sample),
          cell.publishedText(),
          verdict == null ? "" : Names.of(verdict));
    }
    table.print(out);
  }

  private static String remarks(Sample sample) {
    boolean partly = sample.feasibleRuns() > 0 && sample.feasibleRuns() < sample.runs();
    return (sample.estimated() ? " estimate" : "")
        + (partly ? ", " + sample.feasibleRuns() + " feasible" : "");
  }

  private static void printVerdicts(List<ComparedCell> cells, PrintWriter out) {
    TextTable table = new TextTable();
    table.add("Algorithm", "agrees", "better", "worse", "not-comparable", "share that agrees");
    Verdicts.by(cell -> cell.column().name(), cells)
        .forEach(
            (name, count) ->
                table.add(
                    name,
                    count.agrees(),
                    count.better(),
                    count.worse(),
                    count.notComparable(),
                    count.agrees() + " of " + count.comparable()));
    table.print(out);
  }
}

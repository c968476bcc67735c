package org.jmetalstm.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.report.ComparedCell;
import org.jmetalstm.experiments.internal.report.Report;
import org.jmetalstm.experiments.internal.report.Verdict;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.support.Names;
import org.jspecify.annotations.Nullable;

/** What a study prints: its cells if they are few, and a count of the verdicts. */
final class ConsoleReport {
  private static final int MOST_CELLS_PRINTED = 80;
  private static final NumberStyle MEAN = NumberStyle.parse("0.0000E0");
  private static final NumberStyle DEVIATION = NumberStyle.parse("0.0E0");

  private ConsoleReport() {}

  static void print(Report report, StudyFolder folder, PrintWriter out) {
    List<ComparedCell> cells = report.comparisons();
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
    out.println(
        "Wrote "
            + Names.count(report.tables().size(), "table")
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
          measured(sample),
          cell.publishedMean()
              + (cell.publishedDeviation().isEmpty() ? "" : " (" + cell.publishedDeviation() + ")"),
          verdict == null ? "" : Names.of(verdict));
    }
    table.print(out);
  }

  private static String measured(Sample sample) {
    if (sample.feasibleRuns() == 0) {
      return "infeasible";
    }
    return MEAN.format(sample.mean())
        + (Double.isNaN(sample.deviation())
            ? ""
            : " (" + DEVIATION.format(sample.deviation()) + ")")
        + (sample.estimated() ? " estimate" : "")
        + (sample.feasibleRuns() < sample.runs() ? ", " + sample.feasibleRuns() + " feasible" : "");
  }

  private static void printVerdicts(List<ComparedCell> cells, PrintWriter out) {
    Map<String, List<Verdict>> byColumn = new LinkedHashMap<>();
    for (ComparedCell cell : cells) {
      if (cell.verdict() != null) {
        byColumn
            .computeIfAbsent(cell.sample().cell().column().name(), name -> new ArrayList<>())
            .add(cell.verdict());
      }
    }
    TextTable table = new TextTable();
    table.add("Algorithm", "agrees", "better", "worse", "not-comparable", "share that agrees");
    byColumn.forEach(
        (name, verdicts) -> {
          int agrees = Collections.frequency(verdicts, Verdict.AGREES);
          int better = Collections.frequency(verdicts, Verdict.BETTER);
          int worse = Collections.frequency(verdicts, Verdict.WORSE);
          int comparable = agrees + better + worse;
          table.add(
              name,
              agrees,
              better,
              worse,
              verdicts.size() - comparable,
              agrees + " of " + comparable);
        });
    table.print(out);
  }
}

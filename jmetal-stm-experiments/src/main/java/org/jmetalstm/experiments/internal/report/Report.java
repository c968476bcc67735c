package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.figure.ScorePlots;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Union;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.table.ComparedCell;
import org.jmetalstm.experiments.internal.table.Ranking;
import org.jmetalstm.experiments.internal.table.Summary;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Tables;

/** Everything that is derived from the scores of a study. */
public record Report(Results results, Tables model) {
  public static Report of(Results results) {
    return new Report(results, new Tables(results));
  }

  /** Those of results, and then that of the settings. */
  public List<Table> tables() {
    return Stream.concat(model.all().stream(), model.settings().stream()).toList();
  }

  public Summary summary() {
    return model.summary();
  }

  /** Those of the results, and one if pdfLaTeX cannot set some label. */
  public List<String> warnings() {
    Stream<String> labels =
        Stream.of(
                Stream.of(results.plan().study().title()),
                tables().stream().map(Table::title),
                tables().stream().flatMap(Table::entries).map(entry -> entry.text() + entry.mark()),
                results.samples().stream().map(sample -> sample.cell().column().label()))
            .flatMap(Function.identity());
    Optional<String> unicode =
        labels
            .distinct()
            .filter(LatexText::needsUnicodeEngine)
            .findFirst()
            .map(
                label ->
                    "pdfLaTeX would print code points for letters such as those of '"
                        + label.replaceAll("\\s+", " ")
                        + "'; compile the tables and figures with LuaLaTeX or XeLaTeX");
    return Stream.concat(results.warnings().stream(), unicode.stream()).toList();
  }

  /** The files of tables and figures that are not in this report are left as they are. */
  public void write(StudyFolder folder) throws IOException {
    List<Ranking> rankings = model.rankings();
    List<Instance> instances = results.instances();
    writeTables(folder.root());
    AtomicFiles.write(folder.root().resolve("comparison.csv"), ComparedCell.csv(summary().cells()));
    if (results.plan().study().publication() != null) {
      AtomicFiles.write(folder.root().resolve("summary.csv"), summary().csv());
    }
    AtomicFiles.write(folder.root().resolve("friedman.csv"), Ranking.csv(rankings));
    writeUnions(folder.root().resolve("reference-fronts"), instances);
    LabFiles.write(results, folder);
    List<RankDiagram> diagrams = rankings.stream().map(RankDiagram::of).toList();
    AtomicFiles.stream(
        folder.root().resolve("report.html"),
        out -> writeFigures(folder, instances, diagrams, new HtmlReport(this, out)));
  }

  void writeTables(Path root) throws IOException {
    StudySpec study = results.plan().study();
    Path folder = root.resolve("tables");
    for (Table table : tables()) {
      AtomicFiles.write(folder.resolve(table.id() + ".tex"), LatexWriter.table(study, table));
      AtomicFiles.write(folder.resolve(table.id() + ".md"), MarkdownWriter.table(table));
      AtomicFiles.write(folder.resolve(table.id() + ".csv"), Csv.of(table.data()));
    }
    AtomicFiles.write(root.resolve("tables.tex"), LatexWriter.document(study, model));
  }

  private void writeUnions(Path folder, List<Instance> instances) throws IOException {
    for (Instance instance : instances) {
      Optional<Union> union = results.union(instance);
      if (union.isPresent()) {
        AtomicFiles.write(
            folder.resolve(instance.tag() + ".csv"), Points.toCsv(union.get().front().toArray()));
      }
    }
  }

  /** Each problem's fronts are read once, for both the page and the LaTeX files. */
  private void writeFigures(
      StudyFolder folder, List<Instance> instances, List<RankDiagram> diagrams, HtmlReport page)
      throws IOException {
    FigureFiles files = new FigureFiles(folder.root(), results.plan().study().title());
    List<ScorePlots> scores = model.performanceScores().stream().map(ScorePlots::of).toList();
    page.begin(instances, diagrams, scores);
    for (ScorePlots plots : scores) {
      files.add(plots);
    }
    for (RankDiagram diagram : diagrams) {
      files.add(diagram);
    }
    for (Instance instance : instances) {
      ProblemFigures figures = ProblemFigures.of(instance, results, folder.runs());
      page.add(figures);
      files.add(figures);
    }
    page.end();
    files.finish();
  }
}

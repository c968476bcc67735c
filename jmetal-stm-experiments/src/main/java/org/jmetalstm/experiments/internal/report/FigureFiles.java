package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.figure.BoxPlot;
import org.jmetalstm.experiments.internal.figure.FrontPlot;
import org.jmetalstm.experiments.internal.figure.LinePlot;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.support.Points;

/** Writes each figure to a file of its own, and a document that shows them all. */
final class FigureFiles {
  private static final int PANELS_IN_ROW = 4;

  /** TeX holds a whole page in memory, and its usual 5 million words hold some 13,000 dots. */
  private static final int COORDINATES_ON_PAGE = 10_000;

  private final Path root;
  private final StringBuilder document =
      new StringBuilder(
          """
          \\documentclass[journal,onecolumn]{IEEEtran}
          \\usepackage{graphicx,pgfplots}
          \\pgfplotsset{compat=1.16}
          \\usepgfplotslibrary{statistics}
          % A share of the line, a picture and its caption. Long labels can make a picture too wide.
          \\newcommand{\\panel}[3]{\\begin{minipage}[t]{#1\\linewidth}\\vspace{4pt}\\centering
            \\sbox0{\\input{figures/#2.tex}}%
            \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi
            \\par\\footnotesize#3\\par\\vspace{4pt}\\end{minipage}\\hspace{0.009\\linewidth}}
          \\setlength{\\parindent}{0pt}
          \\raggedbottom\\raggedright
          \\begin{document}
          """);

  FigureFiles(Path root, String title) {
    this.root = root;
    document.append("\\section*{" + LatexText.escape(title) + "}\nMade with jmetal-stm.\\par\n");
  }

  void add(RankDiagram diagram) throws IOException {
    add("0.49", diagram.id(), PgfWriter.ranks(diagram), diagram.caption());
  }

  void add(ProblemFigures figures) throws IOException {
    String folder = figures.id() + "/";
    document.append("\n\\clearpage\\section*{" + LatexText.escape(figures.title()) + "}\n");
    document.append(
        LatexText.escape(figures.note() + " " + figures.fronts().caption()) + "\\par\n");
    int onPage = 0;
    List<FrontPlot.Panel> panels = figures.fronts().panels();
    for (int first = 0; first < panels.size(); first += PANELS_IN_ROW) {
      List<FrontPlot.Panel> row =
          panels.subList(first, Math.min(first + PANELS_IN_ROW, panels.size()));
      int inRow = row.stream().mapToInt(panel -> coordinates(figures.fronts(), panel)).sum();
      if (onPage > 0 && onPage + inRow > COORDINATES_ON_PAGE) {
        document.append("\\clearpage\n");
        onPage = 0;
      }
      onPage += inRow;
      for (FrontPlot.Panel panel : row) {
        add("0.24", folder + "front-" + panel.id(), PgfWriter.front(figures.fronts(), panel), "");
      }
    }
    document.append("\\par\n");
    for (BoxPlot plot : figures.boxPlots()) {
      add("0.49", folder + plot.id(), PgfWriter.boxes(plot), plot.caption());
    }
    for (LinePlot plot : figures.linePlots()) {
      add("0.49", folder + plot.id(), PgfWriter.lines(plot), plot.caption());
    }
  }

  /** A corner of a line takes about a quarter of the memory of a dot. */
  private static int coordinates(FrontPlot fronts, FrontPlot.Panel panel) {
    int points =
        fronts.reference().size() + panel.populations().stream().mapToInt(Points::size).sum();
    return fronts.objectives() <= 3 ? points : points * fronts.objectives() / 4;
  }

  private void add(String share, String name, String picture, String caption) throws IOException {
    AtomicFiles.write(root.resolve("figures").resolve(name + ".tex"), LatexText.file(picture));
    document.append("\\panel{" + share + "}{" + name + "}{" + LatexText.escape(caption) + "}%\n");
  }

  void finish() throws IOException {
    AtomicFiles.write(root.resolve("figures.tex"), LatexText.file(document + "\\end{document}\n"));
  }
}

package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.figure.BoxPlot;
import org.jmetalstm.experiments.internal.figure.FrontPlot;
import org.jmetalstm.experiments.internal.figure.LinePlot;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.figure.ScorePlots;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;

/** Writes each figure to a file of its own, and a document that shows them all. */
final class FigureFiles {
  /** TeX holds a whole page in memory, and its usual 5 million words hold some 13,000 dots. */
  private static final int COORDINATES_ON_PAGE = 10_000;

  private static final int MOST_ROWS = 3;

  /** On a narrow page a row takes fewer panels, since smaller ones could not hold their labels. */
  private static final String FLOAT =
      """
      \\begin{figure*}[tp]
      \\centering\\lineskip=8pt
      \\edef\\stmwidth{\\ifdim%1$s\\linewidth<112pt 112pt\\else\\the\\dimexpr%1$s\\linewidth\\relax\\fi}%%
      """;

  private static final String PREAMBLE =
      """
      \\usepackage{pgfplots}
      \\pgfplotsset{compat=1.16}
      \\usepgfplotslibrary{statistics}
      % With no text to flow around them, the figures need not float.
      \\renewenvironment{figure*}[1][]{\\begin{figure}[H]}{\\end{figure}}
      % A picture over its caption, on half a line.
      \\newcommand{\\half}[2]{\\begin{minipage}[t]{0.47\\linewidth}\\vspace{0pt}\\begin{figure}[H]\\centering
        \\input{figures/#1.tex}\\caption{#2}\\end{figure}\\vspace{4pt}\\end{minipage}\\hspace{0.029\\linewidth}}
      \\raggedright
      """;

  private static final int BATCH = 64;

  private final Map<Path, String> unwritten = new HashMap<>();
  private final Path root;
  private final String title;
  private final StringBuilder document = new StringBuilder("\n");

  FigureFiles(Path root, String title) {
    this.root = root;
    this.title = title;
  }

  void add(RankDiagram diagram) throws IOException {
    addHalf(diagram.id(), PgfWriter.ranks(diagram), diagram.caption());
  }

  void add(ScorePlots plots) throws IOException {
    for (LinePlot plot : plots.curves()) {
      addLines(plot.id(), plot, plot.caption());
    }
    addHalf(plots.bars().id(), PgfWriter.bars(plots.bars()), plots.bars().caption());
  }

  void add(ProblemFigures figures) throws IOException {
    String folder = figures.id() + "/";
    document.append("\n\\clearpage\\section*{" + LatexText.escape(figures.title()) + "}\n");
    for (FrontPlot plot : figures.fronts()) {
      addFronts(figures, plot);
    }
    for (BoxPlot plot : figures.boxPlots()) {
      addHalf(folder + plot.id(), PgfWriter.boxes(plot), figures.caption(plot.caption()));
    }
    for (LinePlot plot : figures.linePlots()) {
      addLines(folder + plot.id(), plot, figures.caption(plot.caption()));
    }
  }

  /** A file for each panel, and a float that holds them, continued if it is too much for a page. */
  private void addFronts(ProblemFigures figures, FrontPlot plot) throws IOException {
    String problem = figures.id();
    String kind = Names.of(plot.kind());
    String name = plot.kind() == FrontPlot.Kind.FRONT ? "fronts" : kind;
    int count = plot.panels().size();
    int inRow = count <= 3 || count == 5 || count == 6 || count == 9 ? 3 : 4;
    PgfFronts writer = new PgfFronts(plot);
    List<String> floats = new ArrayList<>();
    for (List<FrontPlot.Panel> page : pages(plot, inRow)) {
      StringBuilder latex = new StringBuilder(FLOAT.formatted(inRow == 3 ? "0.28" : "0.249"));
      for (FrontPlot.Panel panel : page) {
        String file = kind + "-" + panel.id();
        write(
            problem + "/" + file,
            captioned(writer.picture(panel), figures.caption(plot.caption(List.of(panel)))));
        latex.append("\\begin{minipage}[b]{\\stmwidth}\\input{\\CurrentFilePath/" + file + ".tex}");
        latex.append("\\end{minipage}\\hspace{0pt}%\n");
      }
      String caption = LatexText.escape(figures.caption(plot.caption(page)));
      latex.append(
          floats.isEmpty()
              ? "\\caption{" + caption + "}\n\\label{fig:" + problem + "-" + name + "}\n"
              : "\\addtocounter{figure}{-1}\n\\caption[]{(continued) " + caption + "}\n");
      floats.add(latex + "\\end{figure*}\n");
    }
    write(problem + "/" + name, PgfWriter.NEEDS + String.join("\\clearpage\n", floats));
    boolean afterOthers = plot.kind() != FrontPlot.Kind.FRONT && plot.panels().size() > 3;
    document.append(
        (afterOthers ? "\\clearpage" : "") + "\\input{figures/" + problem + "/" + name + ".tex}\n");
  }

  private static List<List<FrontPlot.Panel>> pages(FrontPlot plot, int inRow) {
    List<List<FrontPlot.Panel>> pages = new ArrayList<>();
    List<FrontPlot.Panel> page = List.of();
    for (int first = 0; first < plot.panels().size(); first += inRow) {
      List<FrontPlot.Panel> row =
          plot.panels().subList(first, Math.min(first + inRow, plot.panels().size()));
      if (page.isEmpty()
          || page.size() == MOST_ROWS * inRow
          || coordinates(plot, page) + coordinates(plot, row) > COORDINATES_ON_PAGE) {
        page = new ArrayList<>();
        pages.add(page);
      }
      page.addAll(row);
    }
    return pages;
  }

  /** A corner of a line takes about a quarter of the memory of a dot. */
  private static int coordinates(FrontPlot plot, List<FrontPlot.Panel> panels) {
    int points =
        panels.size() * plot.reference().size()
            + panels.stream()
                .flatMap(panel -> panel.layers().stream())
                .mapToInt(Points::size)
                .sum();
    return plot.objectives() <= 3 ? points : points * plot.objectives() / 4;
  }

  private void addLines(String name, LinePlot plot, String caption) throws IOException {
    addHalf(name, PgfWriter.lines(plot), caption);
    AtomicFiles.write(root.resolve("figures").resolve(name + ".csv"), plot.csv());
  }

  private void addHalf(String name, String picture, String caption) throws IOException {
    write(name, captioned(picture, caption));
    document.append("\\half{" + name + "}{" + LatexText.escape(caption) + "}%\n");
  }

  /** The caption is a comment, for the author to copy. */
  static String captioned(String picture, String caption) {
    return "% \\caption{" + LatexText.escape(caption) + "}\n" + picture;
  }

  private void write(String name, String latex) throws IOException {
    unwritten.put(root.resolve("figures").resolve(name + ".tex"), LatexText.file(latex));
    if (unwritten.size() == BATCH) {
      AtomicFiles.writeAll(unwritten);
      unwritten.clear();
    }
  }

  void finish() throws IOException {
    AtomicFiles.writeAll(unwritten);
    AtomicFiles.write(root.resolve("figures.tex"), LatexText.document(PREAMBLE, title, document));
  }
}

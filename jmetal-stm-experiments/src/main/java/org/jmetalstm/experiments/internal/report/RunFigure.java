package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.figure.FrontPlot;
import org.jmetalstm.experiments.internal.figure.FrontPlots;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.RunResult;

/** Draws the front of a single run, for a browser and for LaTeX. */
public final class RunFigure {
  private static final String PAGE = "front.html";
  private static final String LATEX = "front.tex";
  public static final List<String> FILES = List.of(PAGE, LATEX);

  private RunFigure() {}

  /** Returns the names of the files. */
  public static String write(Path folder, String algorithm, RunSettings settings, RunResult result)
      throws IOException {
    FrontPlot plot = FrontPlots.ofRun(algorithm, settings, result);
    String picture = new PgfFronts(plot).picture(plot.panels().get(0));
    AtomicFiles.write(
        folder.resolve(LATEX),
        LatexText.file(FigureFiles.captioned(picture, plot.caption(plot.panels()))));
    String title = algorithm + " on " + settings.problem().name();
    var figures = new ProblemFigures("run", title, "", List.of(plot), List.of(), List.of());
    AtomicFiles.stream(
        folder.resolve(PAGE),
        out -> {
          HtmlPage.begin(out, title);
          out.write("<main class=\"run\">" + HtmlFigures.data(figures));
          HtmlPage.end(out);
        });
    return String.join(" and ", FILES);
  }
}

package org.jmetalstm.experiments.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.figure.BarPlot;
import org.jmetalstm.experiments.internal.figure.BoxPlot;
import org.jmetalstm.experiments.internal.figure.LinePlot;
import org.jmetalstm.experiments.internal.figure.Palette;
import org.jmetalstm.experiments.internal.figure.RankDiagram;

/**
 * Figures as pictures for pgfplots. Each holds its data, and is as wide as the line it is put in.
 */
final class PgfWriter {
  static final String NEEDS =
      "% Needs \\usepackage{pgfplots}, \\pgfplotsset{compat=1.16} and"
          + " \\usepgfplotslibrary{statistics}.\n";
  private static final String START = NEEDS + "{\\sbox0{\\begin{tikzpicture}[font=\\scriptsize]\n";

  /** Long labels can make a picture too wide. */
  private static final String END =
      "\\end{tikzpicture}}%\n"
          + "\\ifdim\\wd0>\\linewidth\\r"
          + "esizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi}%\n";

  private static final List<String> MARKS =
      List.of("*", "square*", "triangle*", "diamond*", "x", "+", "o");
  private static final int MOST_MARKED_POINTS = 60;

  /** What fits across half a page. */
  private static final int LINE_CHARACTERS = 54;

  private PgfWriter() {}

  static String boxes(BoxPlot plot) {
    PgfAxis axis =
        PgfAxis.around(
            plot.boxes().stream().flatMapToDouble(BoxPlot.Box::extremes), plot.logarithmic(), 38);
    StringBuilder plots = new StringBuilder();
    for (BoxPlot.Box box : plot.boxes()) {
      plots.append(
          "\\addplot["
              + color(0)
              + ",fill=black!8,mark=o,mark size=1pt,boxplot prepared={box extend=0.6,"
              + "lower whisker="
              + axis.number(box.low())
              + ",lower quartile="
              + axis.number(box.lowerQuartile())
              + ",median="
              + axis.number(box.median())
              + ",upper quartile="
              + axis.number(box.upperQuartile())
              + ",upper whisker="
              + axis.number(box.high())
              + "}] coordinates {"
              + box.outliers().stream()
                  .map(outlier -> "(0," + axis.number(outlier.value()) + ")")
                  .collect(Collectors.joining())
              + "};\n");
    }
    return axis(
        rows(plot.boxes().stream().map(BoxPlot.Box::label).toList())
            + axis.options('x', LatexText.escape(plot.axis())),
        plots);
  }

  static String lines(LinePlot plot) {
    PgfAxis horizontal = PgfAxis.around(plot.places(), false, LINE_CHARACTERS);
    PgfAxis vertical = PgfAxis.around(plot.heights(), plot.logarithmic(), 99);
    StringBuilder plots = new StringBuilder();
    for (int i = 0; i < plot.lines().size(); i++) {
      plots.append(band(plot.lines().get(i), color(i), horizontal, vertical));
    }
    for (int i = 0; i < plot.lines().size(); i++) {
      LinePlot.Line line = plot.lines().get(i);
      String mark =
          line.points().size() > MOST_MARKED_POINTS ? "none" : MARKS.get(i % MARKS.size());
      plots.append(
          "\\addplot["
              + color(i)
              + ",line join=round,mark size=1.2pt,mark="
              + mark
              + "] coordinates {\n");
      line.points()
          .forEach(
              point ->
                  plots.append(
                      "("
                          + horizontal.number(point.get(0))
                          + ","
                          + vertical.number(point.get(1))
                          + ")\n"));
      plots.append("};\n\\addlegendentry{" + LatexText.escape(line.label()) + "}\n");
    }
    boolean crowded =
        plot.ticks().stream()
            .anyMatch(t -> (t.length() + 2) * plot.ticks().size() > LINE_CHARACTERS);
    int longest = plot.lines().stream().mapToInt(line -> line.label().length()).max().orElse(0);
    return axis(
        "width=\\linewidth,height=0.7\\linewidth,ymajorgrids,legend cell align=left,\n  "
            + "legend columns="
            + Math.max(1, LINE_CHARACTERS / (longest + 9))
            + ",legend style={draw=none,at={(xticklabel cs:0.5)},anchor=north,yshift=-16pt,"
            + "/tikz/every even column/.append style={column sep=8pt}},\n  "
            + vertical.options('y', LatexText.escape(plot.vertical()))
            + horizontal.options('x', LatexText.escape(plot.horizontal()))
            + (plot.ticks().isEmpty() ? "" : ticks("x", 0, plot.ticks()))
            + (crowded ? "xticklabel style={rotate=60,anchor=east}" : ""),
        plots);
  }

  /** Along the lower edge, and back along the upper. */
  private static String band(
      LinePlot.Line line, String color, PgfAxis horizontal, PgfAxis vertical) {
    int count = line.band().size();
    StringBuilder outline = new StringBuilder();
    for (int step = 0; step < 2 * count; step++) {
      int i = Math.min(step, 2 * count - 1 - step);
      outline.append(
          "("
              + horizontal.number(line.points().get(i).get(0))
              + ","
              + vertical.number(line.band().get(i).get(step / count))
              + ")\n");
    }
    return count == 0
        ? ""
        : "\\addplot["
            + color
            + ",fill,draw=none,opacity=0.15,forget plot] coordinates {\n"
            + outline
            + "} --cycle;\n";
  }

  static String bars(BarPlot plot) {
    List<BarPlot.Bar> bars = plot.bars();
    double longest = bars.stream().mapToDouble(BarPlot.Bar::value).max().orElseThrow();
    return axis(
        rows(bars.stream().map(BarPlot.Bar::label).toList())
            + String.format(
                Locale.ROOT,
                "xmin=0,xmax=%.2f,xlabel={%s},",
                1.15 * Math.max(1, longest),
                LatexText.escape(plot.axis())),
        "\\addplot[xbar,bar width=7pt,"
            + color(0)
            + ",fill,nodes near coords,point meta=explicit symbolic,"
            + "every node near coord/.style={anchor=west,black}] coordinates {\n"
            + IntStream.range(0, bars.size())
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT, "(%.4f,%d) [%1$.2f]\n", bars.get(i).value(), i + 1))
                .collect(Collectors.joining())
            + "};\n");
  }

  /** The options of an axis with a row for each label, from the top down. */
  private static String rows(List<String> labels) {
    return "scale only axis,width=0.62\\linewidth,height="
        + Math.min(11 * labels.size() + 10, 500)
        + "pt,y dir=reverse,xmajorgrids,\n  ymin=0.3,ymax="
        + labels.size()
        + ".7,"
        + ticks("y", 1, labels);
  }

  static String ranks(RankDiagram diagram) {
    StringBuilder picture = new StringBuilder(START + "\\begin{scope}[x=0.42\\linewidth,y=-9pt]\n");
    for (RankDiagram.Stroke stroke : diagram.strokes()) {
      picture.append(
          String.format(
              Locale.ROOT,
              "\\draw%s (%.4f,%.2f) -- (%.4f,%.2f);\n",
              stroke.bold() ? "[line width=1.8pt]" : "",
              stroke.fromX(),
              stroke.fromY(),
              stroke.toX(),
              stroke.toY()));
    }
    for (RankDiagram.Word word : diagram.words()) {
      String anchor =
          switch (word.anchor()) {
            case START -> "west";
            case MIDDLE -> "center";
            case END -> "east";
          };
      picture.append(
          String.format(
              Locale.ROOT,
              "\\node[inner sep=0pt,anchor=%s] at (%.4f,%.2f) {%s};\n",
              anchor,
              word.x(),
              word.y(),
              LatexText.escape(word.text())));
    }
    return picture + "\\end{scope}\n" + END;
  }

  private static String axis(String options, CharSequence plots) {
    return axis(options, plots, "");
  }

  static String axis(String options, CharSequence plots, String after) {
    return START
        + "\\begin{axis}[grid style={black!12},scaled ticks=false,/pgf/number"
        + " format/.cd,fixed,precision=6,1000 sep={},/pgfplots/.cd,\n"
        + "  "
        + options.strip()
        + "]\n"
        + plots
        + "\\end{axis}\n"
        + after
        + END;
  }

  private static String ticks(String axis, int first, List<String> labels) {
    return axis
        + "tick={"
        + IntStream.range(first, first + labels.size())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","))
        + "},"
        + axis
        + "ticklabels={"
        + labels.stream()
            .map(label -> "{{" + LatexText.escape(label) + "}}")
            .collect(Collectors.joining(","))
        + "},\n  ";
  }

  static String color(int index) {
    int rgb = Integer.parseInt(Palette.COLORS.get(index % Palette.COLORS.size()).substring(1), 16);
    return "color={rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + (rgb >> 8 & 255)
        + ";blue,"
        + (rgb & 255)
        + "}";
  }
}

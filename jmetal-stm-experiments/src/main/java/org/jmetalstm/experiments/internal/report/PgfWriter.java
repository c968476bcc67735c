package org.jmetalstm.experiments.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.figure.BoxPlot;
import org.jmetalstm.experiments.internal.figure.FrontPlot;
import org.jmetalstm.experiments.internal.figure.LinePlot;
import org.jmetalstm.experiments.internal.figure.Palette;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.support.Points;

/**
 * Figures as pictures for pgfplots. Each holds its data, and is as wide as the line it is put in.
 */
final class PgfWriter {
  private static final String START =
      """
      % Needs \\usepackage{pgfplots}, \\pgfplotsset{compat=1.16} and \\usepgfplotslibrary{statistics}.
      \\begin{tikzpicture}[font=\\scriptsize]
      """;
  private static final String END = "\\end{tikzpicture}%\n";
  private static final List<String> MARKS =
      List.of("*", "square*", "triangle*", "diamond*", "x", "+", "o");
  private static final int MOST_MARKED_POINTS = 60;
  private static final int MOST_LEGEND_CHARACTERS = 54;

  private PgfWriter() {}

  static String front(FrontPlot fronts, FrontPlot.Panel panel) {
    List<double[][]> layers =
        Stream.concat(Stream.of(fronts.reference()), panel.populations().stream())
            .map(Points::toArray)
            .toList();
    String options =
        "scale only axis,width=0.72\\linewidth,height=0.66\\linewidth,title"
            + " style={align=center,yshift=-5pt},\n"
            + "  title={"
            + LatexText.escape(panel.label())
            + "\\\\{}"
            + LatexText.escape(panel.note())
            + "},\n  ";
    return fronts.objectives() <= 3
        ? scatter(options, fronts.objectives(), layers)
        : parallel(options, fronts, layers);
  }

  private static String scatter(String options, int objectives, List<double[][]> layers) {
    List<PgfAxis> axes =
        IntStream.range(0, objectives)
            .mapToObj(
                i ->
                    new PgfAxis(
                        layers.stream().flatMap(Arrays::stream).mapToDouble(point -> point[i]),
                        false))
            .toList();
    String labels =
        IntStream.range(0, objectives)
            .mapToObj(
                i -> "xyz".charAt(i) + "label={" + axes.get(i).label("$f_" + (i + 1) + "$") + "}")
            .collect(Collectors.joining(","));
    StringBuilder plots = new StringBuilder();
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer).length > 0) {
        plots.append(
            "\\addplot"
                + (objectives == 3 ? "3" : "")
                + "[only marks,mark=*,mark size="
                + (layer == 0 ? "0.5" : "0.6")
                + "pt,"
                + layerColor(layer)
                + "] coordinates {\n");
        for (double[] point : layers.get(layer)) {
          for (int i = 0; i < objectives; i++) {
            plots.append(i == 0 ? '(' : ',').append(axes.get(i).number(point[i]));
          }
          plots.append(")\n");
        }
        plots.append("};\n");
      }
    }
    return axis(
        options + labels + (objectives == 3 ? ",view={135}{25},grid=major,label shift=-5pt" : ""),
        plots);
  }

  /** Parallel coordinates: a line for each point, parted from the next by an empty line. */
  private static String parallel(String options, FrontPlot fronts, List<double[][]> layers) {
    PgfAxis axis =
        new PgfAxis(layers.stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream), false);
    StringBuilder plots = new StringBuilder();
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer).length > 0) {
        plots.append(
            "\\addplot[line width=0.15pt,line join=round,"
                + layerColor(layer)
                + "] coordinates {\n");
        for (double[] point : layers.get(layer)) {
          for (int i = 0; i < point.length; i++) {
            plots.append('(').append(i + 1).append(',').append(axis.number(point[i])).append(')');
          }
          plots.append("\n\n");
        }
        plots.append("};\n");
      }
    }
    return axis(
        options
            + "empty line=jump,xmin=1,xmax="
            + fronts.objectives()
            + ",xtick distance="
            + (1 + fronts.objectives() / 11)
            + ",xlabel={Objective},ylabel={"
            + axis.label(fronts.scaled() ? "Scaled value" : "Value")
            + "}",
        plots);
  }

  static String boxes(BoxPlot plot) {
    PgfAxis axis =
        new PgfAxis(
            plot.boxes().stream().flatMapToDouble(BoxPlot.Box::extremes), plot.logarithmic());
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
                  .map(value -> "(0," + axis.number(value) + ")")
                  .collect(Collectors.joining())
              + "};\n");
    }
    int count = plot.boxes().size();
    return axis(
        "scale only axis,width=0.62\\linewidth,height="
            + Math.min(11 * count + 10, 500)
            + "pt,y dir=reverse,xmajorgrids,\n  "
            + "ymin=0.3,ymax="
            + count
            + ".7,"
            + ticks("y", 1, plot.boxes().stream().map(BoxPlot.Box::label).toList())
            + (plot.logarithmic() ? "xmode=log," : "max space between ticks=45,")
            + "xlabel={"
            + axis.label(LatexText.escape(plot.axis()))
            + "}",
        plots);
  }

  static String lines(LinePlot plot) {
    PgfAxis horizontal = new PgfAxis(plot.values(0), false);
    PgfAxis vertical = new PgfAxis(plot.values(1), plot.logarithmic());
    StringBuilder plots = new StringBuilder();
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
    int longest = plot.lines().stream().mapToInt(line -> line.label().length()).max().orElse(0);
    return axis(
        "width=\\linewidth,height=0.7\\linewidth,ymajorgrids,legend cell align=left,\n  "
            + "legend columns="
            + Math.max(1, MOST_LEGEND_CHARACTERS / (longest + 6))
            + ",legend style={draw=none,at={(0.5,0)},anchor=north,yshift=-26pt},\n  "
            + (plot.ticks().isEmpty() ? "enlarge x limits=false," : ticks("x", 0, plot.ticks()))
            + (plot.logarithmic() ? "ymode=log," : "")
            + "xlabel={"
            + horizontal.label(LatexText.escape(plot.horizontal()))
            + "},ylabel={"
            + vertical.label(LatexText.escape(plot.vertical()))
            + "}",
        plots);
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
    return START
        + "\\begin{axis}[grid style={black!12},/pgf/number format/.cd,fixed,precision=6,1000"
        + " sep={},/pgfplots/.cd,\n"
        + "  "
        + options
        + "]\n"
        + plots
        + "\\end{axis}\n"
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

  private static String layerColor(int layer) {
    return layer == 0 ? "black!25" : color(layer - 1);
  }

  private static String color(int index) {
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

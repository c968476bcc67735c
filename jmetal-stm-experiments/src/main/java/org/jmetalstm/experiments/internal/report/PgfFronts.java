package org.jmetalstm.experiments.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.figure.Axis;
import org.jmetalstm.experiments.internal.figure.FrontPlot;
import org.jmetalstm.experiments.internal.figure.Palette;
import org.jmetalstm.experiments.internal.support.Points;

/** The panels of a figure of fronts, as pictures for pgfplots. */
final class PgfFronts {
  /** The points of a line's width that go to the vertical axis' title, and to each digit. */
  private static final int TITLE_POINTS = 27;

  private static final int DIGIT_POINTS = 4;

  /** The tick labels of the two floor axes lean apart, since these meet at a corner. */
  private static final String SPACE =
      """
      view={135}{25},grid=major,label shift=-6pt,zlabel shift=-2pt,axis line style={black!40},tick style={draw=none},
        xticklabel style={anchor=north west,inner xsep=2pt,inner ysep=1pt},yticklabel style={anchor=north east,inner xsep=2pt,inner ysep=1pt},
        zticklabel style={anchor=south east,inner xsep=1.5pt,inner ysep=0pt},\
      """;

  private final FrontPlot plot;
  private final List<PgfAxis> axes;

  PgfFronts(FrontPlot plot) {
    this.plot = plot;
    axes = plot.axes().stream().map(PgfAxis::new).toList();
  }

  /** Nothing but the title and the data differs between panels, so all have the same size. */
  String picture(FrontPlot.Panel panel) {
    StringBuilder plots = new StringBuilder(points(plot.reference(), "black!25", "0.5"));
    for (int i = 0; i < panel.layers().size(); i++) {
      plots.append(
          plot.kind() == FrontPlot.Kind.FRONT
              ? points(panel.layers().get(i), PgfWriter.color(i), "0.6")
              : staircase(panel.layers().get(i), i));
    }
    int digits = plot.axes().stream().mapToInt(Axis::longestTick).max().orElseThrow();
    String width =
        "\\linewidth-"
            + (TITLE_POINTS + DIGIT_POINTS * digits + (axes.size() == 3 ? 2 * digits : 0))
            + "pt";
    return PgfWriter.axis(
        "scale only axis,width={%1$s},height={0.95*(%1$s)},\n  ".formatted(width)
            + "title={"
            + LatexText.escape(panel.label())
            + "\\strut},title style={font=\\footnotesize,align=flush center,inner"
            + " sep=0pt,yshift=-4pt,text width={"
            + width
            + "+8pt}},\n  "
            + options(),
        plots,
        notice(panel));
  }

  /** It stands below the axes. If any panel has one, all keep room for it. */
  private String notice(FrontPlot.Panel panel) {
    return plot.panels().stream().allMatch(other -> other.notice().isEmpty())
        ? ""
        : "\\n"
            + "ode[anchor=north,inner sep=1pt,font=\\scriptsize\\itshape] at (current axis.below"
            + " south) {"
            + LatexText.escape(panel.notice())
            + "\\strut};\n";
  }

  private String options() {
    if (axes.size() == 1) {
      int step = 1 + plot.objectives() / 9;
      return axes.get(0).options('y', plot.scaled() ? "Scaled value" : "Value")
          + "unbounded coords=jump,label shift=-3pt,xlabel={Objective},xmin=0.8,xmax="
          + plot.objectives()
          + ".2,xtick={"
          + IntStream.iterate(step, i -> i <= plot.objectives(), i -> i + step)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(","))
          + "}";
    }
    return IntStream.range(0, axes.size())
            .mapToObj(i -> axes.get(i).options("xyz".charAt(i), "$f_" + (i + 1) + "$"))
            .collect(Collectors.joining())
        + // Unless each plot is clipped apart, the dots of the front would cover the surfaces.
        (axes.size() == 3 ? SPACE + slopes() : "label shift=-3pt,clip mode=individual");
  }

  /** A title with an offset or a unit is too long to lie level beside its axis. */
  private String slopes() {
    return plot.axes().stream()
            .limit(2)
            .allMatch(a -> a.exponent() == 0 && a.offset().signum() == 0)
        ? ""
        : "xlabel style={sloped},ylabel style={sloped},xlabel shift=-2pt,ylabel shift=-2pt";
  }

  /** Dots or, in parallel coordinates, lines that a point without a value parts from each other. */
  private String points(Points points, String color, String size) {
    if (points.size() == 0) {
      return "";
    }
    boolean parallel = axes.size() == 1;
    StringBuilder latex =
        new StringBuilder("\\addplot" + (axes.size() == 3 ? "3[" : "[") + color)
            .append(
                parallel && plot.objectives() > 1
                    ? ",line width=0.15pt,line join=round"
                    : ",only marks,mark=*,mark size=" + size + "pt")
            .append("] coordinates {\n");
    for (double[] point : points.toArray()) {
      for (int i = 0; parallel && i < point.length; i++) {
        latex.append("(" + (i + 1) + "," + axes.get(0).number(point[i]) + ")");
      }
      latex.append(parallel ? "(1,nan)\n" : coordinate(point));
    }
    return latex + "};\n";
  }

  /** It comes down from the top of the panel, and leaves at the right. */
  private String staircase(Points surface, int level) {
    double[][] corners = surface.toArray();
    if (corners.length == 0) {
      return "";
    }
    return "\\addplot[const plot,line join=round,"
        + PgfWriter.color(Palette.SURFACES.get(level))
        + (level == 1 ? ",line width=0.8pt" : ",line width=0.35pt")
        + "] coordinates {\n"
        + coordinate(corners[0][0], plot.axes().get(1).high())
        + Arrays.stream(corners).map(this::coordinate).collect(Collectors.joining())
        + coordinate(plot.axes().get(0).high(), corners[corners.length - 1][1])
        + "};\n";
  }

  private String coordinate(double... point) {
    return IntStream.range(0, point.length)
        .mapToObj(i -> axes.get(i).number(point[i]))
        .collect(Collectors.joining(",", "(", ")\n"));
  }
}

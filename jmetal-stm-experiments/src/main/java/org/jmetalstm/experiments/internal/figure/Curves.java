package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.statistics.Descriptive;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;

/** Makes the line plots: convergence, a parameter grid, and list lengths. */
final class Curves {
  private static final double SMALLEST_LOGARITHMIC_SPAN = 20;
  private static final int MOST_GENERATIONS_DRAWN = 400;
  private static final String EVALUATIONS = "Evaluations";

  private Curves() {}

  /** Distances often differ by orders of magnitude. */
  static boolean suitsLogarithm(Indicator indicator, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return !indicator.maximised()
        && range.getMin() > 0
        && range.getMax() > SMALLEST_LOGARITHMIC_SPAN * range.getMin();
  }

  static Optional<LinePlot> convergence(Indicator indicator, List<Sample> row) {
    List<LinePlot.Line> lines = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Sample sample : row) {
      LinePlot.Line line = meanHistory(sample);
      if (line.points().size() > 1) {
        lines.add(line);
      } else {
        without.add(sample.cell().column().label());
      }
    }
    String caption =
        "Mean "
            + indicator
            + " during the runs."
            + (lines.stream().allMatch(line -> line.band().isEmpty())
                ? ""
                : " Each band holds the middle half of the runs.")
            + (without.isEmpty()
                ? ""
                : " No curve could be drawn for " + String.join(", ", without) + ".");
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            plot(
                "convergence-" + indicator.id(),
                caption,
                EVALUATIONS,
                indicator,
                List.of(),
                lines));
  }

  /** A step at which some run has no feasible point has no mean, and is left out. */
  private static LinePlot.Line meanHistory(Sample sample) {
    List<List<Double>> band = new ArrayList<>();
    List<List<Double>> points = new ArrayList<>();
    Integer budget = sample.cell().settings().evaluations();
    if (budget != null && !sample.histories().isEmpty()) {
      int steps = sample.histories().get(0).length - 1;
      for (int step = 0; step <= steps; step++) {
        int at = step;
        double[] values = sample.histories().stream().mapToDouble(history -> history[at]).toArray();
        if (Arrays.stream(values).allMatch(Double::isFinite)) {
          points.add(List.of((double) budget * step / steps, Descriptive.mean(values)));
          band.add(List.of(Descriptive.quantile(values, 0.25), Descriptive.quantile(values, 0.75)));
        }
      }
    }
    return new LinePlot.Line(
        sample.cell().column().label(), points, sample.histories().size() > 1 ? band : List.of());
  }

  /** For each grid, its last parameter along the axis and a line for each setting of the others. */
  static List<LinePlot> grids(Indicator indicator, List<Sample> row) {
    return row.stream()
        .filter(sample -> !sample.cell().column().grid().isEmpty())
        .filter(sample -> Double.isFinite(sample.location(TableSpec.Average.MEDIAN)))
        .collect(
            Collectors.groupingBy(
                sample -> sample.cell().column().family(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(family -> family.size() > 1)
        .map(family -> grid(indicator, family))
        .toList();
  }

  private static LinePlot grid(Indicator indicator, List<Sample> family) {
    Column first = family.get(0).cell().column();
    List<String> parameters = List.copyOf(first.grid().keySet());
    String along = parameters.get(parameters.size() - 1);
    List<String> ticks = family.stream().map(sample -> value(sample, along)).distinct().toList();
    Map<String, List<List<Double>>> lines = new LinkedHashMap<>();
    for (Sample sample : family) {
      String label =
          parameters.subList(0, parameters.size() - 1).stream()
              .map(name -> name + " " + value(sample, name))
              .collect(Collectors.joining(", "));
      lines
          .computeIfAbsent(label.isEmpty() ? first.family() : label, unused -> new ArrayList<>())
          .add(
              List.of(
                  (double) ticks.indexOf(value(sample, along)),
                  sample.location(TableSpec.Average.MEDIAN)));
    }
    return plot(
        "grid-" + first.family() + "-" + indicator.id(),
        "Median " + indicator + " over the grid of " + first.family() + ".",
        along,
        indicator,
        ticks,
        lines.entrySet().stream()
            .map(line -> new LinePlot.Line(line.getKey(), line.getValue()))
            .toList());
  }

  private static String value(Sample sample, String parameter) {
    return Objects.requireNonNull(sample.cell().column().grid().get(parameter));
  }

  private static LinePlot plot(
      String id,
      String caption,
      String along,
      Indicator indicator,
      List<String> ticks,
      List<LinePlot.Line> lines) {
    DoubleStream values = lines.stream().flatMapToDouble(LinePlot.Line::heights);
    return new LinePlot(
        id, caption, along, indicator.label(), suitsLogarithm(indicator, values), ticks, lines);
  }

  /**
   * A plot for each traced subproblem, since the lengths jump too much to share one.
   *
   * @param rows the evaluations, then a length for each subproblem
   */
  static List<LinePlot> listLengths(Cell cell, StudySpec.DrawnRun which, int run, double[][] rows) {
    double[][] drawn = Thinning.evenly(rows, MOST_GENERATIONS_DRAWN);
    List<Integer> subproblems = cell.settings().tracing().subproblems();
    String ending =
        " in the "
            + Names.of(which)
            + " run ("
            + run
            + ") of "
            + cell.column().label()
            + (drawn.length < rows.length
                ? ", at " + drawn.length + " of its " + rows.length + " generations."
                : ".");
    List<LinePlot> plots = new ArrayList<>();
    for (int i = 0; i < subproblems.size() && rows.length > 0; i++) {
      int column = i + 1;
      String name = "Subproblem " + subproblems.get(i);
      var line =
          new LinePlot.Line(
              name, Arrays.stream(drawn).map(row -> List.of(row[0], row[column])).toList());
      plots.add(
          new LinePlot(
              "lists-" + cell.column().name() + "-" + subproblems.get(i),
              name + ": the list length of its solution" + ending,
              EVALUATIONS,
              "List length r",
              false,
              List.of(),
              List.of(line)));
    }
    return plots;
  }
}

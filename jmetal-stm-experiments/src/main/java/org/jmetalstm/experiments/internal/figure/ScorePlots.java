package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.table.PerformanceScores;

/**
 * Average performance scores as figures.
 *
 * @param curves each algorithm's score by the number of objectives, if the table has several
 * @param bars the scores over all the problems, the best first
 */
public record ScorePlots(String table, List<LinePlot> curves, BarPlot bars) {
  private static final String AXIS = "Average performance score";

  public static ScorePlots of(PerformanceScores scores) {
    TableSpec table = scores.table();
    String id = "scores-" + table.id() + "-" + scores.indicator().id();
    String subject = table.title() + ", by " + scores.indicator();
    String meaning = ". A score is the number of algorithms that are significantly better.";
    List<List<Double>> groups = List.copyOf(scores.groups().values());
    List<LinePlot.Line> lines = new ArrayList<>();
    List<BarPlot.Bar> bars = new ArrayList<>();
    for (String label : scores.labels()) {
      int column = lines.size();
      lines.add(
          new LinePlot.Line(
              label,
              IntStream.range(0, groups.size())
                  .mapToObj(i -> List.of((double) i, groups.get(i).get(column)))
                  .toList()));
      bars.add(new BarPlot.Bar(label, scores.overall().get(column)));
    }
    bars.sort(Comparator.comparingDouble(BarPlot.Bar::value));
    LinePlot curves =
        new LinePlot(
            id + "-objectives",
            subject + ", for each number of objectives" + meaning,
            "Number of objectives",
            AXIS,
            false,
            List.copyOf(scores.groups().keySet()),
            lines);
    return new ScorePlots(
        table.id(),
        table.by() == TableSpec.Grouping.OBJECTIVES && groups.size() > 1
            ? List.of(curves)
            : List.of(),
        new BarPlot(id, subject + ", overall" + meaning, AXIS, bars));
  }
}

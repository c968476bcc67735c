package org.jmetalstm.experiments.internal.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Csv;

/**
 * Some curves on shared axes.
 *
 * @param ticks names for x = 0, 1, 2 and so on; empty if x is a quantity
 */
public record LinePlot(
    String id,
    String caption,
    String horizontal,
    String vertical,
    boolean logarithmic,
    List<String> ticks,
    List<Line> lines) {

  /**
   * One curve, through points that are each an x and a y.
   *
   * @param band for each point the lower and the upper quartile of the runs; empty for no band
   */
  public record Line(String label, List<List<Double>> points, List<List<Double>> band) {
    Line(String label, List<List<Double>> points) {
      this(label, points, List.of());
    }

    /** Every y that is drawn. */
    DoubleStream heights() {
      return Stream.concat(
              points.stream().map(point -> point.get(1)), band.stream().flatMap(List::stream))
          .mapToDouble(Double::doubleValue);
    }
  }

  public DoubleStream places() {
    return lines.stream()
        .flatMap(line -> line.points().stream())
        .mapToDouble(point -> point.get(0));
  }

  public DoubleStream heights() {
    return lines.stream().flatMapToDouble(Line::heights);
  }

  /** A record for each point, in full precision. */
  public String csv() {
    StringBuilder text = new StringBuilder("line,x,y,lower_quartile,upper_quartile\n");
    for (Line line : lines) {
      for (int i = 0; i < line.points().size(); i++) {
        double x = line.points().get(i).get(0);
        List<Double> band =
            line.band().isEmpty() ? List.of(Double.NaN, Double.NaN) : line.band().get(i);
        text.append(
            Csv.line(
                List.of(
                    line.label(),
                    ticks.isEmpty() ? Csv.number(x) : ticks.get((int) x),
                    Csv.number(line.points().get(i).get(1)),
                    Csv.number(band.get(0)),
                    Csv.number(band.get(1)))));
      }
    }
    return text.toString();
  }
}

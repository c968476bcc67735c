package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.statistics.Descriptive;
import org.jmetalstm.experiments.internal.study.Indicator;

/** The values of one indicator on one instance, as a box for each column. */
public record BoxPlot(
    String id, String caption, String axis, boolean logarithmic, List<Box> boxes) {
  private static final double WHISKER_REACH = 1.5;

  /** A run beyond a whisker. */
  public record Outlier(int run, double value) {}

  /** Tukey's box: the whiskers end at the last values within 1.5 box lengths of the box. */
  public record Box(
      String label,
      double low,
      double lowerQuartile,
      double median,
      double upperQuartile,
      double high,
      List<Outlier> outliers) {

    static Box of(String label, SortedMap<Integer, Double> byRun) {
      double[] values = byRun.values().stream().mapToDouble(Double::doubleValue).toArray();
      double lower = Descriptive.quantile(values, 0.25);
      double upper = Descriptive.quantile(values, 0.75);
      double reach = WHISKER_REACH * (upper - lower);
      var within =
          Arrays.stream(values)
              .filter(v -> v >= lower - reach && v <= upper + reach)
              .summaryStatistics();
      double low = Math.min(lower, within.getMin());
      double high = Math.max(upper, within.getMax());
      return new Box(
          label,
          low,
          lower,
          Descriptive.median(values),
          upper,
          high,
          byRun.entrySet().stream()
              .map(run -> new Outlier(run.getKey(), run.getValue()))
              .filter(run -> run.value() < low || run.value() > high)
              .toList());
    }

    public DoubleStream extremes() {
      return DoubleStream.concat(
          DoubleStream.of(low, high), outliers.stream().mapToDouble(Outlier::value));
    }
  }

  static Optional<BoxPlot> of(Indicator indicator, List<Sample> row) {
    List<Box> boxes = new ArrayList<>();
    for (Sample sample : row) {
      SortedMap<Integer, Double> values = new TreeMap<>();
      sample
          .scores()
          .forEach((run, score) -> values.put(run, score.feasible() ? score.value() : Double.NaN));
      values.values().removeIf(value -> !Double.isFinite(value));
      if (!values.isEmpty()) {
        boxes.add(Box.of(sample.cell().column().label(), values));
      }
    }
    if (boxes.isEmpty()) {
      return Optional.empty();
    }
    String caption =
        indicator
            + " of the runs; "
            + (indicator.maximised() ? "larger" : "smaller")
            + " is better. A box holds the middle half, and a dot is an outlying run."
            + (row.stream().anyMatch(Sample::estimated) ? " Some values are estimates." : "")
            + (row.stream().anyMatch(sample -> sample.feasibleRuns() < sample.runs())
                ? " Runs without a feasible point are left out."
                : "");
    return Optional.of(
        new BoxPlot(
            "box-" + indicator.id(),
            caption,
            indicator.label(),
            Curves.suitsLogarithm(indicator, boxes.stream().flatMapToDouble(Box::extremes)),
            boxes));
  }
}

package org.jmetalstm.experiments.internal.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.statistics.Descriptive;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;

/**
 * The scores of the runs of one cell for one indicator.
 *
 * @param scores by run number; never empty
 * @param histories for each run, its value at each snapshot and at its end; empty without snapshots
 */
public record Sample(
    Cell cell, Indicator indicator, SortedMap<Integer, Score> scores, List<double[]> histories) {
  public Sample(Cell cell, Indicator indicator, SortedMap<Integer, Score> scores) {
    this(cell, indicator, scores, List.of());
  }

  public int runs() {
    return scores.size();
  }

  /** The number of runs that found a feasible point. */
  public int feasibleRuns() {
    return (int) values().count();
  }

  /** Over the runs that found a feasible point; NaN if none did. */
  public double mean() {
    return feasibleRuns() < 1 ? Double.NaN : Descriptive.mean(values().toArray());
  }

  /** The sample standard deviation over the same runs; NaN if there are fewer than two. */
  public double deviation() {
    return feasibleRuns() < 2 ? Double.NaN : Descriptive.standardDeviation(values().toArray());
  }

  /** The mean or the median, over the runs that found a feasible point; NaN if none did. */
  public double location(TableSpec.Average average) {
    return average == TableSpec.Average.MEAN || feasibleRuns() < 1
        ? mean()
        : Descriptive.median(values().toArray());
  }

  /** The standard deviation or the interquartile range; NaN with fewer than two such runs. */
  public double spread(TableSpec.Average average) {
    return average == TableSpec.Average.MEAN || feasibleRuns() < 2
        ? deviation()
        : Descriptive.interquartileRange(values().toArray());
  }

  /** The number of the best or the middle run; the better of two middle ones. */
  public int run(StudySpec.DrawnRun which) {
    List<Integer> numbers = List.copyOf(scores.keySet());
    double[] losses = losses();
    List<Integer> order =
        IntStream.range(0, losses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> losses[i]))
            .toList();
    return numbers.get(order.get(which == StudySpec.DrawnRun.BEST ? 0 : (order.size() - 1) / 2));
  }

  /** Each run's value with smaller being better. A run without a feasible point is the worst. */
  public double[] losses() {
    return scores.values().stream()
        .mapToDouble(score -> score.feasible() ? indicator.loss(score.value()) : Double.MAX_VALUE)
        .toArray();
  }

  /** Whether this is a hypervolume to which no feasible point of any run adds. */
  public boolean missesReferencePoint() {
    return indicator.needsPoint() && feasibleRuns() > 0 && values().allMatch(value -> value == 0);
  }

  public boolean estimated() {
    return scores.values().stream().anyMatch(Score::estimated);
  }

  /** The largest standard error of any one run's estimate. */
  public double largestStandardError() {
    return scores.values().stream().mapToDouble(Score::standardError).max().orElse(0);
  }

  /** Those of the runs that found a feasible point. */
  public DoubleStream values() {
    return scores.values().stream().filter(Score::feasible).mapToDouble(Score::value);
  }
}

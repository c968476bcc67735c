package org.jmetalstm.experiments.internal.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;

/** Computes one indicator on one instance. It may be shared between threads. */
public final class Scorer {
  private final Indicator indicator;
  private final ScoringSpec.@Nullable Scaling scaling;
  private final Function<double[][], Score> measure;
  private final String key;

  /**
   * Prepares the reference front or point.
   *
   * @throws IllegalArgumentException if the indicator needs one and there is none
   */
  public Scorer(
      Indicator indicator, RunSettings run, ScoringSpec scoring, Hypervolume.Method method) {
    this.indicator = indicator;
    this.scaling = scoring.scaling();
    double[][] against =
        indicator.needsPoint()
            ? new double[][] {referencePoint(run, scoring)}
            : scale(referenceFront(run, scoring));
    measure = indicator.formula().against(against, method).andThen(Scorer::score);
    String reference =
        new Points(against).checksum() + (indicator.needsPoint() ? Names.of(method) : "");
    String range =
        scaling == null
            ? ""
            : new Points(new double[][] {array(scaling.ideal()), array(scaling.nadir())})
                .checksum();
    key = indicator.formula().name() + "-" + Checksums.of(reference + range).substring(0, 16);
  }

  /** Differs between any two scorers that could give a front different values. */
  public String key() {
    return key;
  }

  /** The score of the best population, on its feasible points alone. */
  public Score score(List<StoredPopulation> populations) {
    return populations.stream()
        .map(StoredPopulation::feasiblePoints)
        .filter(points -> points.length > 0)
        .map(points -> measure.apply(scale(points)))
        .min(Comparator.comparingDouble(score -> indicator.loss(score.value())))
        .orElse(Score.INFEASIBLE);
  }

  private static Score score(Hypervolume.Measurement measurement) {
    return new Score(measurement.value(), measurement.estimated(), measurement.standardError());
  }

  private static double[] referencePoint(RunSettings run, ScoringSpec scoring) {
    List<Double> point = scoring.referencePoint();
    if (point == null) {
      throw new IllegalArgumentException(
          "the range of the front of "
              + run.problem().name()
              + " is not known, so HV needs a 'reference-point'");
    }
    return array(point);
  }

  private static double[][] referenceFront(RunSettings run, ScoringSpec scoring) {
    Points given = scoring.referenceFront();
    if (given != null) {
      return given.toArray();
    }
    return run.problem()
        .trueFront()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the front of "
                        + run.problem().name()
                        + " with "
                        + run.objectives()
                        + " objectives is not known, so the indicator needs a 'reference-front'"
                        + " file"));
  }

  private double[][] scale(double[][] points) {
    return scaling == null ? points : scaling.apply(points);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jspecify.annotations.Nullable;

/**
 * How the fronts of an instance are scored.
 *
 * @param scaling the range that is mapped to [0, 1] first; null to score the objectives as they
 *     are, or if only the runs can give it
 * @param scale what the study says of that range
 * @param referencePoint for the hypervolume, after scaling; null if only the runs can give one
 * @param referenceFront for IGD, before scaling; null for the problem's true front or, if none is
 *     known, the union of the runs
 * @param maximised the objectives that have been negated in all of these
 */
public record ScoringSpec(
    @Nullable Scaling scaling,
    Scale scale,
    @Nullable List<Double> referencePoint,
    @Nullable Points referenceFront,
    Maximised maximised)
    implements Serializable {
  /**
   * A study may leave the scale out, state it, or leave it to the non-dominated union of the runs.
   */
  public enum Scale {
    UNSTATED,
    STATED,
    UNION
  }

  /**
   * The values that become 0 and 1.
   *
   * @param description completes "objectives scaled to [0, 1] from"
   */
  public record Scaling(List<Double> ideal, List<Double> nadir, String description)
      implements Serializable {
    public double[][] apply(double[][] points) {
      double[][] scaled = new double[points.length][ideal.size()];
      for (int p = 0; p < points.length; p++) {
        for (int i = 0; i < ideal.size(); i++) {
          scaled[p][i] = (points[p][i] - ideal.get(i)) / (nadir.get(i) - ideal.get(i));
        }
      }
      return scaled;
    }

    /** Refuses a front that is flat in some objective. */
    public static Scaling ofReferenceFront(double[][] front) {
      ObjectiveVectors.constantObjective(front)
          .ifPresent(
              objective -> {
                throw new IllegalArgumentException(
                    "the reference front has no range in objective "
                        + objective
                        + ", so it gives no scale");
              });
      return of(front, "the range of the reference front");
    }

    /** The range of some points. An objective without a range is given one of 1. */
    public static Scaling of(double[][] front, String description) {
      List<DoubleSummaryStatistics> ranges = ObjectiveVectors.ranges(front);
      return new Scaling(
          ranges.stream().map(DoubleSummaryStatistics::getMin).toList(),
          ranges.stream().map(f -> f.getMax() > f.getMin() ? f.getMax() : f.getMin() + 1).toList(),
          description);
    }
  }

  public ScoringSpec(
      @Nullable Scaling scaling,
      @Nullable List<Double> referencePoint,
      @Nullable Points referenceFront) {
    this(scaling, Scale.STATED, referencePoint, referenceFront, Maximised.NONE);
  }

  public boolean scaledByUnion() {
    return scale == Scale.UNION;
  }

  /** The default reference point lies this share of the front's range beyond its nadir. */
  static final double REFERENCE_MARGIN = 0.2;

  /** The default reference point. An objective without a range is given one of 1. */
  public static List<Double> pointBeyond(double[][] front) {
    return ObjectiveVectors.ranges(front).stream()
        .map(
            f ->
                f.getMax()
                    + REFERENCE_MARGIN * (f.getMax() > f.getMin() ? f.getMax() - f.getMin() : 1))
        .toList();
  }
}

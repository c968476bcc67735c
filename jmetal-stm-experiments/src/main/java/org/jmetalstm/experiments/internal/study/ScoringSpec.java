package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jmetalstm.experiments.internal.support.Points;
import org.jspecify.annotations.Nullable;

/**
 * How the fronts of an instance are scored.
 *
 * @param scaling the range that is mapped to [0, 1] first; null to score the objectives as they
 *     are, or if only the runs can give it
 * @param scaledByUnion whether that range is the one of the non-dominated union of the runs
 * @param referencePoint for the hypervolume, after scaling; null if only the runs can give one
 * @param referenceFront for IGD, before scaling; null for the problem's true front or, if none is
 *     known, the union of the runs
 */
public record ScoringSpec(
    @Nullable Scaling scaling,
    boolean scaledByUnion,
    @Nullable List<Double> referencePoint,
    @Nullable Points referenceFront)
    implements Serializable {

  /**
   * The values that become 0 and 1.
   *
   * @param description completes "objectives scaled to [0, 1] from"
   */
  public record Scaling(List<Double> ideal, List<Double> nadir, String description)
      implements Serializable {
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
    this(scaling, false, referencePoint, referenceFront);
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

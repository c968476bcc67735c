package org.jmetalstm.internal.baseline.hype;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.jspecify.annotations.Nullable;

/**
 * The range from which the reference point is measured. The best front's boundary points count
 * until they are dominated, even if selection drops them: otherwise each loss at an end would pull
 * the reference point in, and cause the next.
 */
final class LastingRange {
  private @Nullable Pool boundary;

  /** The candidates' objectives as shares of the range, given the best front among them. */
  double[][] scale(Pool candidates, Pool best) {
    Pool known = boundary == null ? best : best.with(boundary);
    Pool standing =
        known.subset(
            IntStream.range(0, known.size())
                .filter(i -> i < best.size() || !isDominated(known.objectives()[i], best))
                .toArray());
    boundary = standing.subset(standing.boundary());
    return Arrays.copyOf(candidates.with(boundary).withinOwnRange(), candidates.size());
  }

  private static boolean isDominated(double[] point, Pool others) {
    return Arrays.stream(others.objectives()).anyMatch(other -> Vectors.dominates(other, point));
  }
}

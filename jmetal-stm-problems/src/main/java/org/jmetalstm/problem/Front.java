package org.jmetalstm.problem;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.problem.TrueFronts.Range;

/**
 * What is known about a true front.
 *
 * @param sampler generates the points, on demand because most callers need only the range
 * @param whyUnknown the reason, where there is no sampler
 */
record Front(Optional<Supplier<double[][]>> sampler, Optional<Range> range, String whyUnknown) {
  static final int CURVE_POINTS = 1_000;
  static final int SURFACE_POINTS = 10_000;
  static final String NOT_GENERATED =
      "fronts are generated for UF, MOP, LZ09, DTLZ, WFG, MaF01-13, constrained DTLZ and the"
          + " continuous ZDT problems only";

  static int size(int objectives) {
    return objectives == 2 ? CURVE_POINTS : SURFACE_POINTS;
  }

  static Front of(Supplier<double[][]> sampler, Range range) {
    return new Front(Optional.of(sampler), Optional.of(range), "");
  }

  /** A front from 0 to a nadir point, onto which each point of the simplex is moved. */
  static Front mapped(int objectives, IntToDoubleFunction nadir, UnaryOperator<double[]> move) {
    return of(
        () ->
            Stream.of(Spread.simplex(objectives, size(objectives)))
                .map(move)
                .toArray(double[][]::new),
        range(objectives, i -> 0, nadir));
  }

  /** The points that pass a test, among which the extremes must be. */
  Front where(Predicate<double[]> test) {
    return new Front(
        sampler.map(all -> () -> Stream.of(all.get()).filter(test).toArray(double[][]::new)),
        range,
        whyUnknown);
  }

  /** A front whose sample includes the extremes of every objective. */
  static Front spanning(double[][] points) {
    return of(
        () -> points,
        range(
            points[0].length,
            i -> Stream.of(points).mapToDouble(point -> point[i]).min().orElseThrow(),
            i -> Stream.of(points).mapToDouble(point -> point[i]).max().orElseThrow()));
  }

  static Front unknown(String reason) {
    return new Front(Optional.empty(), Optional.empty(), reason);
  }

  static Range range(int objectives, IntToDoubleFunction ideal, IntToDoubleFunction nadir) {
    return new Range(
        IntStream.range(0, objectives).mapToDouble(ideal).toArray(),
        IntStream.range(0, objectives).mapToDouble(nadir).toArray());
  }
}

package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.indicator.Hypervolume.Measurement;
import org.jmetalstm.indicator.Igd;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.GeneralizedSpread;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;
import org.uma.jmetal.qualityindicator.impl.Spread;

/** How an indicator's value comes about. A constant's name keys stored scores, and so must stay. */
public enum Formula {
  IGD(Needs.FRONT, "is the mean distance from", (front, unused) -> exact(new Igd(front)::compute)),
  HV(
      Needs.POINT,
      "has the reference point",
      (point, method) -> new Hypervolume(point[0], method)::measure),
  IGD_PLUS(
      Needs.FRONT,
      "is the mean distance, counting only worse objectives, from",
      (front, unused) -> exact(new InvertedGenerationalDistancePlus(front)::compute)),
  EPSILON(
      Needs.FRONT,
      "is the additive epsilon indicator against",
      (front, unused) -> exact(new Epsilon(front)::compute)),
  /** Not jMetal's, which falls with the root of the number of points, however far they are. */
  GD(
      Needs.FRONT,
      "is the mean distance to",
      (front, unused) -> exact(points -> new Igd(points).compute(front))),
  SPREAD(
      Needs.FRONT,
      "is Deb's measure of uneven gaps (beyond two objectives, its generalisation), with the ends"
          + " of",
      (front, unused) -> exact(points -> spread(points, front))),
  TIME(Needs.NOTHING, "is the wall-clock time of a run in seconds"),
  /** A jmetal-lab experiment's own, whose values are stored with each imported run. */
  EXPERIMENT(Needs.NOTHING, "is the experiment's own indicator, applied as jmetal-lab does"),
  /** Its values are in a file of scores. */
  GIVEN(Needs.NOTHING, "is given");

  /** The reference of a formula. One without any is not computed from a front. */
  public enum Needs {
    FRONT,
    POINT,
    NOTHING
  }

  @FunctionalInterface
  private interface Computation {
    Function<double[][], Measurement> against(double[][] reference, Hypervolume.Method method);
  }

  private final Needs needs;
  private final String definition;

  @SuppressWarnings("ImmutableEnumChecker") // None has any state.
  private final Computation computation;

  Formula(Needs needs, String definition, Computation computation) {
    this.needs = needs;
    this.definition = definition;
    this.computation = computation;
  }

  Formula(Needs needs, String definition) {
    this(
        needs,
        definition,
        (reference, method) -> {
          throw new IllegalStateException("a front does not give this indicator");
        });
  }

  public Needs needs() {
    return needs;
  }

  /** Stands between an indicator's label and its reference, if it has one. */
  public String definition() {
    return definition;
  }

  /**
   * Measures fronts that are not empty, on any number of threads.
   *
   * @param reference the front, or the one point, that the formula needs
   */
  public Function<double[][], Measurement> against(
      double[][] reference, Hypervolume.Method method) {
    return computation.against(reference, method);
  }

  private static Function<double[][], Measurement> exact(ToDoubleFunction<double[][]> value) {
    return points -> new Measurement(value.applyAsDouble(points), 0, false);
  }

  /**
   * jMetal's two sort their input in place. The first follows a line through dominated points too,
   * and the second takes a repeated point for a well-spaced one.
   */
  private static double spread(double[][] points, double[][] front) {
    QualityIndicator spread =
        front[0].length == 2 ? new Spread(front.clone()) : new GeneralizedSpread(front.clone());
    return spread.compute(Points.nonDominated(Arrays.asList(points)).toArray(double[][]::new));
  }
}

package org.jmetalstm.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.jmetalstm.internal.variation.MixedSolution.Kind;
import org.jspecify.annotations.Nullable;

/** Climbs on a model to the point that promises most, at some distance from all known ones. */
final class ModelSearch {
  private static final int TRIES = 800;

  /** A new point keeps up to this distance from known ones, in radii of the model. */
  private static final double FARTHEST_APART = 0.05;

  /** The share of the tries that start from the front's points instead of the best so far. */
  private static final double SCATTERED = 0.25;

  private final Coordinates coordinates;
  private final LocalModel model;
  private final FrontGain gain;
  private final List<double[]> avoided;
  private final int objectives;
  private final RunRandom random;
  private final double apart;
  private @Nullable Observation best;
  private double bestViolation = Double.POSITIVE_INFINITY;
  private double bestGain;

  /** The avoided points are those that have failed or are under way. */
  ModelSearch(
      Coordinates coordinates,
      LocalModel model,
      FrontGain gain,
      List<double[]> avoided,
      int objectives,
      RunRandom random) {
    this.coordinates = coordinates;
    this.model = model;
    this.gain = gain;
    this.avoided = avoided;
    this.objectives = objectives;
    this.random = random;
    apart = FARTHEST_APART * Math.pow(0.01, random.nextDouble());
  }

  /** With its predicted outputs; null if every try was too near to a known point. */
  @Nullable Observation climb(List<Observation> starts) {
    for (int i = 0; i < TRIES; i++) {
      Observation from =
          best == null || i < SCATTERED * TRIES ? starts.get(random.nextInt(starts.size())) : best;
      offer(moved(from.values()));
    }
    return best;
  }

  private void offer(double[] values) {
    double[] point = coordinates.point(values);
    if (MathArrays.distance(point, model.centre.point()) > model.radius) {
      return;
    }
    double[] outputs = model.predict(point);
    double nearest = model.interpolant.nearest();
    double violation = 0;
    for (int k = objectives; k < outputs.length; k++) {
      violation += Math.max(0, outputs[k]);
    }
    if (nearest < apart || !(violation <= bestViolation)) {
      return;
    }
    double promised = gain.of(Arrays.copyOf(outputs, objectives));
    if ((violation < bestViolation || promised > bestGain)
        && Double.isFinite(promised)
        && isClear(point)) {
      best = new Observation(values, point, outputs);
      bestViolation = violation;
      bestGain = promised;
    }
  }

  private boolean isClear(double[] point) {
    return avoided.stream()
        .allMatch(other -> MathArrays.distance(point, other) > FARTHEST_APART * model.radius);
  }

  /** A step of any size, in any share of the variables, blind or along two samples. */
  private double[] moved(double[] from) {
    List<Domain> domains = coordinates.domains();
    double[] plus = model.samples.get(random.nextInt(model.samples.size())).values();
    double[] minus = model.samples.get(random.nextInt(model.samples.size())).values();
    boolean along = random.nextDouble() < 0.3;
    double size = Math.pow(0.01, random.nextDouble());
    double share = Math.pow(1.0 / from.length, random.nextDouble());
    int certain = random.nextInt(from.length);
    double[] values = from.clone();
    for (int i = 0; i < values.length; i++) {
      if (i != certain && !along && random.nextDouble() > share) {
        continue;
      }
      Domain domain = domains.get(i);
      double width = domain.highest() - domain.lowest();
      if (domain.kind() == Kind.CATEGORY) {
        if (i == certain || random.nextDouble() < size) {
          values[i] = domain.lowest() + random.nextInt((int) width + 1);
        }
        continue;
      }
      double step =
          size
              * (along
                  ? plus[i] - minus[i]
                  : (2 * random.nextDouble() - 1) * width * Math.min(1, model.radius));
      if (domain.kind() == Kind.INTEGER && i == certain && Math.abs(step) < 1) {
        step = random.nextDouble() < 0.5 ? -1 : 1;
      }
      values[i] =
          domain.nearest(Math.max(domain.lowest(), Math.min(domain.highest(), values[i] + step)));
    }
    return values;
  }
}

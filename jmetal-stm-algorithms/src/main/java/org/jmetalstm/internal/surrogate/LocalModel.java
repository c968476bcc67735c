package org.jmetalstm.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jmetalstm.internal.geometry.Order;

/** A model of all objectives and constraints, from the evaluations nearest to one. */
final class LocalModel {
  final Observation centre;
  final List<Observation> samples;
  final double radius;
  final Interpolant interpolant;
  private final Output[] outputs;

  /**
   * Fits it to at most so many samples.
   *
   * @param leanings for each output, positive if its logarithm has been the better to predict
   */
  LocalModel(
      Observation centre, List<Observation> all, int count, int objectives, double[] leanings) {
    this.centre = centre;
    double[] distances =
        all.stream().mapToDouble(it -> MathArrays.distance(it.point(), centre.point())).toArray();
    int[] order = Order.ascending(distances);
    int used = Math.min(count, order.length);
    samples = Arrays.stream(order, 0, used).mapToObj(all::get).toList();
    radius = distances[order[used - 1]] > 0 ? distances[order[used - 1]] : 1;
    interpolant =
        new Interpolant(
            samples.stream().map(Observation::point).toArray(double[][]::new),
            centre.point(),
            radius);
    outputs = new Output[leanings.length];
    for (int k = 0; k < outputs.length; k++) {
      int output = k;
      double[] values = samples.stream().mapToDouble(it -> it.outputs()[output]).toArray();
      outputs[k] =
          new Output(
              interpolant, values, k < objectives ? StatUtils.min(values) : 0, leanings[k] > 0);
    }
  }

  double[] predict(double[] point) {
    double[] basis = interpolant.basis(point);
    double[] predicted = new double[outputs.length];
    for (int k = 0; k < outputs.length; k++) {
      predicted[k] = outputs[k].predict(basis);
    }
    return predicted;
  }

  /** For each output, whether its logarithm has predicted this evaluation better: 1, 0 or -1. */
  double[] verdicts(Observation truth) {
    double[] basis = interpolant.basis(truth.point());
    double[] verdicts = new double[outputs.length];
    Arrays.setAll(verdicts, k -> outputs[k].verdict(basis, truth.outputs()[k]));
    return verdicts;
  }
}

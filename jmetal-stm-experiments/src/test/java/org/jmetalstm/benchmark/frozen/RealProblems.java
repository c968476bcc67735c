package org.jmetalstm.benchmark.frozen;

import static org.jmetalstm.benchmark.frozen.Instance.square;

import java.util.Arrays;
import org.jmetalstm.benchmark.frozen.Encoded.Reals;
import org.jmetalstm.benchmark.frozen.Encoded.Values;

/** Many real variables, or fewer that are rotated and ill-conditioned. */
final class RealProblems {
  private RealProblems() {}

  /** The forces that steer a damped mass along a path, for the error and the effort. */
  static Reals steering() {
    Instance data = new Instance(7501);
    int steps = 200;
    double[] phase = data.reals(2, 0, 6);
    double[] path = new double[steps];
    Arrays.setAll(
        path, i -> 0.8 + Math.sin(i / 11.0 + phase[0]) + 0.5 * Math.sin(i / 4.0 + phase[1]));
    return new Reals(
        steps,
        -6,
        3.5,
        force -> {
          double position = path[0];
          double speed = 0;
          double error = 0;
          for (int i = 0; i < steps; i++) {
            speed += 0.3 * (force[i] - position - 0.6 * speed);
            position += 0.3 * speed;
            error += square(position - path[i]);
          }
          return Values.of(error / steps, Instance.dot(force, force) / steps);
        });
  }

  /** The output of generators that meet a demand, for fumes and a cost with ripples from valves. */
  static Reals dispatch() {
    Instance data = new Instance(7502);
    int units = 300;
    double[] cheapest = data.reals(units, 0.1, 0.7);
    double[] cleanest = data.reals(units, 0.1, 0.7);
    double[][] steepness = data.reals(2, units, 1, 6);
    double[] valves = data.reals(units, 4, 9);
    return new Reals(
        units,
        0,
        1,
        output -> {
          double cost = 0;
          double fumes = 0;
          double supply = 0;
          for (int i = 0; i < units; i++) {
            double opening = valves[i] * output[i] - Math.floor(valves[i] * output[i]);
            cost += steepness[0][i] * square(output[i] - cheapest[i]);
            cost += 0.3 * opening * (1 - opening);
            fumes += steepness[1][i] * square(output[i] - cleanest[i]);
            supply += output[i];
          }
          return Values.of(cost, fumes).subjectTo(supply / (0.44 * units) - 1);
        });
  }

  /** A signal behind noisy readings, for the misfit and the total variation, which has kinks. */
  static Reals denoising() {
    Instance data = new Instance(7503);
    int samples = 500;
    double[] levels = data.reals(samples / 20, 0.6, 3.2);
    double[] reading = new double[samples];
    Arrays.setAll(reading, i -> levels[i / 20] + data.real(-0.5, 0.5));
    return new Reals(
        samples,
        0,
        5,
        signal -> {
          double misfit = 0;
          double variation = 0;
          for (int i = 0; i < samples; i++) {
            misfit += square(signal[i] - reading[i]);
            variation += i == 0 ? 0 : Math.abs(signal[i] - signal[i - 1]);
          }
          return Values.of(Math.sqrt(misfit / samples), variation);
        });
  }

  /** A field fitted to three surveys that disagree. Each reading mixes two cells. */
  static Reals surveys() {
    Instance data = new Instance(7504);
    int cells = 1_000;
    double[] truth = data.reals(cells, -0.6, 0.6);
    double[][] bias = data.reals(3, cells, -0.3, 0.3);
    double[][] trust = data.reals(3, cells, 0.1, 1);
    int[] partner = data.wholes(cells, 0, cells - 1);
    return new Reals(
        cells,
        -1,
        1,
        field -> {
          double[] misfits = new double[bias.length];
          for (int i = 0; i < cells; i++) {
            double seen = field[i] - truth[i] + 0.5 * (field[partner[i]] - truth[partner[i]]);
            for (int k = 0; k < misfits.length; k++) {
              misfits[k] += square(trust[k][i] * (seen - bias[k][i]));
            }
          }
          return Values.of(misfits);
        });
  }

  /** A model's parameters for two experiments, each of which fixes other combinations of them. */
  static Reals calibration() {
    Instance data = new Instance(7505);
    int size = 16;
    double[][] best = data.reals(2, size, -3.5, 3.5);
    double[][] first = data.axes(size, 1e5);
    double[][] second = data.axes(size, 1e3);
    return new Reals(
        size,
        -5,
        5,
        point ->
            Values.of(
                Math.sqrt(Instance.misfit(first, point, best[0])),
                Math.sqrt(Instance.misfit(second, point, best[1]))));
  }

  /** Three losses in one narrow valley. They level off, so that the front is not convex. */
  static Reals valley() {
    Instance data = new Instance(7506);
    int size = 32;
    double[][] axes = data.axes(size, 1e4);
    double[] middle = data.reals(size, -3, 3);
    double[][] best = data.reals(3, size, -1, 1);
    for (double[] target : best) {
      Arrays.setAll(target, i -> target[i] + middle[i]);
    }
    return new Reals(
        size,
        -5,
        5,
        point ->
            Values.of(
                Arrays.stream(best)
                    .mapToDouble(target -> Math.log1p(8 * Instance.misfit(axes, point, target)))
                    .toArray()));
  }
}

package org.jmetalstm.benchmark.frozen;

import java.util.Arrays;
import org.jmetalstm.benchmark.frozen.Encoded.Integers;
import org.jmetalstm.benchmark.frozen.Encoded.Values;

/** Whole numbers: counts, labels, coefficients and dates. */
final class IntegerProblems {
  private IntegerProblems() {}

  /** How many of each spare part to stock, for cost and Poisson shortages, in a limited store. */
  static Integers spares() {
    Instance data = new Instance(7401);
    int parts = 50;
    int most = 40;
    double[] demand = data.reals(parts, 4, 18);
    double[] price = Arrays.stream(data.reals(parts, 0, 3)).map(Math::exp).toArray();
    double[] bulk = data.reals(parts, 1, 4);
    double[][] shortage = new double[parts][most + 1];
    for (int part = 0; part < parts; part++) {
      double chance = Math.exp(-demand[part]);
      double enough = 0;
      shortage[part][0] = demand[part];
      for (int stock = 1; stock <= most; stock++) {
        enough += chance;
        chance *= demand[part] / stock;
        shortage[part][stock] = shortage[part][stock - 1] - (1 - enough);
      }
    }
    double store = 1.35 * Instance.dot(bulk, demand);
    return new Integers(
        parts,
        0,
        most,
        stock -> {
          double cost = 0;
          double lacking = 0;
          double volume = 0;
          for (int part = 0; part < parts; part++) {
            cost += price[part] * stock[part];
            lacking += shortage[part][stock[part]];
            volume += bulk[part] * stock[part];
          }
          return Values.of(cost, lacking).subjectTo(1 - volume / store, 1 - lacking / 90);
        });
  }

  /** Which server runs each task, for the longest queue, traffic and energy, within its memory. */
  static Integers servers() {
    Instance data = new Instance(7402);
    int tasks = 64;
    int servers = 8;
    double[][] time = data.reals(tasks, servers, 3, 20);
    double[] power = data.reals(servers, 1, 4);
    double[] memory = data.reals(tasks, 1, 7);
    int[] from = data.wholes(140, 0, tasks - 1);
    int[] to = Arrays.stream(from).map(i -> (i + data.whole(1, 9)) % tasks).toArray();
    double[] traffic = data.reals(from.length, 1, 10);
    return new Integers(
        tasks,
        0,
        servers - 1,
        server -> {
          double[] busy = new double[servers];
          double[] used = new double[servers];
          for (int task = 0; task < tasks; task++) {
            busy[server[task]] += time[task][server[task]];
            used[server[task]] += memory[task];
          }
          double cut = 0;
          for (int link = 0; link < from.length; link++) {
            cut += server[from[link]] == server[to[link]] ? 0 : traffic[link];
          }
          return Values.of(Arrays.stream(busy).max().orElseThrow(), cut, Instance.dot(busy, power))
              .subjectTo(Arrays.stream(used).map(amount -> 1 - amount / 48).toArray());
        });
  }

  /** A symmetric filter's coefficients in fixed point, for the worst error in each of two bands. */
  static Integers filter() {
    int taps = 12;
    int points = 24;
    double edge = new Instance(7403).real(0.25, 0.35);
    double[][][] response = new double[2][points][taps];
    for (int point = 0; point < points; point++) {
      double share = point / (points - 1.0);
      for (int tap = 0; tap < taps; tap++) {
        double phase = Math.PI * (tap + 0.5);
        response[0][point][tap] = Math.cos(phase * edge * share) / 256;
        response[1][point][tap] = Math.cos(phase * (1 - (0.93 - edge) * share)) / 256;
      }
    }
    return new Integers(
        taps,
        -128,
        255,
        coefficients -> {
          double[] weights = Arrays.stream(coefficients).asDoubleStream().toArray();
          double ripple = 0;
          double leak = 0;
          for (int point = 0; point < points; point++) {
            ripple = Math.max(ripple, Math.abs(Instance.dot(response[0][point], weights) - 1));
            leak = Math.max(leak, Math.abs(Instance.dot(response[1][point], weights)));
          }
          return Values.of(ripple, leak);
        });
  }

  /** When each job of a site starts, for even use of crew and crane and for the agreed dates. */
  static Integers site() {
    Instance data = new Instance(7404);
    int jobs = 32;
    int latest = 70;
    int[] duration = data.wholes(jobs, 2, 9);
    int[] agreed = data.wholes(jobs, 12, 42);
    double[][] need = data.reals(2, jobs, 0, 6);
    return new Integers(
        jobs,
        0,
        latest,
        start -> {
          double[][] use = new double[2][latest + 10];
          int shifted = 0;
          int overlap = 0;
          for (int job = 0; job < jobs; job++) {
            for (int day = start[job]; day < start[job] + duration[job]; day++) {
              use[0][day] += need[0][job];
              use[1][day] += Instance.square(need[1][job]);
            }
            shifted += Math.abs(start[job] - agreed[job]);
            // The jobs form chains of four.
            overlap +=
                job % 4 == 0 ? 0 : Math.max(0, start[job - 1] + duration[job - 1] - start[job]);
          }
          return Values.of(Instance.dot(use[0], use[0]), Instance.dot(use[1], use[1]), shifted)
              .subjectTo(-overlap);
        });
  }
}

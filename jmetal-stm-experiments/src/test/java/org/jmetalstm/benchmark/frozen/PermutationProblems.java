package org.jmetalstm.benchmark.frozen;

import java.util.Arrays;
import org.jmetalstm.benchmark.frozen.Encoded.Order;
import org.jmetalstm.benchmark.frozen.Encoded.Values;

/** Orders, in which positions, precedence or neighbours matter. */
final class PermutationProblems {
  private PermutationProblems() {}

  /** Which department gets which room of a grid, for the ways of goods and of people. */
  static Order layout() {
    Instance data = new Instance(7301);
    int rooms = 36;
    int[][] from = {data.wholes(130, 0, rooms - 1), data.wholes(130, 0, rooms - 1)};
    int[][] to = {data.wholes(130, 0, rooms - 1), data.wholes(130, 0, rooms - 1)};
    double[][] flow = data.reals(2, 130, 1, 5);
    return new Order(
        rooms,
        room -> {
          double[] ways = new double[2];
          for (int k = 0; k < ways.length; k++) {
            for (int link = 0; link < flow[k].length; link++) {
              int start = room[from[k][link]];
              int end = room[to[k][link]];
              int steps = Math.abs(start / 9 - end / 9) + Math.abs(start % 9 - end % 9);
              ways[k] += Instance.square(flow[k][link]) * steps;
            }
          }
          return Values.of(ways);
        });
  }

  /** One machine's jobs, for their weighted lateness and the changes between product families. */
  static Order machine() {
    Instance data = new Instance(7302);
    int jobs = 60;
    double[] duration = data.reals(jobs, 5, 40);
    double[] due = data.reals(jobs, 150, 1_400);
    double[] weight = data.reals(jobs, 1, 8);
    int[] family = data.wholes(jobs, 0, 9);
    double[][] change = data.reals(10, 10, 4, 25);
    return new Order(
        jobs,
        order -> {
          double clock = 0;
          double lateness = 0;
          double changing = 0;
          int last = family[order[0]];
          for (int job : order) {
            double pause = family[job] == last ? 0 : change[last][family[job]];
            changing += pause;
            clock += pause + duration[job];
            lateness += weight[job] * Math.max(0, clock - due[job]);
            last = family[job];
          }
          return Values.of(lateness, changing);
        });
  }

  /** One ranking of proposals, for its disagreement with three panels' comparisons of pairs. */
  static Order ranking() {
    Instance data = new Instance(7303);
    int proposals = 45;
    double[][] merit = data.reals(3, proposals, 0, 1);
    double[][][] regret = new double[proposals][proposals][merit.length];
    for (int first = 0; first < proposals; first++) {
      for (int second = 0; second < first; second++) {
        for (int k = 0; k < merit.length; k++) {
          double lead = merit[k][first] - merit[k][second] + data.real(-1, 1);
          regret[first][second][k] = Math.max(0, -lead);
          regret[second][first][k] = Math.max(0, lead);
        }
      }
    }
    return new Order(
        proposals,
        order -> {
          double[] sums = new double[merit.length];
          for (int i = 0; i < proposals; i++) {
            for (int j = i + 1; j < proposals; j++) {
              for (int k = 0; k < sums.length; k++) {
                sums[k] += regret[order[i]][order[j]][k];
              }
            }
          }
          return Values.of(sums);
        });
  }

  /**
   * Deliveries along a grid of streets, for the distance and the urgent customers' waiting. A van
   * returns when the next parcel does not fit, and there are seven.
   */
  static Order deliveries() {
    Instance data = new Instance(7304);
    int customers = 70;
    double[] east = data.reals(customers, -30, 70);
    double[] north = data.reals(customers, -60, 40);
    double[] parcel = data.reals(customers, 1, 9);
    double[] urgency = data.reals(customers, 0, 1);
    double capacity = Arrays.stream(parcel).sum() / 6.6;
    return new Order(
        customers,
        order -> {
          double finished = 0;
          double driven = 0;
          double waiting = 0;
          double load = 0;
          double x = 0;
          double y = 0;
          int vans = 1;
          for (int customer : order) {
            if (load + parcel[customer] > capacity) {
              finished += driven + Math.abs(x) + Math.abs(y);
              driven = 0;
              load = 0;
              x = 0;
              y = 0;
              vans++;
            }
            driven += Math.abs(east[customer] - x) + Math.abs(north[customer] - y);
            waiting += Math.pow(urgency[customer], 4) * driven;
            load += parcel[customer];
            x = east[customer];
            y = north[customer];
          }
          return Values.of(finished + driven + Math.abs(x) + Math.abs(y), waiting)
              .subjectTo(7 - vans);
        });
  }
}

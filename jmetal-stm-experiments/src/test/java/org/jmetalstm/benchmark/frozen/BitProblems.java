package org.jmetalstm.benchmark.frozen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jmetalstm.benchmark.frozen.Encoded.Bits;
import org.jmetalstm.benchmark.frozen.Encoded.Values;

/** Choices of yes or no. */
final class BitProblems {
  private BitProblems() {}

  /** Which depots to open, for their rent and the customers' way to the nearest. */
  static Bits depots() {
    Instance data = new Instance(7201);
    int sites = 150;
    double[][] place = data.reals(sites, 2, 0, 100);
    double[] rent = data.reals(sites, 5, 25);
    double[] demand = data.reals(120, 1, 9);
    double[][] way = new double[demand.length][sites];
    int[][] nearest = new int[demand.length][];
    for (int customer = 0; customer < demand.length; customer++) {
      double[] home = data.reals(2, 0, 100);
      double[] ways = way[customer];
      Arrays.setAll(ways, i -> Math.hypot(place[i][0] - home[0], place[i][1] - home[1]));
      nearest[customer] =
          IntStream.range(0, sites)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> ways[i]))
              .mapToInt(i -> i)
              .toArray();
    }
    return new Bits(
        sites,
        open -> {
          double travel = 0;
          for (int customer = 0; customer < demand.length; customer++) {
            int rank = 0;
            while (rank < sites - 1 && !open.get(nearest[customer][rank])) {
              rank++;
            }
            travel += demand[customer] * way[customer][nearest[customer][rank]];
          }
          return Values.of(open.stream().mapToDouble(i -> rent[i]).sum(), travel);
        });
  }

  /** Which tests to run, for their time and the faults missed. Every requirement needs one. */
  static Bits testSuite() {
    Instance data = new Instance(7202);
    int tests = 400;
    int requirements = 90;
    int faults = 500;
    double[] minutes = data.reals(tests, 1, 20);
    BitSet[] covers = new BitSet[tests];
    for (int test = 0; test < tests; test++) {
      covers[test] = new BitSet();
      covers[test].set(test % requirements);
      Arrays.stream(data.wholes(data.whole(0, 4), 0, requirements - 1)).forEach(covers[test]::set);
      int first = requirements + data.whole(0, faults - 60);
      Arrays.stream(data.wholes(data.whole(2, 6 + (int) minutes[test]), first, first + 59))
          .forEach(covers[test]::set);
    }
    return new Bits(
        tests,
        chosen -> {
          BitSet covered = new BitSet();
          chosen.stream().forEach(test -> covered.or(covers[test]));
          int met = covered.get(0, requirements).cardinality();
          return Values.of(
                  chosen.stream().mapToDouble(test -> minutes[test]).sum(),
                  faults - (covered.cardinality() - met))
              .subjectTo(met - requirements);
        });
  }

  /** Splitting services evenly between two sites, for their traffic and the cost of moving them. */
  static Bits partition() {
    Instance data = new Instance(7203);
    int services = 240;
    int[] from = data.wholes(720, 0, services - 1);
    int[] to = Arrays.stream(from).map(i -> (i + data.whole(1, 25)) % services).toArray();
    double[] traffic = data.reals(from.length, 1, 10);
    double[] load = data.reals(services, 1, 5);
    double[] moving = data.reals(services, 1, 10);
    int[] present = data.wholes(services, 0, 1);
    double total = Arrays.stream(load).sum();
    return new Bits(
        services,
        site -> {
          double cut = 0;
          for (int link = 0; link < from.length; link++) {
            cut += site.get(from[link]) == site.get(to[link]) ? 0 : traffic[link];
          }
          double moved = 0;
          double share = 0;
          for (int i = 0; i < services; i++) {
            moved += site.get(i) == (present[i] == 1) ? 0 : moving[i];
            share += site.get(i) ? load[i] / total : 0;
          }
          return Values.of(cut, moved).subjectTo(0.01 - Math.abs(share - 0.5));
        });
  }

  /** Who works on which day, for wages, wishes and unbroken spells, with every day staffed. */
  static Bits rota() {
    Instance data = new Instance(7204);
    int staff = 14;
    int days = 21;
    double[] wage = data.reals(staff, 10, 25);
    double[][] dislike = data.reals(staff, days, -3, 7);
    int[] needed = data.wholes(days, 4, 8);
    return new Bits(
        staff * days,
        works -> {
          int[] present = new int[days];
          double wages = 0;
          double disliked = 0;
          int spells = 0;
          int overtime = 0;
          for (int person = 0; person < staff; person++) {
            int worked = 0;
            for (int day = 0; day < days; day++) {
              if (works.get(person * days + day)) {
                worked++;
                present[day]++;
                wages += wage[person];
                disliked += dislike[person][day];
                spells += day > 0 && works.get(person * days + day - 1) ? 0 : 1;
              }
            }
            overtime += Math.max(0, worked - 14);
          }
          int lacking =
              IntStream.range(0, days).map(d -> Math.max(0, needed[d] - present[d])).sum();
          return Values.of(wages, disliked, spells).subjectTo(-lacking, -overtime);
        });
  }

  /**
   * A product's options, each of which acts with three others: four of Kauffman's NK landscapes.
   */
  static Bits options() {
    Instance data = new Instance(7205);
    int size = 80;
    int[][] partners = new int[size][];
    double[][][] effect = new double[size][][];
    for (int i = 0; i < size; i++) {
      partners[i] = data.wholes(3, 0, size - 1);
      effect[i] = data.reals(16, 4, 0, 1);
    }
    return new Bits(
        size,
        on -> {
          double[] sums = new double[4];
          for (int i = 0; i < size; i++) {
            int pattern = on.get(i) ? 1 : 0;
            for (int partner : partners[i]) {
              pattern = 2 * pattern + (on.get(partner) ? 1 : 0);
            }
            for (int k = 0; k < sums.length; k++) {
              sums[k] += effect[i][pattern][k];
            }
          }
          return Values.of(sums);
        });
  }
}

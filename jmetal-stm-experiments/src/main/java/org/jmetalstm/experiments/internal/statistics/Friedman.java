package org.jmetalstm.experiments.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * Friedman's test of several algorithms over several problems, with its post-hoc tests. The usual
 * approximations reject too readily on small tables, so those get exact p-values, ties included.
 */
public final class Friedman {
  /** By the number of algorithms, the most problems for which all rank sums are enumerated. */
  private static final int[] MOST_PROBLEMS_FOR_EXACT = {0, 0, 100, 20, 8, 4};

  private static final int MOST_CELLS_FOR_EXACT_POST_HOC = 200;

  private final double[][] ranks;
  private final int algorithms;
  private final double[] rankSums;

  /** Ranks the algorithms on each problem, the smallest of {@code losses[problem]} first. */
  public Friedman(double[][] losses) {
    if (losses.length == 0
        || Arrays.stream(losses).anyMatch(row -> row.length != losses[0].length)) {
      throw new IllegalArgumentException(
          "Friedman's test needs a problem, and every algorithm on every problem");
    }
    ranks = Arrays.stream(losses).map(Ranks::average).toArray(double[][]::new);
    algorithms = losses[0].length;
    rankSums = new double[algorithms];
    for (double[] row : ranks) {
      Arrays.setAll(rankSums, i -> rankSums[i] + row[i]);
    }
  }

  /** Returns each algorithm's mean rank; 1 is best. */
  public double[] meanRanks() {
    return Arrays.stream(rankSums).map(sum -> sum / ranks.length).toArray();
  }

  /** Returns how often ranks dealt at random within each problem would part the sums as much. */
  public double pValue() {
    return algorithms < MOST_PROBLEMS_FOR_EXACT.length
            && ranks.length <= MOST_PROBLEMS_FOR_EXACT[algorithms]
        ? exactPValue()
        : approximatePValue();
  }

  /** By the tie-corrected chi-squared statistic. */
  double approximatePValue() {
    double expected = ranks.length * (algorithms + 1) / 2.0;
    double between = Arrays.stream(rankSums).map(sum -> (sum - expected) * (sum - expected)).sum();
    double scatter = Arrays.stream(ranks).mapToDouble(Ranks::scatter).sum();
    double half = (algorithms - 1) / 2.0;
    return between == 0 ? 1 : Gamma.regularizedGammaQ(half, half * between / scatter);
  }

  /** The statistic ignores which algorithm has which sum, so sorted sums stand for all orders. */
  private double exactPValue() {
    Map<List<Integer>, Double> chances = Map.of(Collections.nCopies(algorithms, 0), 1.0);
    for (double[] row : ranks) {
      List<List<Integer>> orders = orders(Arrays.stream(Ranks.doubled(row)).boxed().toList());
      Map<List<Integer>, Double> next = new HashMap<>();
      chances.forEach(
          (sums, chance) -> {
            for (List<Integer> order : orders) {
              IntStream added = IntStream.range(0, algorithms).map(i -> sums.get(i) + order.get(i));
              next.merge(added.sorted().boxed().toList(), chance / orders.size(), Double::sum);
            }
          });
      chances = next;
    }
    int observed = Arrays.stream(Ranks.doubled(rankSums)).map(sum -> sum * sum).sum();
    double beyond = 0;
    double all = 0;
    for (Map.Entry<List<Integer>, Double> sums : chances.entrySet()) {
      beyond +=
          sums.getKey().stream().mapToInt(sum -> sum * sum).sum() >= observed ? sums.getValue() : 0;
      all += sums.getValue();
    }
    return beyond / all;
  }

  private static List<List<Integer>> orders(List<Integer> values) {
    if (values.size() == 1) {
      return List.of(values);
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> rest : orders(values.subList(1, values.size()))) {
      for (int place = 0; place < values.size(); place++) {
        List<Integer> order = new ArrayList<>(rest);
        order.add(place, values.get(0));
        orders.add(order);
      }
    }
    return orders;
  }

  /**
   * Returns each algorithm's p-value against the control, by the difference of their rank sums,
   * two-sided and with Holm's correction. The control's own entry is 1.
   */
  public double[] pValuesAgainst(int control) {
    double[] adjusted =
        Holm.adjust(
            IntStream.range(0, algorithms)
                .filter(i -> i != control)
                .mapToDouble(i -> chanceOfDifference(rankSums[i] - rankSums[control]))
                .toArray());
    return IntStream.range(0, algorithms)
        .mapToDouble(i -> i == control ? 1 : adjusted[i < control ? i : i - 1])
        .toArray();
  }

  private double chanceOfDifference(double difference) {
    return ranks.length * algorithms <= MOST_CELLS_FOR_EXACT_POST_HOC
        ? RandomSum.tail(
            Arrays.stream(ranks).map(Friedman::differences).toList(), Math.round(2 * difference))
        : approximateChance(difference / ranks.length);
  }

  /** The z-test of a difference between two mean ranks. */
  double approximateChance(double difference) {
    return Normal.twoSidedTail(difference / standardError());
  }

  /** Those between any two places of a row, doubled. */
  private static int[] differences(double[] row) {
    int[] doubled = Ranks.doubled(row);
    return IntStream.range(0, row.length)
        .flatMap(
            i ->
                IntStream.range(0, row.length)
                    .filter(j -> j != i)
                    .map(j -> doubled[i] - doubled[j]))
        .toArray();
  }

  /** Returns Nemenyi's critical difference: mean ranks further apart differ at this level. */
  public double criticalDifference(double level) {
    return algorithms == 1
        ? 0
        : NormalRange.quantile(algorithms, 1 - level) / Math.sqrt(2) * standardError();
  }

  /** Of the difference between two mean ranks. */
  private double standardError() {
    return Math.sqrt(algorithms * (algorithms + 1.0) / (6.0 * ranks.length));
  }
}

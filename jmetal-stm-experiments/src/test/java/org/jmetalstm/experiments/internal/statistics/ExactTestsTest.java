package org.jmetalstm.experiments.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/**
 * Each exact p-value against a count over every way to deal out the values. Most cases have ties.
 */
class ExactTestsTest {
  @Test
  void threeEqualRunsAgainstThreeAreNotSignificant() {
    double[] zeros = {0, 0, 0};
    double[] ones = {1, 1, 1};
    assertThat(RankSum.test(zeros, ones)).isEqualTo(new Comparison(0.1, -1));
    assertThat(KolmogorovSmirnov.test(zeros, ones).pValue()).isCloseTo(0.1, within(1e-15));
    assertThat(Comparison.smallestPValue(3, 3)).isEqualTo(0.1);
  }

  /** All four fall into one given sample with the chance C(51, 4) / C(102, 4). */
  @Test
  void fourRunsThatDifferAmongManyEqualOnesAreSmallSample() {
    double[] some = new double[51];
    Arrays.setAll(some, i -> Math.max(0, i - 46));
    assertThat(RankSum.approximatePValue(new double[51], some)).isLessThan(0.05);
    assertThat(RankSum.test(new double[51], some).pValue())
        .isCloseTo(2 * 249_900.0 / 4_249_575, within(1e-12));
  }

  @RepeatedTest(60)
  void twoSampleTestsCountEverySplit(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    int firstSize = 1 + random.nextInt(6);
    double[] pool = values(random, firstSize + 1 + random.nextInt(6));
    double[] first = Arrays.copyOf(pool, firstSize);
    double[] second = Arrays.copyOfRange(pool, firstSize, pool.length);
    List<Integer> splits =
        IntStream.range(0, 1 << pool.length)
            .filter(bits -> Integer.bitCount(bits) == firstSize)
            .boxed()
            .toList();

    assertThat(RankSum.test(first, second).pValue())
        .isCloseTo(shareAsExtreme(splits, bits -> lead(pool, bits)), within(1e-12));
    assertThat(KolmogorovSmirnov.test(first, second).pValue())
        .isCloseTo(shareAsExtreme(splits, bits -> widestGap(pool, bits)), within(1e-12));
  }

  @RepeatedTest(40)
  void signedRankTestCountsEveryChoiceOfSigns(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    double[] differences =
        Arrays.stream(values(random, 1 + random.nextInt(11))).map(value -> value - 1).toArray();
    double[] kept = Arrays.stream(differences).filter(value -> value != 0).toArray();
    double[] sizes = Arrays.stream(kept).map(Math::abs).toArray();
    ToDoubleFunction<Integer> lead =
        flips ->
            IntStream.range(0, kept.length)
                .mapToDouble(i -> rank(sizes, i) * Math.signum(kept[i]) * (has(flips, i) ? -1 : 1))
                .sum();

    SignedRank test = SignedRank.test(differences);
    assertThat(test.positive() - test.negative()).isEqualTo(lead.applyAsDouble(0));
    assertThat(test.pValue())
        .isCloseTo(
            shareAsExtreme(IntStream.range(0, 1 << kept.length).boxed().toList(), lead),
            within(1e-12));
  }

  @Test
  void signedRankApproximationGoesOnWhereTheExactTestEnds() {
    double[] differences =
        IntStream.rangeClosed(1, 200).mapToDouble(i -> i % 5 < 2 ? -i : i).toArray();
    double[] oneMore = Samples.pool(differences, new double[] {-0.5});
    assertThat(SignedRank.test(oneMore).pValue())
        .isCloseTo(SignedRank.test(differences).pValue(), withinPercentage(10));
  }

  @RepeatedTest(30)
  void friedmanCountsEveryOrderOfEveryRow(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    int algorithms = 2 + random.nextInt(3);
    double[][] losses = new double[2 + random.nextInt(algorithms == 4 ? 2 : 4)][];
    Arrays.setAll(losses, row -> values(random, algorithms));
    List<double[]> sums = List.of(new double[algorithms]);
    for (double[] row : losses) {
      sums =
          sums.stream()
              .flatMap(
                  before ->
                      orders(algorithms)
                          .map(
                              order ->
                                  IntStream.range(0, algorithms)
                                      .mapToDouble(i -> before[i] + rank(row, order.get(i)))
                                      .toArray()))
              .toList();
    }
    List<double[]> all = sums;
    double[] postHoc =
        IntStream.range(1, algorithms)
            .mapToDouble(i -> shareAsExtreme(all, own -> own[i] - own[0]))
            .toArray();

    Friedman friedman = new Friedman(losses);
    assertThat(friedman.pValue())
        .isCloseTo(
            shareAsExtreme(all, own -> Arrays.stream(own).map(sum -> sum * sum).sum()),
            within(1e-12));
    assertThat(Arrays.copyOfRange(friedman.pValuesAgainst(0), 1, algorithms))
        .containsExactly(Holm.adjust(postHoc), within(1e-12));
  }

  /** The first of the cases is the one observed. */
  private static <T> double shareAsExtreme(List<T> cases, ToDoubleFunction<T> statistic) {
    double observed = Math.abs(statistic.applyAsDouble(cases.get(0)));
    return (double)
            cases.stream()
                .filter(one -> Math.abs(statistic.applyAsDouble(one)) >= observed - 1e-9)
                .count()
        / cases.size();
  }

  private static double[] values(Random random, int count) {
    return random.ints(count, 0, 2 + random.nextInt(12)).asDoubleStream().toArray();
  }

  private static boolean has(int bits, int place) {
    return (bits >> place & 1) == 1;
  }

  private static double rank(double[] values, int place) {
    return 0.5
        + Arrays.stream(values).map(other -> (1 + Math.signum(values[place] - other)) / 2).sum();
  }

  private static double lead(double[] pool, int bits) {
    return IntStream.range(0, pool.length)
        .filter(i -> has(bits, i))
        .mapToDouble(i -> rank(pool, i) - (pool.length + 1) / 2.0)
        .sum();
  }

  private static double widestGap(double[] pool, int bits) {
    double firstSize = Integer.bitCount(bits);
    return Arrays.stream(pool)
        .map(
            limit ->
                IntStream.range(0, pool.length)
                    .filter(i -> pool[i] <= limit)
                    .mapToDouble(i -> has(bits, i) ? 1 / firstSize : -1 / (pool.length - firstSize))
                    .sum())
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** All permutations, the identity first. */
  private static Stream<List<Integer>> orders(int size) {
    return IntStream.range(0, (int) Math.pow(size, size))
        .mapToObj(
            code ->
                IntStream.range(0, size)
                    .mapToObj(i -> (i + code / (int) Math.pow(size, i)) % size)
                    .toList())
        .filter(order -> Set.copyOf(order).size() == size);
  }
}

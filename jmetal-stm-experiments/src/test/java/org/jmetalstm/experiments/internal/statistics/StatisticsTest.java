package org.jmetalstm.experiments.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  private static final Percentage CLOSE = withinPercentage(1e-6);

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/oracles/statistics.csv", numLinesToSkip = 1)
  void twoSampleTestsMatchScipy(
      String name, String a, String b, double normal, Double exact, double ks, double a12) {
    double[] first = numbers(a);
    double[] second = numbers(b);

    assertThat(RankSum.approximatePValue(first, second)).isCloseTo(normal, CLOSE);

    assertThat(RankSum.test(first, second).direction()).isEqualTo((int) Math.signum(a12 - 0.5));
    assertThat(RankSum.a12(first, second)).isCloseTo(a12, within(1e-9));
    if (exact != null) {
      assertThat(RankSum.test(first, second).pValue())
          .isCloseTo(first.length <= 50 ? exact : normal, CLOSE);
      assertThat(KolmogorovSmirnov.test(first, second).pValue()).isCloseTo(ks, CLOSE);
    } else {
      // SciPy ignores the ties, which can only raise the p-value.
      assertThat(KolmogorovSmirnov.test(first, second).pValue()).isLessThanOrEqualTo(ks);
    }
  }

  @ParameterizedTest(name = "case {index}")
  @CsvFileSource(resources = "/oracles/two-samples.csv", numLinesToSkip = 1)
  void twoSampleTestsMatchScipyInEitherOrder(String a, String b, double rankSum, double ks) {
    double[] pool = Samples.pool(numbers(a), numbers(b));
    if (Samples.tieSizes(pool).length < pool.length) {
      assertThat(RankSum.approximatePValue(numbers(a), numbers(b))).isCloseTo(rankSum, CLOSE);
      return;
    }
    assertThat(RankSum.test(numbers(a), numbers(b)).pValue()).isCloseTo(rankSum, CLOSE);
    assertThat(RankSum.test(numbers(b), numbers(a)).pValue()).isCloseTo(rankSum, CLOSE);
    assertThat(KolmogorovSmirnov.test(numbers(a), numbers(b)).pValue()).isCloseTo(ks, CLOSE);
    assertThat(KolmogorovSmirnov.test(numbers(b), numbers(a)).pValue()).isCloseTo(ks, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "0 0 0 0 0 0", "0 -0", "1 2 3", "1 Infinity"})
  void equalSamplesTie(String sample) {
    assertThat(RankSum.test(numbers(sample), numbers(sample))).isEqualTo(new Comparison(1, 0));
    assertThat(KolmogorovSmirnov.test(numbers(sample), numbers(sample)))
        .isEqualTo(new Comparison(1, 0));
    assertThat(RankSum.a12(numbers(sample), numbers(sample))).isEqualTo(0.5);
  }

  @ParameterizedTest(name = "case {index}")
  @CsvFileSource(resources = "/oracles/descriptive.csv", numLinesToSkip = 1)
  void summariesMatchScipy(
      String sample, double mean, double deviation, double median, double range, double decile) {
    double[] values = numbers(sample);
    assertThat(Descriptive.mean(values)).isCloseTo(mean, within(1e-12));
    assertThat(Descriptive.standardDeviation(values)).isCloseTo(deviation, within(1e-12));
    assertThat(Descriptive.median(values)).isCloseTo(median, within(1e-12));
    assertThat(Descriptive.interquartileRange(values)).isCloseTo(range, within(1e-12));
    assertThat(Descriptive.quantile(values, 0.1)).isCloseTo(decile, within(1e-12));
    assertThat(values).isEqualTo(numbers(sample));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.1 0.1 0.1"})
  void constantSamplesHaveNoSpread(String sample) {
    assertThat(Descriptive.mean(numbers(sample))).isEqualTo(0.1);
    assertThat(Descriptive.standardDeviation(numbers(sample))).isZero();
    assertThat(Descriptive.interquartileRange(numbers(sample))).isZero();
  }

  @Test
  void ranksShareTies() {
    double[] values = numbers("3 0 -0 -1");
    assertThat(Ranks.average(values)).containsExactly(4, 2.5, 2.5, 1);
  }

  @Test
  void holmStepsDown() {
    assertThat(Holm.adjust(numbers("0.01 0.04 0.03 0.005")))
        .containsExactly(numbers("0.03 0.06 0.06 0.02"), within(1e-15));
    assertThat(Holm.adjust(numbers("0.25 0.7 0.25 0"))).containsExactly(0.75, 0.75, 0.75, 0);
    assertThat(Holm.adjust(numbers("0.6 0.9"))).containsOnly(1);
    assertThat(Holm.adjust(new double[0])).isEmpty();
  }

  @ParameterizedTest(name = "case {index}")
  @CsvFileSource(resources = "/oracles/friedman.csv", numLinesToSkip = 1)
  void friedmanMatchesScipy(
      String table, double unusedStatistic, double pValue, String ranks, String unadjusted) {
    double[][] scores =
        Stream.of(table.split(";")).map(StatisticsTest::numbers).toArray(double[][]::new);
    int algorithms = scores[0].length;
    Friedman friedman = new Friedman(scores);

    assertThat(friedman.approximatePValue()).isCloseTo(pValue, CLOSE);
    assertThat(friedman.meanRanks()).containsExactly(numbers(ranks), within(1e-12));
    double[] means = friedman.meanRanks();
    assertThat(
            Arrays.stream(means, 1, algorithms)
                .map(rank -> friedman.approximateChance(rank - means[0]))
                .toArray())
        .containsExactly(numbers(unadjusted), within(1e-12));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/oracles/nemenyi.csv", numLinesToSkip = 1)
  void theCriticalDifferenceMatchesScipy(int algorithms, double level, double range) {
    assertThat(new Friedman(new double[10][algorithms]).criticalDifference(level))
        .isCloseTo(range * Math.sqrt(algorithms * (algorithms + 1) / 120.0), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void friedmanFindsNothingAmongEquals(int algorithms) {
    Friedman friedman = new Friedman(new double[1][algorithms]);
    assertThat(friedman.pValue()).isEqualTo(1);
    assertThat(friedman.pValuesAgainst(algorithms - 1)).hasSize(algorithms).containsOnly(1);
  }

  @Test
  void refusesUnusableSamples() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Descriptive.mean(new double[0]))
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RankSum.test(numbers("1 NaN"), numbers("1")))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Friedman(new double[][] {{1, 2}, {1}}))
        .withMessageContaining("every algorithm on every problem");
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}

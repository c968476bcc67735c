package org.jmetalstm.experiments.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.jmetalstm.experiments.internal.study.Indicator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    // The share of the published value decides.
    "IGD, 1.09, 0, 1, 0, AGREES",
    "IGD, 1.11, 0, 1, 0, WORSE",
    "IGD, 0.89, 0, 1, 0, BETTER",
    "HV, 0.996, 0, 1, 0, AGREES",
    "HV, 0.994, 0, 1, 0, WORSE",
    "HV, 1.006, 0, 1, 0, BETTER",
    // Three standard errors: 3 * sqrt(0.6^2 / 4 + 1.6^2 / 16) = 1.5.
    "IGD, 2.49, 0.6, 1, 1.6, AGREES",
    "IGD, 2.51, 0.6, 1, 1.6, WORSE",
    // One deviation stands for both: 3 * sqrt(1 / 4 + 1 / 16) = 1.677.
    "HV, 2.67, 1, 1, NaN, AGREES",
    "HV, 2.68, 1, 1, NaN, BETTER",
    "HV, 2.67, NaN, 1, 1, AGREES",
    "HV, 0, NaN, 0, NaN, AGREES"
  })
  void marginIsTheLargerOfTwo(
      Indicator indicator,
      double mean,
      double deviation,
      double published,
      double publishedDeviation,
      Verdict expected) {
    assertThat(
            Verdict.of(
                indicator,
                new Verdict.Moments(mean, deviation, 4),
                new Verdict.Moments(published, publishedDeviation, 16)))
        .isEqualTo(expected);
  }
}

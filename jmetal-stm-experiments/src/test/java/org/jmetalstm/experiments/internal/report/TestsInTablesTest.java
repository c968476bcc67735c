package org.jmetalstm.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.jmetalstm.experiments.internal.report.MadeUp.leaveForLatex;
import static org.jmetalstm.experiments.internal.report.MadeUp.markdown;
import static org.jmetalstm.experiments.internal.report.MadeUp.report;
import static org.jmetalstm.experiments.internal.report.MadeUp.scores;
import static org.jmetalstm.experiments.internal.report.MadeUp.study;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestsInTablesTest {
  private static Report twoColumns(String keys, int runs) {
    String yaml =
        "algorithms: [{id: x, name: a}, {id: x, name: b}]\n"
            + "problems: UF1\n"
            + "indicators: igd\n"
            + "control: a\n";
    return report(
        study("two", yaml + keys),
        (cell, indicator) ->
            Collections.nCopies(runs, new Score(cell.key().charAt(0) - 'a', false, 0)));
  }

  /** Four runs against four give p = 2 / 70 at best, and five against five 2 / 252. */
  @ParameterizedTest
  @CsvSource({
    "'', 3, ≈, 5%, 4",
    "'', 4, −, 5%, 0",
    "'alpha: 0.01', 4, ≈, 1%, 5",
    "'alpha: 0.01', 5, −, 1%, 0",
    "'alpha: 0.125', 3, −, 12.5%, 0",
    "'test: kolmogorov-smirnov', 3, ≈, 5%, 4"
  })
  void levelDecidesTheMarkAndWhetherTheTestCanReject(
      String keys, int runs, String mark, String level, int needed) {
    String table = markdown(twoColumns(keys, runs), "IGD");
    assertThat(table).contains(") " + mark + " |", "two-sided, " + level + " level");
    assertThat(table.contains("These tests cannot show a difference")).isEqualTo(needed > 0);
    assertThat(table.contains("that takes " + needed + " runs")).isEqualTo(needed > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "5", "-0.05"})
  void levelLiesBetweenZeroAndOne(String alpha) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> twoColumns("alpha: " + alpha, 1))
        .withMessageContaining("'alpha' must lie between 0 and 1");
  }

  @Test
  void fiveRunsCannotPassNineCorrectedTests() {
    StudySpec study = study("holm", "extends: ad\ncorrection: holm\ntables: 2");
    Report report =
        report(
            study,
            (cell, indicator) -> {
              double base = cell.column().name().equals("moea-ad") ? 1024 : 0;
              return scores(
                  IntStream.range(0, cell.instance().objectives() > 5 ? 5 : 6)
                      .mapToDouble(run -> base + run)
                      .toArray());
            });
    assertThat(markdown(report, "2"))
        .contains(
            "108 of the 180 tests cannot show a difference, however large it is: that takes 6"
                + " runs");
  }

  /** Against a, the differences of b are 1, 2, 3, 4, -5, 6, 7, 8, and c differs once. */
  @Test
  void signedRankTestPairsTheMeansByProblem() throws IOException {
    StudySpec study =
        study(
            "signed",
            """
            algorithms: [{id: x, name: a}, {id: x, name: b}, {id: x, name: c}]
            problems: [UF1, UF2, UF3, UF4, UF5, UF6, UF7, UF8]
            control: a
            footer: signed-rank
            """);
    Report report =
        report(
            study,
            (cell, indicator) -> {
              int problem = cell.instance().name().charAt(2) - '0';
              if (cell.key().equals("c/UF1")) {
                return List.of(Score.INFEASIBLE);
              }
              return scores(cell.key().startsWith("b") ? 10 + (problem == 5 ? -5 : problem) : 10);
            });
    // Ten of the 256 choices of signs give a rank sum of at most 5.
    assertThat(markdown(report, "IGD"))
        .contains(
            "| R+/R− |  |  | 5/31 | 0/1 |",
            "| Signed-rank p |  |  | 0.078 | 1.000 |",
            "Too few problems differ for 1 of these tests");
    assertThat(markdown(report, "HV")).contains("| R+/R− |  |  | 31/5 | 0/1 |");
    leaveForLatex(report);
  }
}

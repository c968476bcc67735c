package org.jmetalstm.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jmetalstm.experiments.internal.report.MadeUp.around;
import static org.jmetalstm.experiments.internal.report.MadeUp.echoOfThePaper;
import static org.jmetalstm.experiments.internal.report.MadeUp.leaveForLatex;
import static org.jmetalstm.experiments.internal.report.MadeUp.markdown;
import static org.jmetalstm.experiments.internal.report.MadeUp.report;
import static org.jmetalstm.experiments.internal.report.MadeUp.scores;
import static org.jmetalstm.experiments.internal.report.MadeUp.study;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jmetalstm.experiments.internal.figure.BarPlot;
import org.jmetalstm.experiments.internal.figure.ScorePlots;
import org.jmetalstm.experiments.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands around a table, and the room that it takes. */
class CaptionsTest {
  private static final String THREE =
      """
      algorithms: [{id: x, name: a}, {id: x, name: b}, {id: x, name: c}]
      problems: [UF1, UF2, UF3, UF8]
      indicators: igd
      control: a
      """;

  private static String latex(Report report, int table) {
    return LatexWriter.table(report.results().plan().study(), report.tables().get(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"astm", "ir", "ira", "ad"})
  void papersTablesHaveOneSentenceAfterTheTitleAndStayWhole(String name) {
    Report report = echoOfThePaper(name);
    for (int i = 0; i < report.model().all().size(); i++) {
      assertThat(report.tables().get(i).caption()).singleElement().asString().hasSizeLessThan(110);
      assertThat(latex(report, i))
          .doesNotContain("(continued)")
          .contains("\\ref{tab:" + name + "-settings}");
    }
  }

  @Test
  void settingsTableHasWhatTheCaptionsLeaveOut() {
    Report ad = echoOfThePaper("ad");
    assertThat(markdown(ad, "settings"))
        .contains(
            "| Population | All | 91 / 210 / 157 / 276 / 136 (m = 3/5/8/10/15) |",
            "| Evaluations | DTLZ1, DTLZ1Minus | 36,400 / 126,000 / 117,750 / 276,000 / 204,000 (m",
            "| WFG | \\[0, 2i\\] in objective i |",
            "| HV | All | HV has the reference point (2, …, 2) |",
            "| GWASF | crossover-index 20, crossover-probability 0.9, padded-weights, parent-nadir"
                + " |");
    assertThat(markdown(ad, "2"))
        .containsPattern("See the settings table for the setup; GWASF.* KnEA have quirks");
    assertThat(markdown(echoOfThePaper("astm"), "settings"))
        .contains(
            "| Objectives, m | MOP1 to MOP5, UF1 to UF7 | 2 |",
            "| UF (m = 3) | 1,000 |",
            "| DRA on WFG (m = 3, 5, 8, 10) | penalty 5, scalarizing pbi |");
  }

  @Test
  void runsThatDifferByColumnAreGivenByColumn() {
    Report report =
        report(
            study("runs", THREE),
            (cell, indicator) -> cell.key().matches("c/UF[12]") ? scores(1, 2) : around(1));
    assertThat(markdown(report, "IGD")).contains("of 2 to 5 runs");
    assertThat(markdown(report, "settings"))
        .contains("| Runs | a, b; c on UF3, UF8 | 5 |", "|  | c on UF1, UF2 | 2 |");
  }

  @Test
  void ownCaptionReplacesTheTextAndTheRunsMoveToTheNotes() throws IOException {
    Report report =
        report(
            study("own-caption", THREE + "tables: {id: settings, caption: Ours & theirs}"),
            (cell, indicator) -> around(1));
    assertThat(latex(report, 0))
        .contains(
            "\\caption[{Ours \\& theirs}]{Ours \\& theirs}\n",
            "\nMean (standard deviation) of 5 runs;");
    assertThat(report.tables()).map(Table::id).containsExactly("settings", "settings-of-study");
    leaveForLatex(report);
  }

  @Test
  void threeAlgorithmsTakeOneColumnAndNineTakeBoth() {
    assertThat(latex(report(study("three", THREE), (cell, indicator) -> around(0.01)), 0))
        .contains("\\begin{table}[");
    assertThat(latex(echoOfThePaper("astm"), 0)).contains("\\begin{table*}[");
  }

  @Test
  void notesSayWhichRowsEachFooterCovers() {
    Report report =
        report(
            study("gaps", THREE + "footer: [counts, friedman]"),
            (cell, indicator) ->
                cell.key().matches("c/UF[12]") ? List.of() : around(cell.key().charAt(0)));
    assertThat(markdown(report, "IGD"))
        .contains(
            "| 0/4/0 | 0/2/0 |",
            "The ranks at the foot for IGD cover only the 2 instances",
            "The totals of the marks count every mark shown.");
  }

  @Test
  void performanceScoresAreDrawnByObjectivesAndOverall() {
    Report report = echoOfThePaper("ad");
    ScorePlots plots = ScorePlots.of(report.model().performanceScores().get(1));
    String overall =
        markdown(report, "F5")
            .lines()
            .filter(line -> line.contains("| Overall |"))
            .findFirst()
            .orElseThrow();

    assertThat(plots.curves().get(0).ticks())
        .containsExactly("m = 3", "m = 5", "m = 8", "m = 10", "m = 15");
    assertThat(plots.curves().get(0).lines()).hasSize(10);
    BarPlot.Bar first = plots.bars().bars().get(0);
    assertThat(first.label()).isEqualTo("MOEA/AD");
    assertThat(overall).endsWith(String.format(Locale.ROOT, "| **%.2f** |", first.value()));
  }
}

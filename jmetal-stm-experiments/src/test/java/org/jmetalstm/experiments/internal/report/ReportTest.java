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
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.experiments.internal.table.Standing;
import org.jmetalstm.experiments.internal.table.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reports on made-up scores. {@code .ci/tables} compiles what these leave in target/test-tables.
 */
class ReportTest {
  @ParameterizedTest
  @CsvSource({"astm, 15, 0", "ir, 7, 0", "ira, 9, 60", "ad, 7, 0"})
  void bundledTablesHoldExactlyThePublishedCells(String name, int tables, int unreadable)
      throws IOException {
    Report report = echoOfThePaper(name);
    long published = Resources.text("published/" + name + ".csv").orElseThrow().lines().count() - 1;
    assertThat(report.model().all()).hasSize(tables);
    assertThat(report.summary().cells().stream().filter(cell -> cell.verdict() != null).count())
        .isEqualTo(published);
    assertThat(report.summary().cells().stream().filter(cell -> cell.verdict() == null))
        .hasSize(unreadable);
    leaveForLatex(report);
  }

  @Test
  void publishedMeansGiveThePublishedRanksAndExclusions() {
    Report report = echoOfThePaper("astm");
    assertThat(markdown(report, "II"))
        .contains(
            "| MOP1 | 2 | Mean | 3.380E-1 | 3.509E-1 | 4.726E-2 | 3.189E-2 | **1.614E-2** |",
            "| Rank | 6 − ↓ | 7 − ↓ | 5 − ↓ | 4 − ↓ | **1** + ↑ | 8 − ↓ | 9 − ↓ | 3 ↓ | 2 |",
            "| Total rank |  |  | 47 | 48 | 31 | 31 | 14 | 52 | 63 | 16 | 13 |",
            "| Final rank |  |  | 6 | 7 | 4 | 4 | 2 | 8 | 9 | 3 | 1 |",
            "Mean and standard deviation of 5 runs, where the paper has 51; smaller is better.",
            "The result with the best mean on each problem is bold and shaded.",
            "Equal values share the better rank");
    // With every difference significant, a performance score is the mean rank less one.
    assertThat(markdown(report, "VIII"))
        .contains("| IGD | MOP | 5.71 | 5.86 | 3.43 | 3.43 | 1.00 |");
    assertThat(report.summary().cells())
        .noneMatch(cell -> cell.verdict() == Verdict.WORSE || cell.verdict() == Verdict.BETTER);
    // Five WFG rows of nine columns in two tables, and one suspect cell of S-VII.
    assertThat(
            report.summary().cells().stream()
                .filter(cell -> cell.verdict() == Verdict.NOT_COMPARABLE))
        .hasSize(5 * 9 * 2 + 1)
        .noneMatch(cell -> cell.note().isEmpty());
  }

  @Test
  void directionFollowsTheIndicatorAndCaveatsAreMarked() throws IOException {
    StudySpec study =
        study(
            "caveats",
            """
            algorithms: [{id: x, name: low}, {id: x, name: high}, {id: x, name: same}, {id: x, name: part}]
            problems: [UF1, UF2]
            control: low
            layout: means
            footer: [ranks, counts]
            formats: {igd: 0.0, hv: 0.0}
            """);
    Report report =
        report(
            study,
            (cell, indicator) ->
                switch (cell.key()) {
                  case "high/UF1" -> around(2);
                  case "part/UF1" -> List.of(new Score(9, false, 0), Score.INFEASIBLE);
                  case "high/UF2" -> List.of(new Score(3, true, 0.003));
                  case "same/UF2" -> Collections.nCopies(5, Score.INFEASIBLE);
                  case "part/UF2" -> List.of();
                  default -> around(1);
                });
    assertThat(markdown(report, "IGD"))
        .contains("| UF1 | **1.0** | 2.0 − | **1.0** ≈ | 9.0\\* ≈ |");
    assertThat(markdown(report, "HV"))
        .contains(
            "| UF1 | 1.0 | **2.0** + | 1.0 ≈ | 9.0\\* ≈ |",
            "| UF2 | 1.0 | **\\~3.0** ≈ | infeasible − | – |",
            "| Total rank | 2 | 1 | 2 | 4 |",
            "| Total +/−/≈ |  | 1/0/1 | 0/1/1 | 0/0/1 |",
            "cover only the 1 instance",
            "standard error exceeds 0.1%",
            "1 to 5 runs");
    leaveForLatex(report);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 12})
  void labelsStayText(int columns) throws IOException {
    String label = "[A_b&50%] \\x{$#^~}|<i>*é θ中";
    String algorithms =
        IntStream.range(0, columns)
            .mapToObj(
                i -> "{id: x, name: c_" + i + ", label: '" + (i == 0 ? label : "=B" + i) + "'}")
            .collect(Collectors.joining(", "));
    StudySpec study =
        study(
            "labels_" + columns,
            """
            title: '%s'
            algorithms: [%s]
            problems: {name: [UF1, UF2], group: '=1+1'}
            control: c_0
            tables: [{id: a_1, title: '%1$s'}, {id: b, layout: performance-scores}]
            """
                .formatted(label, algorithms));
    Report report = report(study, (cell, indicator) -> around(1));
    assertThat(LatexWriter.table(study, report.tables().get(0)))
        .contains("{[}A\\_b\\&50\\%{]}", "\\'{e}", "{θ中}{\\ensuremath{\\theta}\\stmmissing{4E2D}}")
        .doesNotContain("\\x{");
    assertThat(markdown(report, "a_1")).contains("\\|\\<i\\>\\*é");
    assertThat(report.model().all()).hasSize(Math.min(columns, 2));
    leaveForLatex(report);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stacked", "inline", "split"})
  void largeTableIsContinuedWithoutLosingCells(String layout) throws IOException {
    String algorithms =
        IntStream.range(0, 7)
            .mapToObj(i -> "{id: x, name: c" + i + "}")
            .collect(Collectors.joining(", "));
    StudySpec study =
        study(
            "large-" + layout,
            """
            algorithms: [%s]
            problems: {name: [WFG4, WFG5, WFG6, WFG7, WFG8, WFG9], objectives: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
            tables: {id: all, layout: %s, control: c0, footer: [ranks, counts]}
            """
                .formatted(algorithms, layout));
    Report report = report(study, (cell, indicator) -> around(7));
    String latex = LatexWriter.table(study, report.tables().get(0));
    assertThat(latex).contains("(continued)").containsOnlyOnce("\\label");
    String cells = latex.replaceAll(".*begin\\{tabular.*", "");
    assertThat(Pattern.compile("7\\.0000E").matcher(cells).results().count()).isEqualTo(7 * 60 * 2);
    leaveForLatex(report);
  }

  @ParameterizedTest
  @ValueSource(strings = {"steady", "erratic"})
  void noteExplainsTheBestMeanThatTestsWorse(String control) {
    StudySpec study =
        study(
            "upset",
            """
            algorithms: [{id: x, name: steady}, {id: x, name: erratic}]
            problems: [UF1, UF2]
            indicators: igd
            control: %s
            """
                .formatted(control));
    Report report =
        report(
            study,
            (cell, indicator) ->
                switch (cell.key()) {
                  case "erratic/UF1" -> scores(1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 90);
                  case "erratic/UF2" -> around(7);
                  default -> scores(2, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9);
                });
    assertThat(markdown(report, "IGD"))
        .contains(
            "significantly worse than a rival for steady on UF1. ",
            "steady on UF1 wins only 10% of the pairs of runs against erratic.")
        .doesNotContain("share the", "rounded");
  }

  @Test
  void notesExplainEachRuleForTiesThatShows() {
    StudySpec study =
        study(
            "ties",
            """
            algorithms: [{id: x, name: a}, {id: x, name: b}, {id: x, name: c}]
            problems: [UF1, UF2]
            indicators: igd
            footer: [ranks, friedman]
            """);
    Report report =
        report(study, (cell, indicator) -> scores(cell.key().startsWith("c") ? 1.000001 : 1));
    assertThat(markdown(report, "IGD"))
        .contains(
            "| Total rank | 2 | 2 | 6 |",
            "| Mean rank | 1.50 | 1.50 | 3.00 |",
            "compared before they are rounded",
            "(1, 2, 2, 4)",
            "(1, 2.5, 2.5, 4)");
  }

  /** Each letter from U+00C0 on that is a plain letter with accents, and those with a stroke. */
  @Test
  void everyAccentedLatinLetterCanBeSetByPdfLatex() throws IOException {
    List<String> letters =
        IntStream.concat(IntStream.range(0xC0, 0x250), IntStream.range(0x1E00, 0x1F00))
            .mapToObj(Character::toString)
            .filter(c -> Normalizer.normalize(c, Normalizer.Form.NFD).matches("[A-Za-zÆæØø].+"))
            .collect(Collectors.toCollection(ArrayList::new));
    letters.addAll(List.of("ŁłĐđÐðÞþØøÆæŒœßẞıĲĳĿŀŉĦħŦŧƗɨɄʉǤǥƵƶəƏ".split("")));
    assertThat(letters).hasSizeGreaterThan(500).noneMatch(LatexText::needsUnicodeEngine);
    StudySpec study =
        study(
            "letters",
            """
            title: Łódź, Москва, Αθήνα, 北京, תל אביב, القاهرة
            algorithms: [{id: x, name: a, label: Łódź}, {id: x, name: b, label: Москва 北京}]
            problems: [UF1]
            tables: {id: all, indicators: igd, title: %s}
            """
                .formatted(String.join(" ", letters)));
    Report report = report(study, (cell, indicator) -> around(1));
    assertThat(report.warnings()).singleElement().asString().contains("Москва", "LuaLaTeX");
    leaveForLatex(report);
  }

  @Test
  void standingsPoolTheTablesOfTheSameAlgorithms() {
    Report report = echoOfThePaper("astm");
    List<Standing> standings = report.model().standings();
    assertThat(standings.stream().map(Standing::name))
        .containsExactly(
            "IGD in Tables II, IV, VI, VIII, S-I",
            "HV in Tables III, V, VI, VIII, S-II",
            "HV in Tables VII, IX, S-III, S-IV, S-V, S-VI",
            "IGD in Table S-VII");
    assertThat(standings.get(0).lines()).hasSize(7 + 10 + 9);
  }

  /** With three algorithms on n problems, the critical difference is 2.344 * sqrt(2 / n). */
  @ParameterizedTest
  @CsvSource({
    "igd, 2, a, 'That may be chance: Friedman''s test finds no significant difference (p = 0.167)'",
    "igd, 4, a, 'the critical difference, 1.66, over c, but not over b.'",
    "hv, 4, c, 'the critical difference, 1.66, over a, but not over b.'",
    "igd, 12, a, 'the critical difference, 0.96, over all the others.'"
  })
  void answerSaysWhoLeadsAndHowSureThatIs(String by, int problems, String leader, String sure) {
    String yaml =
        """
        algorithms: [{id: x, name: a}, {id: x, name: b}, {id: x, name: c}]
        problems: {name: DTLZ2, objectives: %s}
        indicators: %s
        """
            .formatted(IntStream.range(2, 2 + problems).boxed().toList(), by);
    Report report = report(study("leads", yaml), (cell, indicator) -> around(cell.key().charAt(0)));
    Standing standing = report.model().standings().get(0);
    assertThat(String.join(" ", standing.answer()))
        .startsWith(leader + " has the best mean rank, 1.00")
        .contains(sure, "against b, " + leader + " wins " + problems + ", ties 0 and loses 0.");
    assertThat(standing.competitors().get(1).total())
        .isEqualTo(new Standing.Tally(problems, 0, problems));
    assertThat(standing.lines().get(0).results())
        .allSatisfy((name, result) -> assertThat(result.unbeaten()).isEqualTo(name.equals(leader)));
  }

  @Test
  void csvFieldsCannotBeFormulas() {
    assertThat(Csv.line(List.of("=1+1", "-1.5E-3", "-x", "a,\"b\"")))
        .isEqualTo("'=1+1,-1.5E-3,'-x,\"a,\"\"b\"\"\"\n");
  }
}

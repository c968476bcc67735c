package org.jmetalstm.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jmetalstm.experiments.internal.report.MadeUp.around;
import static org.jmetalstm.experiments.internal.report.MadeUp.echoOfThePaper;
import static org.jmetalstm.experiments.internal.report.MadeUp.report;
import static org.jmetalstm.experiments.internal.report.MadeUp.scores;
import static org.jmetalstm.experiments.internal.report.MadeUp.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.Conclusion;
import org.jmetalstm.experiments.internal.table.Contest;
import org.jmetalstm.experiments.internal.table.PaperTables;
import org.jmetalstm.experiments.internal.table.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesideThePaperTest {
  /** The paper's own means, but for some cells' IGD. */
  private static Report irWith(Map<String, Double> changed) {
    Results echo = echoOfThePaper("ir").results();
    List<Sample> samples = new ArrayList<>(echo.samples());
    samples.replaceAll(
        s ->
            s.indicator().equals(Indicator.IGD) && changed.containsKey(s.cell().key())
                ? new Sample(
                    s.cell(),
                    s.indicator(),
                    new TreeMap<>(Map.of(0, new Score(changed.get(s.cell().key()), false, 0))))
                : s);
    return Report.of(new Results(echo.plan(), samples));
  }

  /** MOEA/D-IR's published figures on MOP1 and MOP2 are suspect, and here they decide Table 3. */
  @Test
  void tableHasOneWinnerWhereverItIsNamed() {
    Report report = irWith(Map.of("moead-ir/MOP1", 9.0, "moead-ir/MOP2", 9.0));
    Contest contest = report.summary().part("3").contests().get(0);
    Ranking own =
        report.model().rankings().stream()
            .filter(r -> r.table().equals("3"))
            .findFirst()
            .orElseThrow();

    assertThat(contest.instances()).isEqualTo(7);
    assertThat(contest.places())
        .map(Contest.Place::measured)
        .isEqualTo(own.places().stream().map(Ranking.Place::meanRank).toList());
    assertThat(contest.controlLeads(Contest.Place::published)).isTrue();
    assertThat(contest.controlLeads(Contest.Place::measured)).isFalse();
    assertThat(MarkdownWriter.table(new PaperTables(report.summary()).winners()))
        .contains("| 3 | IGD | 7 | MOEA/D-IR | MOEA/D-M2M |");
    assertThat(report.summary().csv())
        .contains("\n3,IGD,moead-ir,5,0,0,2,7," + own.places().get(0).meanRank() + ",");
    assertThat(Conclusion.of(report.model()))
        .endsWith("MOEA/D-IR keeps 7 of its 8 first places in the paper's tables.");
  }

  @Test
  void worstCellComesFirstAndLeadsToItsPlaceInTheTable() {
    Report report = irWith(Map.of("nsga-ii/WFG4-m2", 9.0));
    PaperTables tables = new PaperTables(report.summary());
    String address = "table/5/nsga-ii/WFG4-m2/IGD";

    assertThat(HtmlTables.table(tables.cells()))
        .containsPattern(
            "<tbody><tr><th><a href=\"#"
                + address
                + "\">WFG4, m = 2</a></th><th>NSGA-II</th>.*<td class=\"worse\">");
    assertThat(HtmlTables.table(tables.beside(report.results().plan().tables().get(4)).get(1)))
        .contains(
            "id=\"view/" + address + "\">worse<",
            "<span class=\"worse\">worse than published</span>");
  }

  @Test
  void addedColumnStandsAmongThePublishedWithItsOwnMeans() {
    StudySpec study = study("mine", "extends: ir\ntables: 3\nalgorithms: {id: x, name: mine}");
    Report report =
        report(study, (cell, indicator) -> around(cell.key().startsWith("mine") ? 1e-4 : 1e-5));
    Contest.Place mine = report.summary().contests().get(0).places().get(7);
    assertThat(List.of(mine.measured(), mine.published())).containsExactly(8.0, 1.0);
  }

  @Test
  void papersOwnCellWithoutVolumeGetsNote() {
    Report report =
        report(
            study("zero", "extends: astm\ntables: V"),
            (cell, indicator) ->
                cell.key().equals("moead-amostm/UF10") ? scores(0, 0, 0, 0) : around(1));
    assertThat(report.model().notes())
        .containsExactly(
            "HV is 0 where no point of any run beats the paper's reference point: AMOSTM on UF10.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[a] | igd | 3 | Only a has results, so nothing is compared.",
        "[a, b] | igd | 1 | a is best by IGD, and its lead is significant.",
        "[a, b] | igd | 5 | a is best by IGD, but its lead over b may be chance.",
        "[a, b] | hv | 6 | b is best by HV, and its lead is significant.",
        "[a, a2, b] | igd | 6 | a and a2 share the first place by IGD.",
        "[a, b] | [igd, hv] | 6 | No algorithm is best throughout: a leads by IGD; b leads by HV."
      })
  void reportWithoutPaperOpensWithWhoIsBest(
      String names, String by, int problems, String conclusion) {
    String yaml =
        "algorithms: %s\nindicators: %s\nproblems: {name: DTLZ2, objectives: %s}"
            .formatted(
                names.replaceAll("\\w+", "{id: x, name: $0}"),
                by,
                IntStream.range(2, 2 + problems).boxed().toList());
    Report report = report(study("leads", yaml), (cell, indicator) -> around(cell.key().charAt(0)));
    assertThat(Conclusion.of(report.model())).isEqualTo(conclusion);
  }
}

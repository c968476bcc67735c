package org.jmetalstm.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables from indicator values that another tool computed. */
class ScoresAloneTest {
  private static final String JMETAL =
      "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n";

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  private static String rows(String algorithm, String indicator, double... values) {
    StringBuilder rows = new StringBuilder();
    for (String problem : List.of("ZDT1", "\"Iris (Fisher, 1936)\"", "../P")) {
      for (int run = 0; run < values.length; run++) {
        rows.append(
            String.join(",", algorithm, problem, indicator, "" + (run + 1), values[run] + "\n"));
      }
    }
    return rows.toString();
  }

  private static String twoAlgorithms(String indicator) {
    return rows("NSGAII", indicator, 1, 2, 3, 4, 5) + rows("MOEA/D+", indicator, 3.5, 6, 7, 8, 9);
  }

  private Stm tables(String text, Object... more) throws IOException {
    return Stm.run(
        "tables",
        Stream.concat(
                Stream.of(user.write("scores.csv", text), "--out", user.out()), Stream.of(more))
            .toArray());
  }

  @Test
  void jmetalsSummaryGivesTablesTestsAndFiguresThatStandAlone() throws IOException {
    assertThat(
            tables(JMETAL + twoAlgorithms("HV") + twoAlgorithms("SPREAD") + twoAlgorithms("IGD+"))
                .succeeded()
                .err())
        .isEmpty();
    Files.delete(user.root().resolve("scores.csv"));
    Stm.run("report", user.out()).succeeded();

    assertThat(user.read("tables/HV.md"))
        .contains(
            "| ZDT1 | 3.0000E+0 (1.58E+0) | **6.7000E+0 (2.11E+0)** + |",
            "5 runs",
            "those of scores.csv",
            "larger is better")
        .doesNotContain("reference point", "objective");
    assertThat(user.read("tables/SPREAD.md"))
        .contains("| **3.0000E+0 (1.58E+0)** | 6.7000E+0 (2.11E+0) − |");
    // SciPy's mannwhitneyu gives this p-value.
    assertThat(Double.parseDouble(user.records("tables/IGD-plus.csv").get(1).get("p_NSGAII")))
        .isCloseTo(0.031746031746, within(1e-11));
    assertThat(user.read("tables/HV.tex")).contains("MOEA/D+", "Iris (Fisher, 1936)");
    assertThat(user.out().resolve("figures/ZDT1/box-SPREAD.tex")).exists();
    assertThat(user.out().resolve("QualityIndicatorSummary.csv")).doesNotExist();
  }

  @Test
  void unknownIndicatorNeedsItsDirection() throws IOException {
    String saes =
        "Algorithm,Instance,MetricName,ExecutionId,MetricValue\n" + twoAlgorithms("accuracy");
    tables(saes).refused("more or less of 'accuracy'", "--maximise", "--metrics");
    tables(saes, "--maximise", "acuracy").refused("did you mean 'accuracy'");
    assertThat(user.out()).doesNotExist();

    tables(
            saes,
            "--metrics",
            user.write("metrics.csv", "MetricName,Maximize\naccuracy,True"),
            "--control",
            "MOEA/D+")
        .succeeded();
    assertThat(user.read("tables/accuracy.md"))
        .contains("| ZDT1 | 3.0000E+0 (1.58E+0) − | **6.7000E+0 (2.11E+0)** |");
  }

  @Test
  void studyFileShapesTheTables() throws IOException {
    user.write(
        "scores.csv",
        (JMETAL + twoAlgorithms("loss")).replace("../P", "P").replace(',', ';').replace('.', ','));
    String study =
        "name: s\n"
            + "scores: {file: scores.csv, minimise: loss}\n"
            + "tables: {id: t, problems: [P, ZDT1], layout: means, average: median, formats: {loss:"
            + " 0.0}}\n";

    user.study(study, "").succeeded();

    assertThat(user.read("tables/t.md")).contains("| P | **3.0** | 7.0 |").doesNotContain("Iris");
    user.study(study + "algorithms: nsga-ii", "").refused("line 4", "beside 'scores'");
  }

  @Test
  void ownSummaryGivesTheSameNumbersAgain(@TempDir Path temp) throws IOException {
    Workspace first = Workspace.in(temp);
    first
        .study(
            "{name: s, runs: 4, control: moead-stm, algorithms: [moead-stm, nsga-ii], problems:"
                + " {name: [ZDT1, ZDT2], population: 12, evaluations: 60}}",
            "")
        .succeeded();

    tables(first.read("QualityIndicatorSummary.csv")).succeeded();

    for (String column : List.of("mean", "std", "p_moead-stm")) {
      assertThat(
              user.records("tables/IGD.csv").stream()
                  .map(row -> Objects.requireNonNull(row.get(column))))
          .hasSize(4)
          .containsExactlyElementsOf(
              first.records("tables/IGD.csv").stream().map(row -> row.get(column)).toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,P,HV,0,1/A,P,HV,0,2   | line 3: run 0 of 'A' on 'P' has a second value
          A,P,HV,0,1/a,P,HV,1,2   | both 'A' and 'a'
          A,P,HV,0,               | line 2: value 5 is empty
          A,P,HV,0,0,5            | line 2: the row has 6 values
          A,P,HV,first,1          | line 2: the run is 'first'
          A,P,HV,2000000000,1     | not a whole number from 0 to 999999999
          A,P,HV,0,Infinity       | not a finite number
          """)
  void faultyRowIsRefused(String rows, String cause) throws IOException {
    tables(JMETAL + rows.replace('/', '\n')).refused(cause);
  }

  @Test
  void namesThatStartLikeCommentsAreColumns() throws IOException {
    String scores =
        JMETAL + rows("A", "HV", 1, 2) + rows("#2 tuned", "HV", 3, 4) + rows("%best", "HV", 5, 6);

    assertThat(tables(scores + "#A,ZDT1,HV,3,100\n").succeeded().err())
        .contains("line 8 and 11 more: read as a row", "line 20: skipped as a comment");
    assertThat(user.records("tables/HV.csv").subList(0, 3))
        .extracting(row -> row.get("algorithm") + " " + row.get("mean"))
        .containsExactly("A 1.5", "2_tuned 3.5", "best 5.5");
    assertThat(user.read("tables/HV.md")).contains("#2 tuned", "%best");
  }

  @Test
  void accentsAreOneHoweverTheyAreStoredAndNeverLost() throws IOException {
    String scores = JMETAL + "\u00c9a,P,HV,0,1\n";
    tables(scores + "E\u0301a,P,HV,0,2\n").refused("has a second value");

    Path legacy = Files.writeString(user.root().resolve("old.csv"), scores, ISO_8859_1);
    Stm.run("tables", legacy, "--out", user.out()).refused("save the file as UTF-8");
  }

  @Test
  void repeatedRowAndNanAreNamed() throws IOException {
    Stm stm = tables(JMETAL + "A,P,HV,0,1\nA,P,HV,0,1\nA,P,HV,1,3\nB,P,HV,0,NaN\n");

    assertThat(stm.succeeded().err())
        .hasLineCount(2)
        .contains("1 of the rows repeat", "NaN counts as");
    assertThat(user.read("tables/HV.md")).contains("2.0000E+0", "infeasible");
  }
}

package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Columns read from files. A front of one point (x, 0) has IGD x, which lets a test choose scores.
 */
class ImportedFrontsTest {
  private static final String STUDY =
      """
      name: files
      algorithms: [{name: a, fronts: a}, {name: b, fronts: b}, {name: c, fronts: a}]
      problems: {name: [P, Q, R], external: true, objectives: 2, reference-front: origin.csv, reference-point: [10, 1]}
      control: a
      layout: means
      formats: {igd: 0.0, hv: 0.0, igd+: 0.0, epsilon: 0.0, std: 0.0}
      """;

  private Workspace user;

  @BeforeEach
  void writeFronts(@TempDir Path temp) throws IOException {
    user = Workspace.in(temp);
    user.write("origin.csv", "0,0\n");
    column("a", 1, 2, 3, 4, 5);
    column("b", 3.5, 6, 7, 8, 9);
  }

  private void column(String name, double... scores) throws IOException {
    for (String problem : List.of("P", "Q", "R")) {
      for (int run = 0; run < scores.length; run++) {
        user.write(name + "/" + problem + "/FUN" + run + ".csv", scores[run] + ",0\n");
      }
    }
  }

  /** The same one of three columns is last in all three rows with the chance 3 / 27. */
  @ParameterizedTest
  @CsvSource({
    "igd, IGD, 6.7, 3.0",
    "igd+, IGD-plus, 6.7, 3.0",
    "epsilon, EP, 6.7, 3.0",
    "hv, HV, 3.3, 7.0"
  })
  void statisticsPointTheRightWayForEachIndicator(
      String indicator, String table, String worse, String better) throws IOException {
    String study =
        STUDY + "effect-size: true\nfooter: [counts, friedman]\nindicators: " + indicator;
    user.study(study, "").succeeded();
    assertThat(user.read("tables/" + table + ".md"))
        .contains(
            "| P | **%s** | %s −\\[0.08\\] | **%1$s** ≈\\[0.50\\] |".formatted(better, worse),
            "| Total +/−/≈ |  | 0/3/0 | 0/0/3 |",
            "| Mean rank | 1.50 | 3.00 | 1.50 |",
            "| Post-hoc p |  | 0.148 | 1.000 |",
            "over 3 instances gives p = 0.111");
    assertThat(number("tables/" + table + ".csv", "p_a")).isCloseTo(0.031746031746, within(1e-11));
    assertThat(number("friedman.csv", "p_friedman")).isCloseTo(3 / 27.0, within(1e-11));
    assertThat(number("friedman.csv", "p_holm")).isCloseTo(4 / 27.0, within(1e-11));

    user.study(study + "\ncorrection: holm", "").succeeded();
    assertThat(number("tables/" + table + ".csv", "p_a"))
        .isCloseTo(2 * 0.031746031746, within(1e-11));
    assertThat(user.read("tables/" + table + ".md"))
        .contains("| Total +/−/≈ |  | 0/0/3 | 0/0/3 |", "Holm's correction within each row");
  }

  private double number(String file, String column) throws IOException {
    return Double.parseDouble(user.records(file).get(1).get(column));
  }

  @Test
  void medianRanksApartFromTheMeanAndIsTheRunShown() throws IOException {
    column("b", 1, 100, 2, 2.5, 0.5);
    user.study(STUDY.replace("means", "inline") + "indicators: igd\naverage: median", "")
        .succeeded();
    assertThat(user.read("tables/IGD.md"))
        .contains("| P | 3.0 (2.0) | **2.0 (1.5)** ≈ |", "Median (interquartile range) of 5 runs");
    assertThat(user.figures("P").toString())
        .contains(
            "\"label\":\"b\",\"note\":\"run 2, IGD = 2.0000E+0\"",
            "\"low\":0.5,\"lowerQuartile\":1.0,\"median\":2.0,\"upperQuartile\":2.5,\"high\":2.5,\"outliers\":[{\"run\":1,\"value\":100.0}]");
  }

  @Test
  void patternFindsFilesAsOtherToolsSaveThem() throws IOException {
    user.write("tool/run 10/UF1_M2.txt", "Front\r\nf1;f2\r\n0,25;0,5\r\n");
    user.write("tool/run 9/UF1_M2.txt", "0.5\t0.5\n");
    Stm stm =
        user.study(
                """
                name: mixed
                runs: 2
                indicators: hv
                algorithms: [moead-stm, {name: tool, fronts: "tool/run {run}/{name}_M{objectives}.txt"}]
                problems: {name: [UF1, UF2], population: 10, evaluations: 30, reference-point: 1}
                """,
                "")
            .succeeded();
    assertThat(user.read("data/tool/UF1/HV")).isEqualTo("0.25\n0.375\n");
    assertThat(stm.err()).contains("UF2_M2.txt, so that cell stays empty", "4 runs in 2 cells");
    assertThat(user.read("tables/HV.md"))
        .contains("Read from files, with settings and budget unchecked: tool.");
  }

  @Test
  void copiesFollowTheFilesAndOutliveThem() throws IOException {
    user.study(STUDY, "").succeeded();
    column("b", 2, 2, 2, 2, 2);
    user.study(STUDY, "--runs 1").succeeded();
    Files.move(user.root().resolve("b"), user.root().resolve("gone"));
    user.study(STUDY, "").refused("line 2", "holds more runs");
    Stm.run("report", user.out()).succeeded();
    assertThat(user.read("data/b/P/IGD")).isEqualTo("2.0\n".repeat(5));
  }

  @Test
  void badFilesAreRefusedBeforeAnythingIsWritten() throws IOException {
    user.study(STUDY.replace("fronts: b", "fronts: absent"), "")
        .refused("line 2", "no file matches " + user.root().resolve("absent/P/FUN{run}.csv"));
    user.study(STUDY.replace("fronts: b", "fronts: 'b/P/FUN{run}.csv'"), "")
        .refused("the same files for P and Q");
    user.study(STUDY.replace("{name: c, fronts: a}", "moead-stm"), "").refused("P is external");
    user.write("b/R/FUN4.csv", "1,2,3\n");
    user.study(STUDY, "").refused("FUN4.csv has 3 columns");
    user.write("b/R/FUN4.csv", "1,2\n3,x\n");
    user.study(STUDY, "").refused("FUN4.csv, line 2");
    assertThat(user.out()).doesNotExist();
  }

  @Test
  void sourcesInsideTheResultFolderAreNotWrittenOver() throws IOException {
    column("my results/data/b", 1.50);
    user.study(STUDY.replace("fronts: b", "fronts: my results/data/b"), "")
        .refused("would replace those files");
  }
}

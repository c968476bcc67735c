package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.support.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users of similar tools ran into with fronts, indicators, statistics and tables. */
class UserCasesTest {
  private static final String THREE =
      """
      name: three
      runs: 4
      control: moead-aoostm
      algorithms: [moead-aoostm, moead-stm, moead-ir]
      problems: {name: [UF1, UF2], population: 12, evaluations: 60}
      """;

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  private static String single(String problem) {
    return "{name: s, runs: 2, indicators: igd, algorithms: moead-aoostm, problems: {population:"
        + " 21, evaluations: 63, name: "
        + problem
        + "}}";
  }

  @Test
  void usersPathIsCheckedFirstAndShownInFull() throws IOException {
    user.study(single("UF1, reference-front: fronts/uf 1.csv"), "")
        .refused(user.root().resolve("fronts/uf 1.csv").toString(), "no such file");
    assertThat(user.out()).doesNotExist();
  }

  @Test
  void frontIsGeneratedOrSaidToBeUnknownBeforeAnyRun() throws IOException {
    assertThat(user.study(single("WFG3, objectives: 6"), "--dry-run").succeeded().err())
        .contains("No front is known for WFG3-m6");
    user.study(single("WFG4, objectives: 6"), "").succeeded();
    assertThat(user.read("tables/settings.md")).contains("mean distance from the true front");
    assertThat(Double.parseDouble(user.records("comparison.csv").get(0).get("mean")))
        .isBetween(0.1, 12.0);
  }

  @Test
  void withoutFrontTheUnionOfAllRunsIsSavedAndNamed() throws IOException {
    user.write("a/P/FUN0.csv", "0,3\n4,4\n");
    user.write("b/P/FUN0.csv", "4,0\n0,3\n");
    user.study(
            "{name: s, algorithms: [{name: a, fronts: a}, {name: b, fronts: b}], problems: {name:"
                + " P, external: true, objectives: 2}}",
            "")
        .succeeded();
    assertThat(user.read("reference-fronts/P.csv")).isEqualTo("0.0,3.0\n4.0,0.0\n");
    assertThat(user.read("data/a/P/IGD") + user.read("data/b/P/IGD")).isEqualTo("2.0\n0.0\n");
    assertThat(user.read("tables/IGD.tex")).contains("empirical");
    assertThat(user.read("tables/settings.md"))
        .contains(
            "distance from the non-dominated union of all runs",
            "reference point (4.8, 3.6) beyond the non-dominated union");
    assertThat(Double.parseDouble(user.read("data/a/P/HV"))).isCloseTo(4.8 * 0.6, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "igd, '1,1', 1.0",
    "igd+, '1,1', 1.0",
    "igd+, '0,0', 0.0",
    "epsilon, '0.25,0.5', 0.5"
  })
  void distancesFollowTheirDefinitions(String indicator, String point, double value)
      throws IOException {
    Stm stm =
        Stm.run(
            "indicator " + indicator + " --reference-front",
            user.write("reference.csv", "0,1\n1,0\n"),
            user.write("front.csv", point));
    assertThat(Double.parseDouble(stm.succeeded().out())).isEqualTo(value);
  }

  @Test
  void presetFixesItsSettingsAndStandsBesideThePublishedValue() throws IOException {
    Stm stm =
        Stm.run(
                "reproduce astm --table IV --algorithms moead-dra --problems UF6 --runs 1 --out",
                user.out())
            .succeeded();
    assertThat(user.read("data/moead-dra/UF6/RUN0.json"))
        .contains(
            "\"population\": 600", "\"evaluations\": 300000", "\"parameter.crossover\": \"de\"");
    assertThat(user.read("data/moead-dra/UF6/FUN0.csv")).hasLineCount(600);
    Map<String, String> cell = user.records("comparison.csv").get(0);
    String measured = NumberStyle.parse("0.0000E0").format(Double.parseDouble(cell.get("mean")));
    assertThat(cell.get("verdict")).isIn("agrees", "better", "worse");
    assertThat(stm.out()).contains(measured, cell.get("published_mean"));
    assertThat(user.read("report.html"))
        .contains(
            ">" + measured,
            ">" + cell.get("published_mean") + " (",
            ">" + cell.get("verdict") + "<");
  }

  @ParameterizedTest
  @CsvSource({"none, 0.875, not scaled", "true-front, 0.5, the range of the true front"})
  void scalingIsNeverSilent(String scaling, double volume, String caption) throws IOException {
    user.write("a/DTLZ1-m2/FUN0.csv", Stm.run("front --problem DTLZ1 --objectives 2").out());
    user.study(
            "{name: s, indicators: hv, algorithms: {name: a, fronts: a}, problems: {name: DTLZ1,"
                + " objectives: 2, reference-point: 1, scaling: "
                + scaling
                + "}}",
            "")
        .succeeded();
    assertThat(Double.parseDouble(user.read("data/a/DTLZ1-m2/HV"))).isCloseTo(volume, within(1e-3));
    assertThat(user.read("tables/settings.md")).contains(caption, "reference point (1, …, 1)");
  }

  @Test
  void hypervolumeOfFifteenObjectivesIsLabelledEstimateAndKept() throws IOException {
    user.write("a/P/FUN0.csv", Stm.run("weights --objectives 15 --count 136").out());
    Stm stm =
        user.study(
                "{name: s, indicators: hv, algorithms: {name: a, fronts: a}, problems: {name: P,"
                    + " external: true, objectives: 15, reference-point: 2}}",
                "")
            .succeeded();
    assertThat(stm.err()).contains("Scores: 1 of 1");
    assertThat(user.read("tables/HV.md"))
        .contains("\\~3.27", "Monte Carlo estimates", "standard error");
    Path scores = user.out().resolve("data/a/P/SCORES0.json");
    var written = Files.getLastModifiedTime(scores);
    Stm.run("report", user.out()).succeeded();
    assertThat(Files.getLastModifiedTime(scores)).isEqualTo(written);
  }

  @Test
  void finishedTableExplainsItsControlTestLevelAndMarks() throws IOException {
    user.study(THREE, "").succeeded();
    assertThat(user.read("tables/IGD.md"))
        .contains(
            "Wilcoxon's rank-sum test (two-sided, 5% level)",
            "+, − and ≈ mean significantly better than, significantly worse than and similar to"
                + " MOEA/D-AOOSTM");
    Pattern markEndingCell = Pattern.compile("ensuremath\\{[^}]*} (&|\\\\\\\\)");
    assertThat(markEndingCell.matcher(user.read("tables/IGD.tex")).results()).hasSize(2 * 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyFileIsTheSameInAnyLocaleOnOneThreadOrFour(String language, @TempDir Path temp)
      throws IOException {
    String study =
        THREE
            + "indicators: [IGD, hv, EPSILON]\n"
            + "footer: FRIEDMAN\n"
            + "effect-size: true\n"
            + "snapshots: 2\n"
            + "list-lengths: 1";
    String printed =
        user.study(study, "--threads 1 --algorithms MOEAD-IR,moead-aoostm").succeeded().out();
    Workspace abroad = Workspace.in(temp);
    Locale own = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(
              abroad
                  .study(study, "--threads 4 --algorithms MOEAD-IR,moead-aoostm")
                  .succeeded()
                  .out())
          .isEqualTo(printed.replace(user.out().toString(), abroad.out().toString()));
    } finally {
      Locale.setDefault(own);
    }
    assertThat(abroad.checksums())
        .isEqualTo(user.checksums())
        .containsKeys(Path.of("report.html"), Path.of("figures/ranks-EP-EP.tex"));
  }

  @Test
  void tooSmallNeighborhoodIsRefused() throws IOException {
    user.study(THREE + "parameters: {set: {crossover: de, neighborhood-size: 1}}", "")
        .refused("line 4", "eighborhood");
  }

  @Test
  void variableWithEqualBoundsStaysPut() throws IOException {
    user.study(single("'" + AwkwardProblems.Pinned.class.getName() + "', variant: v"), "")
        .succeeded();
    String cell =
        "data/moead-aoostm/" + Names.sanitize(AwkwardProblems.Pinned.class.getName()) + "-v/";
    assertThat(user.read(cell + "VAR0.csv").lines())
        .hasSize(21)
        .allMatch(line -> line.endsWith(",2.0"));
  }

  @Test
  void noFeasibleSolutionMarksTheCellAndItsFigure() throws IOException {
    user.study(
            single("'" + AwkwardProblems.Impossible.class.getName() + "'")
                .replace("igd", "[igd, hv], snapshots: 2"),
            "")
        .succeeded();
    assertThat(user.read("tables/IGD.md") + user.read("tables/HV.md"))
        .contains("| Impossible | infeasible |");
    assertThat(user.read("report.html"))
        .contains("<td>infeasible</td>", "run 0, no feasible point");
  }
}

package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.support.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings and constraints that do something else than they seem to. */
class SettingsTest {
  private static final String STUDY =
      "{name: s, runs: 2, indicators: hv, algorithms: [moead-de, nsga-ii], problems: {name: [ZDT1,"
          + " ZDT2], population: 20, evaluations: 60, reference-point: 11}, parameters: %s}";
  private static final String RUN =
      "run --problem ZDT1 --population 20 --evaluations 60 --algorithm ";

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  @Test
  void impliedSwitchIsNamedBeforeAnyRunAndInTheCaption() throws IOException {
    String study = STUDY.formatted("[{set: {crossover-index: 30}}]");
    String warning = "With crossover-index set, moead-de has crossover sbx in place of de";

    assertThat(user.study(study, "--dry-run").succeeded().err()).contains(warning);
    assertThat(user.study(study, "").succeeded().err())
        .containsOnlyOnce("Warning")
        .contains(warning);
    assertThat(user.read("tables/HV.md"))
        .contains("MOEA/D-DE has crossover sbx in place of de.")
        .doesNotContain("NSGA-II has");
  }

  @Test
  void namedSwitchIsNoWarningButStandsInTheCaption() throws IOException {
    Stm stm = user.study(STUDY.formatted("{problems: ZDT2, set: {crossover: de}}"), "");

    assertThat(stm.succeeded().err()).doesNotContain("Warning");
    assertThat(user.read("tables/HV.md"))
        .contains("NSGA-II has crossover de in place of sbx on ZDT2.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          moead-de --set penalty=3                                 | scalarizing pbi in place of tchebycheff
          nsga-ii --set de-f=0.7                                   | crossover de in place of sbx
          moead-stm --set beta=0.5                                 | allocation ira in place of dra
          moead-m2m --set mutation-index=5                         | crossover sbx in place of its own
          moead-de --set crossover=de --set crossover-index=5      | crossover-index has no effect
          moead-pbi --set scalarizing=tchebycheff --set penalty=3  | penalty has no effect
          moead-ira-gra --set beta=0.5                             | beta has no effect
          moead-ir-greedy --set related-solutions=1                | related-solutions has no effect
          moead-m2m --set clipped-sbx=true                         | clipped-sbx has no effect
          moead-auto --set mutation-index=5 --set axis-scan=false  | adaptive-operators false in place of true
          """)
  void singleRunWarnsToo(String settings, String warning) {
    assertThat(Stm.run(RUN + settings + " --out", user.out()).succeeded().err())
        .hasLineCount(1)
        .contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "moead-de --set de-f=0.7",
        "moead-de-pbi --set penalty=3",
        "theta-dea --set penalty=3",
        "moead-ipbi --set scalarizing=pbi",
        "moead-ir --set distance=perpendicular",
        "moead-auto --set adaptive-operators=false",
        "moead-de-pbi --set scalarizing=tchebycheff"
      })
  void tuningIsNoWarning(String settings) {
    assertThat(Stm.run(RUN + settings + " --out", user.out()).succeeded().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          moead-ir-random | variant: Standard       | variant standard in place of random
          moead-ira       | mating: uniform         | mating uniform in place of ranked
          moead-de        | normalization: population | normalization population in place of none
          moead-amostm    | list-length: 4          | list-length 4 in place of adaptive
          nsga-ii         | result: archive         | result archive in place of population
          moead-auto      | constraints: feasibility-first | constraints feasibility-first in place of push-and-pull
          moead-stm       | adaptive-operators: true | adaptive-operators true in place of false
          moead-auto      | growing-population: false | growing-population false in place of true
          moead-auto      | adaptive-weights: false, result: archive | adaptive-weights false in place of true
          """)
  void everyChosenPartStandsInTheCaption(String id, String settings, String caption)
      throws IOException {
    String study = STUDY.formatted("{set: {" + settings + "}}").replace("moead-de, nsga-ii", id);

    assertThat(user.study(study, "--runs 1 --problems ZDT1").succeeded().err())
        .doesNotContain("Warning");
    assertThat(user.read("tables/HV.md"))
        .contains(" has " + caption + ".")
        .doesNotContain("Auto has result");
  }

  @Test
  void singleRunTakesShareOfThePopulation() throws IOException {
    Stm.run(RUN + "moead-de --set neighborhood-size=5 --out", user.out()).succeeded();
    String front = user.read("FUN.csv");

    Stm.run(RUN + "moead-de --set neighborhood-size=0.25N --out", user.out()).succeeded();

    assertThat(user.read("FUN.csv")).isEqualTo(front);
    Stm.run(
            "run --problem ZDT1 --algorithm moead-de --set neighborhood-size=0.1N --out",
            user.out())
        .refused("needs --population");
  }

  @Test
  void correctionRaisesTheRevisionOnlyOfTheRunsThatItReaches() throws IOException {
    String study =
        STUDY
            .formatted("{algorithms: named, set: {scalarizing: pbi}}")
            .replace("moead-de, nsga-ii", "moead-ipbi, {id: moead-ipbi, name: named}");

    user.study(study, "").succeeded();

    assertThat(user.read("data/moead-ipbi/ZDT1/RUN0.json")).doesNotContain("revisions");
    assertThat(user.read("data/named/ZDT1/RUN0.json")).contains("\"algorithm\": 1");
    Stm.run("report", user.out()).succeeded();
  }

  @Test
  void columnAddedToPaperHasItsPartsInTheCaption() throws IOException {
    String study =
        "{extends: astm, algorithms: {id: moead-ir, name: mine, label: Mine, parameters: {variant:"
            + " random}}, tables: {id: own, algorithms: mine, problems: UF1, indicators: hv,"
            + " control: none}}";

    user.study(study, "--runs 1 --max-evaluations 10").succeeded();

    assertThat(user.read("tables/own.md"))
        .contains("Mine has variant random in place of standard.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tables: {id: t, layout: total-ranks, control: nsga-ii}          | control         | table t
          layout: performance-scores, control: nsga-ii                    | control         | any table
          tables: {id: t, correction: holm}                               | correction      | table t
          tables: {id: t, test: kolmogorov-smirnov}                       | test            | table t
          effect-size: true                                               | effect-size     | any table
          tables: {id: t, by: objectives}                                 | by              | table t
          tables: {id: t, layout: total-ranks, footer: friedman}          | footer          | table t
          footer: counts                                                  | footer          | any table
          indicators: igd                                                 | reference-point | ZDT1
          """)
  void keyWithoutEffectIsNamedBeforeAnyRun(String keys, String key, String where)
      throws IOException {
    assertThat(user.study(withKeys(keys), "--dry-run").succeeded().err())
        .containsOnlyOnce("Warning")
        .contains("'" + key + "' has no effect on " + where, "it needs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control: nsga-ii, effect-size: true, footer: counts, tables: [t, {id: u, layout:"
            + " total-ranks}]",
        "tables: {id: t, layout: performance-scores, by: objectives, correction: holm, control:"
            + " none}",
        "tables: [{id: t, indicators: igd}, {id: u, indicators: hv, problems: ZDT2, effect-size:"
            + " false}]",
        "correction: holm"
      })
  void keyThatSomethingUsesIsNoWarning(String keys) throws IOException {
    assertThat(user.study(withKeys(keys), "--dry-run").succeeded().err()).doesNotContain("Warning");
  }

  @Test
  void idleKeyStandsInTheReportButNotIfItComesFromTheBase() throws IOException {
    String warning = "has no effect on any table";
    assertThat(user.study(withKeys("effect-size: true"), "").succeeded().err())
        .containsOnlyOnce(warning);
    assertThat(user.read("report.html").contains(warning)).isTrue();

    String extension = "{extends: astm, tables: {id: own, layout: total-ranks, indicators: igd}}";
    assertThat(StudyReader.read(StudySource.file(user.write("more.yaml", extension))).warnings())
        .isEmpty();
  }

  private static String withKeys(String keys) {
    return STUDY.replace("indicators: hv, ", "").replace("parameters: %s", keys);
  }

  @Test
  void bundledStudiesGiveNoWarningAndTheListSaysWhatImpliesWhat() {
    for (String name : StudySource.bundledNames()) {
      assertThat(Plan.toReport(StudyReader.read(StudySource.bundled(name)), 1, null).warnings())
          .as(name)
          .isEmpty();
    }
    assertThat(Stm.run("list").out())
        .contains("implies crossover=sbx unless crossover is set", "de-f=0.5", "penalty=0.1");
  }

  @Test
  void storedViolationMakesTheCellInfeasibleAndTheRunsWarnOnce() throws IOException {
    String study =
        "{name: s, runs: 3, snapshots: 2, algorithms: moead-stm, problems: {name: '%s', population: 10, evaluations: 30, reference-point: 11}}"
            .formatted(AwkwardProblems.StoresViolation.class.getName());

    assertThat(user.study(study, "").succeeded().err())
        .containsOnlyOnce("found no feasible solution");
    assertThat(user.read("tables/HV.md")).contains("| StoresViolation | infeasible |");
    String cell =
        "data/moead-stm/" + Names.sanitize(AwkwardProblems.StoresViolation.class.getName());
    assertThat(user.read(cell + "/SNAPSHOTS0.csv")).hasLineCount(1);
    assertThat(Stm.run("report", user.out()).succeeded().err())
        .containsOnlyOnce("found no feasible solution");
  }

  @Test
  void weightWithRoundingNoiseIsZero() throws IOException {
    String weights = "1.0 0 0\n0 1 0\n0 0 1\n0.5 0.5 0\n0.2 0.8 %s\n";
    String run = "run --algorithm moead-stm --problem DTLZ2 --evaluations 50 --weights";
    Stm.run(run, user.write("zero.dat", weights.formatted("0")), "--out", user.out()).succeeded();
    String front = user.read("FUN.csv");

    Stm.run(
            run,
            user.write("noise.dat", weights.formatted("-5.551115123125783e-17")),
            "--out",
            user.out())
        .succeeded();

    assertThat(user.read("FUN.csv")).isEqualTo(front);
    Stm.run(run, user.write("negative.dat", weights.formatted("-1e-6")), "--out", user.out())
        .refused("none negative");
  }
}

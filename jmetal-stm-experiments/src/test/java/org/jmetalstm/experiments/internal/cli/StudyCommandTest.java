package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
  private static final String STUDY =
      """
      name: small
      runs: 3
      control: moead-aoostm
      algorithms: [moead-aoostm, moead-stm]
      problems:
        - {name: UF1, population: 20, evaluations: 200}
        - {name: DTLZ2, objectives: 2, population: 20, evaluations: 200}
      """;

  @TempDir Path temp;
  private Path out;

  @BeforeEach
  void chooseFolder() {
    out = temp.resolve("my results");
  }

  private Stm study(String text, String options) throws IOException {
    Path file = Files.writeString(temp.resolve("my study.yaml"), text);
    return Stm.run(("study " + options).strip(), file, "--out", out);
  }

  private String read(String file) throws IOException {
    return Files.readString(out.resolve(file));
  }

  @Test
  void filtersThreadsAndLocaleChangeNoResult() throws IOException {
    study(STUDY, "--threads 1").succeeded();
    String front = read("data/moead-stm/DTLZ2-m2/FUN2.csv");
    String table = read("tables/HV.tex");
    String comparison = read("comparison.csv");
    assertThat(front).hasLineCount(20).isNotEqualTo(read("data/moead-stm/DTLZ2-m2/FUN1.csv"));

    out = temp.resolve("second");
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      study(STUDY, "--algorithms MOEAD-STM --problems dtlz2 --table igd").succeeded();
      assertThat(study(STUDY, "--threads 4").succeeded().err()).contains("3 stored, 9 to do");
    } finally {
      Locale.setDefault(locale);
    }
    assertThat(read("data/moead-stm/DTLZ2-m2/FUN2.csv")).isEqualTo(front);
    assertThat(read("tables/HV.tex")).isEqualTo(table);
    assertThat(read("comparison.csv")).isEqualTo(comparison);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FUN1.csv", "VAR1.csv", "RUN1.json"})
  void damagedRunIsNotCountedAndIsDoneAgain(String name) throws IOException {
    study(STUDY, "").succeeded();
    String comparison = read("comparison.csv");
    Path file = out.resolve("data/moead-stm/UF1").resolve(name);
    String intact = Files.readString(file);
    for (String damaged :
        List.of("", intact.substring(0, intact.length() / 2), intact.replaceFirst("1", "0"))) {
      Files.writeString(file, damaged);
      assertThat(Stm.run("report", out).succeeded().err()).contains(name + " was cut or changed");
      assertThat(read("comparison.csv")).contains("IGD,UF1,2,moead-stm,IGD,2,");
      assertThat(study(STUDY, "").succeeded().err()).contains("11 stored, 1 to do");
      assertThat(read("comparison.csv")).isEqualTo(comparison);
    }
  }

  @Test
  void otherSettingsAreRefusedAndNothingChanges() throws IOException {
    study(STUDY, "").succeeded();
    String copy = read("inputs/study-copy.yaml");
    study(STUDY.replace("200", "300"), "")
        .refused("RUN0.json was made with evaluations 200, not 300");
    study(STUDY, "--seed 2").refused("made with --seed 1");
    study(STUDY, "--max-evaluations 100").refused("made without --max-evaluations");
    study(STUDY.replace("small", "other"), "").refused("of the study small");
    assertThat(read("inputs/study-copy.yaml")).isEqualTo(copy);
    assertThat(study(STUDY, "--dry-run").out()).contains("12 stored, 0 to do");
  }

  @Test
  void reportGathersRunsOfSeveralCommands() throws IOException {
    study(STUDY, "--algorithms moead-aoostm --runs 4").succeeded();
    assertThat(read("tables/IGD.md")).contains("of 4 runs;", "Columns left out", "MOEA/D-STM.");
    study(STUDY, "--algorithms moead-stm --problems UF1 --runs 2").succeeded();
    assertThat(read("tables/IGD.md")).contains("of 2 runs;", "1 of the 2 problem instances");

    Stm.run("report", out).succeeded();
    assertThat(read("tables/IGD.md")).contains("of 2 to 4 runs;", "| – |");
    assertThat(read("tables/settings.md"))
        .contains("| Runs | MOEA/D-AOOSTM | 4 |", "| MOEA/D-STM | 2 |");
    assertThat(read("QualityIndicatorSummary.csv")).hasLineCount(1 + 2 * (4 + 4 + 2));
  }

  @Test
  void scoresAreKeptUntilTheWayOfScoringChanges() throws IOException {
    study(STUDY, "").succeeded();
    Path scores = out.resolve("data/moead-stm/DTLZ2-m2/SCORES0.json");
    FileTime old = FileTime.fromMillis(0);
    Files.setLastModifiedTime(scores, old);
    Stm.run("report", out).succeeded();
    assertThat(Files.getLastModifiedTime(scores)).isEqualTo(old);

    String moved = STUDY.replace("objectives: 2,", "objectives: 2, reference-point: 5,");
    assertThat(study(moved, "").succeeded().err()).contains("0 to do");
    Stm direct = Stm.run("indicator hv --reference-point 5,5", scores.resolveSibling("FUN0.csv"));
    assertThat(read("data/moead-stm/DTLZ2-m2/HV").lines().findFirst())
        .contains(direct.out().strip());
  }

  @Test
  void folderStandsAloneAndNewerFormatIsRefused() throws IOException {
    Path front = Files.writeString(temp.resolve("front.csv"), "0,1\n1,0\n");
    study(STUDY.replace("UF1,", "UF1, reference-front: front.csv,"), "").succeeded();
    String table = read("tables/IGD.md");
    assertThat(read("tables/settings.md"))
        .contains("| UF1 | IGD is the mean distance from a supplied reference front |");
    Files.delete(front);
    out = Files.move(out, temp.resolve("moved"));
    Stm.run("report", out).succeeded();
    assertThat(read("tables/IGD.md")).isEqualTo(table);

    Files.writeString(out.resolve("manifest.json"), "{\"format\": 2}");
    Stm.run("report", out).refused("format 2", "newer");
  }

  @Test
  void failedRunKeepsItsCauseAndLetsTheOthersFinish() throws IOException {
    String crashing = AwkwardProblems.Crashing.class.getName();
    Stm stm =
        study(
            STUDY
                + "  - {name: "
                + crashing
                + ", population: 20, evaluations: 200, reference-point: 9}\n",
            "--table HV");
    assertThat(stm.status()).isEqualTo(1);
    assertThat(stm.err()).contains("6 runs failed");
    assertThat(read("data/moead-stm/" + crashing.replace('$', '_') + "/FAILED2.txt"))
        .contains("the simulator is down");
    assertThat(read("tables/HV.md")).contains("2 of the 3 problem instances");
  }

  @Test
  void otherEncodingsRunAndInfeasibleCellsAreMarked() throws IOException {
    String text =
        """
        name: own
        runs: 2
        indicators: hv
        algorithms: moead-aoostm
        problems:
          - {name: [OneZeroMax, %s], population: 20, evaluations: 100, reference-point: 1}
        """
            .formatted(AwkwardProblems.Impossible.class.getName());
    assertThat(study(text, "").succeeded().out()).contains("infeasible");
    assertThat(read("data/moead-aoostm/OneZeroMax/VAR0.csv")).matches("([01]+\n){20}");
    assertThat(read("tables/HV.md")).contains("Impossible | infeasible |");
  }

  @Test
  void badStudyIsRefusedBeforeAnythingIsWritten() throws IOException {
    study(STUDY.replace("moead-stm", "moead-smt"), "")
        .refused("line 4", "did you mean 'moead-stm'");
    study(STUDY + "parameters: {problems: DTLZ2, set: {neighborhood-size: 0}}", "")
        .refused("on DTLZ2-m2");
    study(STUDY + "  - {name: Tanaka, scaling: true-front}", "").refused("line 8", "is not known");
    study(STUDY, "--problems UF2").refused("unknown problem 'UF2'");
    study(STUDY, "--problems DTLZ2 --runs 0").refused("0 runs");
    study(STUDY, "--runs 1000000").refused("1 to 1000000");
    assertThat(study(STUDY, "--dry-run").succeeded().out()).contains("12 runs in 4 cells");
    assertThat(out).doesNotExist();
  }

  @Test
  void cutBudgetIsDeclaredAndNotCompared() throws IOException {
    String trial =
        "reproduce astm --table II --algorithms moead-stm --problems MOP1 --runs 1"
            + " --max-evaluations 400 --out";
    assertThat(Stm.run(trial, out).succeeded().out())
        .contains("cut budget")
        .doesNotContain("Published");
    assertThat(read("tables/II.tex"))
        .contains("Trial on a budget cut to 400", "1 run, where the paper has 51");
    assertThat(read("comparison.csv")).endsWith(",,,not-comparable,the budget was cut\n");
    assertThat(read("data/moead-stm/MOP1/RUN0.json")).contains("\"evaluations\": 400");
  }

  @Test
  void storedSeedRepeatsTheRun() throws IOException {
    study(STUDY, "--runs 1").succeeded();
    String seed =
        JsonParser.parseString(read("data/moead-stm/UF1/RUN0.json"))
            .getAsJsonObject()
            .getAsJsonObject("settings")
            .get("seed")
            .getAsString();
    Stm.run(
            "run --algorithm moead-stm --problem uf1 --population 20 --evaluations 200 --seed="
                + seed,
            "--out",
            temp)
        .succeeded();
    assertThat(temp.resolve("FUN.csv")).hasContent(read("data/moead-stm/UF1/FUN0.csv"));
    assertThat(temp.resolve("VAR.csv")).hasContent(read("data/moead-stm/UF1/VAR0.csv"));
  }
}

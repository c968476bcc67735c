package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of points as other tools write them. */
class OtherToolsTest {
  /** Each run of the first is better than any of the second, which is better once merged. */
  private static final String STEADY = "# runs\n2 2\n\n2 2.5\n\n2.5 2\n";

  private static final String SCATTERED = "0 3.5\n\n3.5 0\n\n2 3\n\n3 1.25\n";
  private static final String STUDY =
      """
      name: s
      indicators: hv
      algorithms: [{name: a, fronts: "a/{problem}.dat", %1$s}, {name: b, fronts: "b/{problem}.dat", %1$s}]
      problems: {name: P, external: true, objectives: 2, %2$s}
      """;

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  private Stm hv(String text, String options) throws IOException {
    return Stm.run("indicator hv --reference-point " + options, user.write("front.txt", text));
  }

  private static void clean(Stm stm, double... values) {
    assertThat(stm.succeeded().err()).isEmpty();
    assertThat(stm.out().lines().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(values, within(1e-12));
  }

  private static void warned(Stm stm, double value, String... parts) {
    assertThat(stm.succeeded().err()).hasLineCount(1).startsWith("Warning: ").contains(parts);
    assertThat(Double.parseDouble(stm.out())).isCloseTo(value, within(1e-12));
  }

  @Test
  void setsAreRunsOnRequestAndNeverMergedInSilence() throws IOException {
    clean(hv(STEADY, "4,4 --sets runs"), 4, 3, 3);
    clean(hv(STEADY, "4,4 --sets last"), 3);
    clean(hv(STEADY, "4,4 --sets union"), 4);
    warned(hv(STEADY, "4,4"), 4, "front.txt: its 3 sets of points are merged", "--sets runs");
    clean(hv("\n# title\n1,3\r\r\n3,1\r\r\n\n", "4,4"), 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"5\" pipe", "\"5\"\" pipe\"", "\"5\" pipe", "\"#1\"", "\"a\n# b\n\nc\"", "\"\n\""})
  void noLabelDropsItsPoint(String label) throws IOException {
    clean(hv("design,f1,f2\n" + label + ",1,3\nc,2,2\nd,3,1\n", "4,4"), 6);
  }

  @Test
  void lineThatCouldBeDataIsNamed() throws IOException {
    String rest = "c,2,2\nd,3,1\n";
    warned(hv("design,f1,f2\n#1,1,3\n" + rest, "4,4"), 6, "line 2: read as a row");
    warned(hv("design,f1,f2\n#b,1,3\n" + rest, "4,4"), 5, "line 2: skipped as a comment");
    warned(hv("x1,f1,f2\n#1,1,3\n1,2,2\n", "4,4"), 4, "line 2: skipped as a comment");
    warned(hv("b,1,3\ndesign,f1,f2\n" + rest, "4,4"), 5, "line 1: skipped as a title");
    warned(hv("design,f1,f2\n\",1,3\n\",2,2\nd,3,1\n", "4,4"), 5, "line 2: a quote joins");
    warned(hv("design,f1,f2\n" + rest + "Total,5,3\n", "4,4"), 5, "line 4: read as a point");
  }

  @Test
  void columnOfRunsDoesNotStandInForAMissingObjective() throws IOException {
    hv("run,f1,f2\n1,0.1,\n1,0.55,\n2,0.15,\n", "4,4 --sets runs").refused("value 3 is empty");
    hv("run,cost,mass\n1,0.1,\n", "4,4 --sets runs").refused("value 3 is empty");
    warned(hv("run,f1,f2\n1,1\n", "4,4"), 9, "the header names 3 columns");
    warned(hv("run,cost\n1,1\n", "4,4"), 9, "the header has 'run'");
  }

  @Test
  void optunasTrialsAreReadAndThoseWithoutValuesCounted() throws IOException {
    String header = ",number,values_time,values_cost,datetime_start,params_x,%s,state\n";
    String trial = "%1$d,%1$d,%2$s,2024-05-01 10:00:00.5,0.3,\"(%3$s,)\",%4$s\n";
    String feasible =
        trial.formatted(1, "1.0,3.0", "0.0", "COMPLETE")
            + trial.formatted(2, "2.0,2.0", "0.0", "COMPLETE")
            + trial.formatted(3, "3.0,1.0", "0.0", "COMPLETE");
    String plain = header.formatted("user_attrs_shape");
    String pruned = trial.formatted(0, ",", "0.0", "PRUNED");

    clean(hv(plain + feasible, "4,4"), 6);
    warned(hv(plain + pruned + feasible + pruned, "4,4"), 6, "line 2 and 1 more: left out");
    warned(
        hv(
            header.formatted("system_attrs_constraints")
                + feasible
                + trial.formatted(4, "0.5,0.5", "1.0", "COMPLETE"),
            "4,4"),
        12.25,
        "'system_attrs_constraints' is not read, so every point counts as feasible");
    clean(epsilon(plain + feasible, "1,3/2,2/3,1"), 0);
  }

  @Test
  void moeaFrameworksUnclosedSetIsLeftOut() throws IOException {
    String whole = "# Variables = 1\n# Objectives = 2\n0.5 1.0 3.0\n0.5 3.0 1.0\n#\n";
    warned(hv(whole + "//NFE=200\n0.5 1.0 1.0\n", "4,4 --sets last"), 5, "line 7: left out");
    warned(hv(whole + "0.5 1.0 1.0\n0.5 2", "4,4 --sets runs"), 5, "line 6 and 1 more");
    clean(hv("#\n# Objectives = 2\n#\n1 3\n3 1\n", "4,4"), 5);
  }

  @Test
  void rowOfUnitsDoesNotHideTheHeader() throws IOException {
    clean(hv("x1,x2,f1,f2\nm,m,kg,s\n0,0,1,3\n0,0,3,1\n", "4,4"), 5);
    clean(hv("x1,cost,delay\nm,EUR,s\n0,1,3\n0,3,1\n", "4,4 --columns cost,delay"), 5);
    hv("x1,f1,f2\nred,NaN,NaN\nblue,1,3\n", "4,4").refused("NaN");
  }

  @Test
  void columnOfRunsPartsTheSetsToo() throws IOException {
    String table = "cost,delay,run\n1,3,1\n2,2,2\n3,1,1\n";
    clean(hv(table, "4,4 --sets runs"), 5, 4);
    warned(hv(table, "4,4"), 6, "2 sets");
    warned(hv(table, "4,4 --columns 1,2"), 6, "2 sets");
    hv("algorithm,f1,f2,run\nA,1,3,1\nB,2,2,1\n", "4,4").refused("'algorithm' has several values");
  }

  @Test
  void studyFindsTheRightWinnerInFilesOfManyRuns() throws IOException {
    user.write("a/P.dat", STEADY);
    user.write("b/P.dat", SCATTERED);

    Stm runs = user.study(STUDY.formatted("sets: runs", "reference-point: 4"), "");

    assertThat(runs.succeeded().err()).doesNotContain("Warning");
    assertThat(user.read("data/a/P/HV") + user.read("data/b/P/HV"))
        .isEqualTo("4.0\n3.0\n3.0\n2.0\n2.0\n2.0\n2.75\n");
  }

  @Test
  void mergingIsNamedOnceAndStandsInEveryLaterReport() throws IOException {
    user.write("a/P.dat", STEADY);
    user.write("b/P.dat", "1 1\n");
    String warning = "its 3 sets of points are merged into one run";

    assertThat(
            user.study(STUDY.formatted("header: false", "reference-point: 4"), "")
                .succeeded()
                .err())
        .containsOnlyOnce(warning)
        .contains("'sets: runs'");
    Files.delete(user.root().resolve("a/P.dat"));
    assertThat(Stm.run("report", user.out()).succeeded().err()).containsOnlyOnce(warning);
    assertThat(user.read("report.html").contains(warning)).isTrue();
  }

  @Test
  void runsBeyondTheDefaultNumberAreNotDroppedInSilence() throws IOException {
    user.write("a/P.dat", "1 1\n\n".repeat(40));
    user.write("b/P.dat", "1 1\n\n".repeat(31));
    String study = STUDY.formatted("sets: runs", "reference-point: 4");

    assertThat(user.study(study, "").succeeded().err())
        .containsOnlyOnce("Warning")
        .contains("a has more runs on P than the 31");
    assertThat(user.study(study + "runs: 40", "").succeeded().err()).doesNotContain("Warning");
    assertThat(user.read("data/a/P/HV")).hasLineCount(40);
  }

  @Test
  void violationsBesideTheFrontsAreNotPassedOverInSilence() throws IOException {
    for (String column : List.of("a", "b")) {
      user.write(column + "/P/FUN0.csv", "1,1\n");
      user.write(column + "/P/CON0.csv", column.equals("a") ? "0.5\n" : "0.0\n");
    }
    String study =
        STUDY.formatted("sets: runs", "reference-point: 4").replace("/{problem}.dat", "");

    assertThat(user.study(study, "").succeeded().err()).containsOnlyOnce("CON0.csv is not read");
    user.write("a/P/CON0.csv", "no text\0");
    assertThat(user.study(study, "").succeeded().err()).containsOnlyOnce("CON0.csv is not read");
  }

  @Test
  void numberedHeaderIsDoubtedAndSettledByAnOption() throws IOException {
    String pandas = "0,1\n0.6,0.9\n0.9,0.7\n";
    warned(hv(pandas, "1.2,1.2"), 0.36, "'0,1', is read as a point", "--header or --no-header");
    clean(hv(pandas, "1.2,1.2 --header"), 0.24);
    clean(hv(pandas, "1.2,1.2 --no-header"), 0.36);
    clean(hv("Final front\n" + pandas, "1.2,1.2 --header"), 0.24);
    warned(hv("Final front\n" + pandas, "1.2,1.2"), 0.36, "is read as a point");
    clean(hv("f1,f2\n" + pandas, "1.2,1.2 --header"), 0.36);
    clean(hv("0,1\n0.5,0.5\n1,0\n", "1,1"), 0.25);
    warned(hv("0,1,2\n1,1,1\n", "2,2,2"), 1, "may number the columns");
    clean(hv("0,1,2\n0.5,0.5,0.5\n", "1,1,1 --header"), 0.125);
  }

  @Test
  void doubtAboutTheReferenceFrontOutlivesItsFile() throws IOException {
    user.write("a/P.dat", "1 1\n");
    user.write("b/P.dat", "1 1\n");
    user.write("front.csv", "0,1\n0.6,0.9\n0.9,0.7\n");

    assertThat(
            user.study(
                    STUDY.formatted("sets: runs", "reference-front: front.csv, reference-point: 2"),
                    "")
                .succeeded()
                .err())
        .containsOnlyOnce("front.csv: the first line");
    assertThat(Stm.run("report", user.out()).succeeded().err())
        .containsOnlyOnce("front.csv: the first line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x1,x2,x3,f1,f2/9,9,9,1,3/9,9,9,3,2     | 4,5
          F2;X1;F1/3;0,5;1/2;0,5;3               | 4,5
          ,x0,cost,mass/0,9,1,3/1,9,3,2          | 4,5
          Var1 Obj1 Obj2/0101 1 3/1100 3 2       | 4,5
          f1,f2,note/1,3,good/3,2,bad            | 4,5
          x1,f1,f2,note/9,1,3,/9,3,2,            | 4,5
          a,b,c/3,9,1/2,9,3                      | 4,5 --columns c,a
          3,9,1/2,9,3                            | 4,5 --columns 3,1
          9,9,1,3/9,9,3,2                        | 4,5 --columns last
          """)
  void objectivesAreFoundOrNamed(String text, String options) throws IOException {
    clean(hv(text.replace('/', '\n'), options), 7);
  }

  @Test
  void variablesCountAsObjectivesOnlyWithWarning() throws IOException {
    String text = "x1,x2,x3,f1,f2\n0,0,0,0,1\n";
    warned(hv(text, "2,2,2,2,2"), 16, "'x1', 'x2', 'x3'", "all 5 columns", "--columns");
    warned(hv("f1,f2,g1\n1,1,0\n", "2,2"), 1, "'g1' is not read", "counts as feasible");
    hv(text, "2,2 --columns f1,f3").refused("no header", "f1, f3");
    clean(hv("Run 3 final\n1 1\n", "2,2"), 1);
    hv(text, "2,2 --columns 5,6").refused("from 1 to 5");

    Stm igd = Stm.run("indicator igd --problem DTLZ2", user.write("all.csv", text));
    assertThat(igd.succeeded().out())
        .isEqualTo(
            Stm.run("indicator igd --problem DTLZ2", user.write("two.csv", "0.0,1.0")).out());
  }

  @Test
  void moeaFrameworkSaysWhereItsObjectivesAndSetsAre() throws IOException {
    String old =
        "# Problem = P\n"
            + "# Variables = 2\n"
            + "# Objectives = 2\n"
            + "//NFE=1\n"
            + "0110 2,0,1 1.0 3.0\n"
            + "- 0,1,2 3.0 1.0\n"
            + "#\n"
            + "//\n"
            + "#\n"
            + "1 1 2.0 2.0\n"
            + "#\n";
    assertThat(hv(old, "4,4 --sets runs").succeeded().out().lines())
        .containsExactly("5.0", "NaN (no point)", "4.0");

    String five =
        "# Version=5\n"
            + "# NumberOfVariables=1\n"
            + "# NumberOfObjectives=2\n"
            + "# NumberOfConstraints=0\n"
            + "# Objective.2.Definition=Maximize\n"
            + "//NFE=100\n"
            + "0.5 1.0 3.0\n"
            + "#\n";
    warned(hv(five, "4,4"), 3, "objective 2 is declared as maximised");
    clean(hv(five, "4,0 --maximise-only 2"), 9);
  }

  /** The values are those of the first release. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,cost,mass/1,0.5/2,0.25            | id,cost,mass/1,0.125 | 0.125 | skipped as row numbers | remove the header
          f1,f2,algorithm/1,3,1/3,1,2          | 0.0,0.0,0.0          | 3     | has several values     | rename the column
          '# Objectives = 2/1 3 1/3 1 2/#'     | 0.0,0.0,0.0          | 3     | declares 2 objectives  | --columns
          x1,f1,f2,time/1,3,1,1                | 0.0,0.0,0.0,0.0      | 3     | the header has 'x1'    | --columns
          """)
  void doubtfulFileKeepsItsValueAndIsWarnedOf(
      String front, String reference, double value, String cause, String advice)
      throws IOException {
    Stm stm = epsilon(front, reference).succeeded();

    assertThat(Double.parseDouble(stm.out())).isEqualTo(value);
    assertThat(stm.err().lines().filter(line -> line.contains("front.txt")))
        .singleElement()
        .asString()
        .startsWith("Warning: ")
        .contains(cause, advice);
  }

  @Test
  void filesOfTheFirstReleaseAreStillAccepted() throws IOException {
    clean(hv("# Objectives = 2\n# Constraints = 1\n1 3\n3 1\n#\n", "4,4"), 5);
    clean(epsilon("-1e308,1/1e308,0", "-1e308,1/1e308,0"), 0);
    warned(
        Stm.run("indicator epsilon --problem UF8", user.write("uf8.csv", "x1,f1,f2\n0,0,2\n")),
        2,
        "all 3 columns");
  }

  private Stm epsilon(String front, String reference) throws IOException {
    return Stm.run(
        "indicator epsilon --reference-front",
        user.write("reference.txt", reference.replace('/', '\n')),
        user.write("front.txt", front.replace('/', '\n')));
  }

  @Test
  void maximisedObjectivesGiveTheirVolume() throws IOException {
    String front = "10,2\n6,6\n2,10\n";
    clean(hv(front, "0,0 --maximise"), 52);
    clean(hv(front, "1,1 --maximise"), 33);
    warned(hv(front, "0,0"), 0, "no point of a front beats the reference point", "--maximise");
    hv(front, "0,0 --maximise-only 3").refused("objective 3");
    clean(
        Stm.run(
            "indicator igd+ --maximise --reference-front",
            user.write("r.csv", "7,7"),
            user.write("f.csv", front)),
        Math.sqrt(2));
  }

  @Test
  void studyTakesMaximisedProblemsAndColumns() throws IOException {
    user.write("a/P.dat", "10,2\n6,6\n2,10\n");
    user.write("b/P.dat", "-6,-6\n");
    user.write("best.csv", "10,2\n6,6\n2,10\n");
    String study =
        STUDY
            .formatted(
                "sets: runs", "maximise: true, reference-point: 1, reference-front: best.csv")
            .replace("indicators: hv", "indicators: [hv, igd]")
            .replace("name: b,", "name: b, maximise: false,");

    assertThat(user.study(study, "").succeeded().err()).doesNotContain("Warning");
    Stm.run("report", user.out()).succeeded();

    assertThat(user.read("data/a/P/HV") + user.read("data/b/P/HV") + user.read("data/a/P/IGD"))
        .isEqualTo("33.0\n25.0\n0.0\n");
    assertThat(user.read("tables/settings.md"))
        .contains("| Maximised objectives | All | negated |");
  }

  @Test
  void slowExactVolumeNamesTheEstimateFirst() throws IOException {
    Stm stm = hv("1 1 1 1 1 1 1 1\n".repeat(2000), "2,2,2,2,2,2,2,2");

    assertThat(stm.succeeded().err())
        .contains("2000 points in 8 objectives", "--hypervolume estimate");
  }

  @Test
  void lackOfMemoryIsOneLine() throws Exception {
    Path file =
        user.write("large.csv", "0.12345678901234567,0.12345678901234567\n".repeat(300_000));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "indicator",
                "hv",
                "--reference-point",
                "1,1",
                file.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(
            new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.contains("Picked up")))
        .singleElement()
        .asString()
        .contains("STM_JAVA_OPTS");
    assertThat(process.waitFor()).isEqualTo(1);
  }
}

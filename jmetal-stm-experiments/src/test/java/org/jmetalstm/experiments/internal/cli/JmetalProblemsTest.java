package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jmetalstm.experiments.internal.support.JmetalVersion;
import org.jmetalstm.experiments.internal.support.Points;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** jMetal's faulty problems, and its versions. */
class JmetalProblemsTest {
  private static final String STUDY =
      "{name: s, runs: 2, indicators: hv, algorithms: moead-stm, problems: {name: %s, population:"
          + " 20, evaluations: 60}}";

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  @Test
  void trussEndsWithinItsLimits() throws IOException {
    Stm stm =
        Stm.run(
            "run --algorithm moead-aoostm --problem CRE21 --population 50 --evaluations 10000"
                + " --out",
            user.out());

    assertThat(stm.succeeded().err()).doesNotContain("CRE21");
    double[][] front = Points.fromCsv(user.read("FUN.csv"));
    assertThat(Arrays.asList(front)).hasSize(50).allMatch(f -> f[0] <= 0.1 && f[1] <= 100_000);
  }

  @Test
  void faultIsNamedOnceBeforeTheRunsAndAgainByTheReport() throws IOException {
    String warning = "Warning: jMetal 6.6's class LSMOP1 has the variable linkage of LSMOP5";
    String study = STUDY.formatted("LSMOP1_2_20");

    assertThat(user.study(study, "--dry-run").succeeded().err()).contains(warning);
    assertThat(user.study(study, "").succeeded().err()).containsOnlyOnce(warning);
    assertThat(Stm.run("report", user.out()).succeeded().err()).containsOnlyOnce(warning);
    assertThat(
            Stm.run(
                    "run --algorithm nsga-ii --problem RE91 --evaluations 400 --population 20"
                        + " --out",
                    user.root().resolve("one"))
                .succeeded()
                .err())
        .contains("noise that no seed controls");
  }

  @Test
  void runsFromBeforeCorrectionAreReportedWithWarningAndNeverExtended() throws IOException {
    String study = STUDY.formatted("CF2");
    user.study(study, "--runs 1").succeeded();
    Workspace.rewriteRecord(
        user.out().resolve("data/moead-stm/CF2/RUN0.json"),
        "revisions",
        "{algorithm: 0, problem: 0}");

    user.study(study, "").refused("revision 0 of CF2");
    assertThat(Stm.run("report", user.out()).succeeded().err())
        .contains("Warning", "revision 0 of CF2");
  }

  @Test
  void correctedIntegerOperatorsReachOnlyRunsOnIntegers() throws IOException {
    String study = STUDY.formatted("[NMMin, ZDT1]");
    user.study(study, "--runs 1").succeeded();
    assertThat(user.read("data/moead-stm/ZDT1/RUN0.json")).doesNotContain("revisions");
    Workspace.rewriteRecord(
        user.out().resolve("data/moead-stm/NMMin/RUN0.json"),
        "revisions",
        "{algorithm: 0, problem: 0}");

    user.study(study, "").refused("revision 0 of the integer operators");
    user.study(study, "--problems ZDT1").succeeded();
  }

  @Test
  void twoVersionsOfJmetalAreRefusedWhereTheyDiffer() throws IOException {
    user.study(STUDY.formatted("[ZCAT1, ZDT1]"), "").succeeded();
    assertThat(user.read("data/moead-stm/ZDT1/RUN0.json")).contains("\"jmetal\": \"6.6\"");

    Workspace.rewriteRecord(
        user.out().resolve("data/moead-stm/ZDT1/RUN0.json"), "versions", "{jmetal: '7.4'}");
    assertThat(Stm.run("report", user.out()).succeeded().err())
        .contains("ZDT1 were made with more than one version of jMetal");

    Workspace.rewriteRecord(
        user.out().resolve("data/moead-stm/ZCAT1/RUN0.json"), "versions", "{jmetal: '7.4'}");
    user.study(STUDY.formatted("[ZCAT1, ZDT1]"), "").refused("the ZCAT1 of jMetal 7.4");
    Stm report = Stm.run("report", user.out());
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains("mixes the ZCAT1 of jMetal");
  }

  @ParameterizedTest
  @CsvSource({"7.4, true", "6.6, false"})
  void hiddenJmetalIsNamedWithTheWayToUseIt(String version, boolean warned) throws IOException {
    user.write("lib/" + JmetalVersion.MARKER, "");
    user.write(
        "lib/META-INF/maven/org.uma.jmetal/jmetal-problem/pom.properties", "version=" + version);

    Stm stm =
        user.study(STUDY.formatted("ZDT1"), "--dry-run", "--classpath", user.root().resolve("lib"));

    assertThat(
            stm.succeeded()
                .err()
                .contains("version " + version + ", but 6.6 runs in its place; to use yours"))
        .isEqualTo(warned);
  }

  @Test
  void igdOnMafAndConstrainedDtlzIsToTheTrueFront() throws IOException {
    Stm stm =
        user.study(STUDY.formatted("[MaF04, C3_DTLZ4], objectives: 6").replace("hv", "igd"), "");

    assertThat(stm.succeeded().err())
        .doesNotContain("union")
        .containsOnlyOnce("'scaling: true-front'");
    assertThat(user.read("data/moead-stm/MaF04-m6/IGD").lines().findFirst().orElseThrow())
        .isEqualTo(
            Stm.run(
                    "indicator igd --problem MaF04",
                    user.out().resolve("data/moead-stm/MaF04-m6/FUN0.csv"))
                .out()
                .strip());
    assertThat(Stm.run("list").out()).contains("MaF13", "ConvexC2_DTLZ2");
  }

  @Test
  void mafKeepsItsFolderAtTheDefaultSize() throws IOException {
    user.study(STUDY.formatted("MaF01, objectives: [3, 4]"), "").succeeded();

    assertThat(user.out().resolve("data/moead-stm/MaF01/RUN0.json")).exists();
    assertThat(user.read("data/moead-stm/MaF01-m4/RUN0.json")).contains("\"variables\": \"13\"");
  }
}

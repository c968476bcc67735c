package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that hold less than they seem to. */
class PartialResultsTest {
  private static final String STUDY =
      "{name: s, runs: 2, indicators: %s, algorithms: [moead-stm, nsga-ii], problems: {name: %s,"
          + " population: 20, evaluations: 100}}";

  private Workspace user;

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  @Test
  void narrowerCommandSaysWhatItReplacesAndReportTakesTheFilters() throws IOException {
    String study = STUDY.formatted("igd", "[ZDT1, ZDT2]");
    String warning = "replaces report.html, tables.tex and the tables IGD with that part";
    assertThat(user.study(study, "--problems ZDT1").succeeded().err()).doesNotContain("Warning");
    assertThat(user.study(study, "").succeeded().err()).doesNotContain("Warning");

    assertThat(user.study(study, "--problems ZDT2").succeeded().err()).containsOnlyOnce(warning);
    assertThat(user.study(study, "--runs 1").succeeded().err()).containsOnlyOnce(warning);
    assertThat(Stm.run("report --problems ZDT1 --algorithms nsga-ii", user.out()).succeeded().err())
        .containsOnlyOnce(warning);
    assertThat(user.records("tables/IGD.csv")).hasSize(1);
    assertThat(Stm.run("report", user.out()).succeeded().err()).doesNotContain("Warning");
    assertThat(user.records("tables/IGD.csv")).hasSize(4);
    Stm.run("report --problems ZDT3", user.out()).refused("unknown problem 'ZDT3'");
  }

  @Test
  void zeroVolumeIsExplainedAndNotBold() throws IOException {
    Stm stm = user.study(STUDY.formatted("hv", "DTLZ3"), "");

    assertThat(stm.succeeded().err())
        .containsOnlyOnce("DTLZ3-m3: no point of moead-stm, nsga-ii beats the reference point");
    assertThat(user.read("tables/HV.md"))
        .contains("HV is 0 where no point beats the reference point")
        .doesNotContain("**0");
  }
}

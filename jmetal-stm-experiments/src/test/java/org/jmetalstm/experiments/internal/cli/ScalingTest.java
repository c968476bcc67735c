package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A problem whose objectives span 20,000 and 0.2. */
class ScalingTest {
  private static final String STUDY =
      """
      name: s
      algorithms: [{name: near, fronts: near}, {name: far, fronts: far}]
      problems: {name: P, external: true, objectives: 2, %s}
      """;

  private Workspace user;

  @BeforeEach
  void writeFronts(@TempDir Path temp) throws IOException {
    user = Workspace.in(temp);
    user.write("front.csv", "0,0.2\n10000,0.1\n20000,0\n");
    user.write("near/P/FUN0.csv", "200,0.2\n10200,0.1\n20200,0\n");
    user.write("far/P/FUN0.csv", "0,0.3\n10000,0.2\n20000,0.1\n");
  }

  private double score(String column, String indicator) throws IOException {
    return Double.parseDouble(user.read("data/" + column + "/P/" + indicator));
  }

  @Test
  void referenceFrontGivesTheScale() throws IOException {
    Stm stm =
        user.study(STUDY.formatted("reference-front: front.csv, scaling: reference-front"), "");

    assertThat(stm.succeeded().err()).doesNotContain("Warning");
    assertThat(score("near", "IGD")).isCloseTo(0.01, within(1e-12));
    assertThat(score("far", "IGD")).isCloseTo(0.5, within(1e-12));
    assertThat(user.read("tables/settings.md")).contains("the range of the reference front");
  }

  @Test
  void settingsTableListsEveryScale() throws IOException {
    String study = "name: s\nindicators: hv\nalgorithms: {name: a, fronts: a}\nproblems:\n";
    for (int i = 1; i <= 10; i++) {
      user.write("a/P" + i + "/FUN0.csv", "0,0\n");
      study +=
          "  - {name: P%d, external: true, objectives: 2, reference-point: %<d, scaling: {ideal: 0, nadir: %<d}}\n"
              .formatted(i);
    }
    user.study(study, "").succeeded();
    assertThat(user.read("tables/settings.md"))
        .contains(
            "| P1 | HV has the reference point (1, …, 1) |",
            "| P10 | HV has the reference point (10, …, 10) |");
  }

  @Test
  void unionGivesTheScaleAndLeavesTheGivenReferences() throws IOException {
    user.write("near/P/FUN0.csv", "0,0.2\n10000,0.1\n90000,7\n");
    user.write("far/P/FUN0.csv", "20000,0\n");
    user.write("corner.csv", "0,0\n");

    user.study(
            STUDY.formatted("scaling: union, reference-point: 1.1, reference-front: corner.csv"),
            "")
        .succeeded();

    assertThat(score("near", "HV")).isCloseTo(0.5 * 0.1 + 0.6 * 0.6, within(1e-12));
    assertThat(score("far", "HV")).isCloseTo(0.1 * 1.1, within(1e-12));
    assertThat(score("near", "IGD")).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(user.read("tables/settings.md"))
        .contains("range of the non-dominated union", "a supplied reference front");
    assertThat(user.read("tables/IGD.md")).contains("empirical");
  }

  @Test
  void unionWithoutFeasiblePointScoresAsInfeasible() throws IOException {
    user.study(
            "{name: s, runs: 1, algorithms: moead-stm, problems: {name: '%s', population: 10, evaluations: 30, scaling: union}}"
                .formatted(AwkwardProblems.Impossible.class.getName()),
            "")
        .succeeded();

    assertThat(user.read("tables/HV.md")).contains("| Impossible | infeasible |");
  }

  @Test
  void objectiveWithoutRangeIsNamed() throws IOException {
    user.write("near/P/FUN0.csv", "0,0\n");
    user.study(STUDY.formatted("reference-front: near/P/FUN0.csv, scaling: reference-front"), "")
        .refused("no range in objective 1");
    user.study(STUDY.formatted("scaling: reference-front"), "").refused("needs the key");

    assertThat(user.study(STUDY.formatted("scaling: union"), "").succeeded().err())
        .containsOnlyOnce("Warning: P: the union of the runs has no range in objective 1");
    assertThat(score("near", "HV")).isCloseTo(1.44, within(1e-12));
  }

  @Test
  void unequalRangesAreNamedUnlessTheScaleIsStated() throws IOException {
    assertThat(user.study(STUDY.formatted("reference-front: front.csv"), "").succeeded().err())
        .contains(
            "P: the ranges of the objectives differ from 0.2 to 20000",
            "'scaling: reference-front'");
    assertThat(score("far", "IGD")).isLessThan(score("near", "IGD"));
    assertThat(user.study(STUDY.formatted("label: P"), "").succeeded().err())
        .contains("'scaling: union'");
    assertThat(user.study(STUDY.formatted("scaling: none"), "").succeeded().err())
        .doesNotContain("Warning");
  }

  @Test
  void singleFrontIsScaledOrWarnedOfToo() {
    Object[] files = {user.root().resolve("front.csv"), user.root().resolve("far/P/FUN0.csv")};

    assertThat(Stm.run("indicator igd --reference-front", files).succeeded().err())
        .contains("--scaling reference-front");
    Stm scaled =
        Stm.run("indicator igd --scaling reference-front --reference-front", files).succeeded();
    assertThat(scaled.err()).isEmpty();
    assertThat(Double.parseDouble(scaled.out())).isCloseTo(0.5, within(1e-12));
  }
}

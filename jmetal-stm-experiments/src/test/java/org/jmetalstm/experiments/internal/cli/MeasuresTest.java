package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.support.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GD, Spread, run time, and indicators at a share of the budget. */
class MeasuresTest {
  private static final String STUDY =
      """
      name: s
      runs: 1
      algorithms: [nsga-ii, {name: other, fronts: other.csv}]
      problems: {name: ZDT1, population: 20, evaluations: %d}
      %s
      """;

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path temp) throws IOException {
    work = Workspace.in(temp);
    work.write("other.csv", "0,1\n1,0\n");
  }

  private static double value(Workspace folder, String indicator) throws IOException {
    return Double.parseDouble(folder.read("data/nsga-ii/ZDT1/" + indicator));
  }

  @Test
  void aStudyAndTheCommandAgreeAndTimeIsThatOfTheRecord() throws IOException {
    Stm study = work.study(STUDY.formatted(400, "indicators: [gd, spread, time]"), "").succeeded();

    Path front = work.out().resolve("data/nsga-ii/ZDT1/FUN0.csv");
    for (String label : List.of("GD", "Spread")) {
      String command = "indicator " + Names.lowerCase(label) + " --problem ZDT1";
      assertThat(Stm.run(command, front).succeeded().out().strip())
          .isEqualTo("" + value(work, label));
    }
    var record = JsonParser.parseString(work.read("data/nsga-ii/ZDT1/RUN0.json")).getAsJsonObject();
    assertThat(value(work, "Time")).isEqualTo(record.get("seconds").getAsDouble());
    assertThat(study.err()).contains("Time is not known for runs of other");
    assertThat(work.out().resolve("data/other/ZDT1/Time")).doesNotExist();
  }

  @Test
  void halfTheBudgetGivesTheValuesOfARunThatEndsThere() throws IOException {
    String keys = "snapshots: 4\nindicators: [igd@50%, igd]";
    Stm study = work.study(STUDY.formatted(800, keys), "").succeeded();
    Workspace shorter = new Workspace(work.root().resolve("shorter"));
    shorter.write("other.csv", "0,1\n1,0\n");
    shorter.study(STUDY.formatted(400, "indicators: igd"), "").succeeded();

    assertThat(value(work, "IGD@50%"))
        .isCloseTo(value(shorter, "IGD"), withinPercentage(1e-4))
        .isGreaterThan(value(work, "IGD"));
    assertThat(work.read("tables/IGD-at-50.tex")).contains("IGD@50\\%");
    assertThat(work.read("tables/settings.tex")).contains("after 50\\% of");
    assertThat(study.err()).contains("IGD@50% is not known for runs of other");
    Path summary = work.out().resolve("QualityIndicatorSummary.csv");
    Stm.run("tables", summary, "--out", work.root().resolve("again")).succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          igd@50%  | 0 | needs 'snapshots: 2', or a multiple
          hv@30%   | 4 | needs 'snapshots: 10', or a multiple
          igd@0.5  | 2 | from 1% to 100%, as in igd@50%
          time@50% | 2 | only for the whole budget
          """)
  void aShareThatNoSnapshotHasIsRefused(String indicator, int snapshots, String message)
      throws IOException {
    work.study(STUDY.formatted(400, "snapshots: " + snapshots + "\nindicators: " + indicator), "")
        .refused("line 6", message);
  }
}

package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.execution.RecordCheck;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordTest {
  private static final String CELL = " --algorithms moead-dra --problems WFG4 --table 5,6";

  @TempDir Path folder;

  @Test
  void addedRunsKeepTheirScoresAndAreAddedOnce() throws IOException {
    Path runs = folder.resolve("runs");
    Stm.run("reproduce ir --runs 2" + CELL + " --out", runs).succeeded();

    assertThat(Stm.run("record add --to", folder, runs).succeeded().out()).contains("2 new runs");
    assertThat(Stm.run("record add --to", folder, runs).succeeded().out()).contains("0 new runs");
    String line = Files.readString(folder.resolve("ir.jsonl"));
    assertThat(line)
        .hasLineCount(1)
        .contains(Files.readAllLines(runs.resolve("data/moead-dra/WFG4-m2/IGD")));
    // The runs were fast ones, and the check's are not.
    assertThat(differing(line)).isZero();
    assertThat(differing(line.replaceFirst("\"1\":[^,}]+", "\"1\":0.5"))).isOne();
  }

  @Test
  void aScoreCountsOnlyWithItsSeedSettingsRevisionAndScoring() throws IOException {
    Path runs = folder.resolve("runs");
    Stm.run("reproduce ir --runs 1" + CELL + " --out", runs).succeeded();
    Stm.run("record add --to", folder, runs).succeeded();
    String line = Files.readString(folder.resolve("ir.jsonl"));

    assertThat(check(line).size()).isOne();
    assertThat(
            List.of(
                line.replace("\"seed\":1", "\"seed\":2"),
                line.replace("25000", "25001"),
                line.replace(
                    "\"versions\"", "\"revisions\":{\"algorithm\":1,\"problem\":0},\"versions\""),
                line.replace("\"IGD-", "\"IGD-0")))
        .allSatisfy(other -> assertThat(check(other).size()).isZero());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check(line.substring(0, 50)))
        .withMessageContaining("line 1 is damaged");
  }

  @Test
  void anExtensionRunsOnlyItsOwnColumnAndTheRunsThatAreDrawn() throws IOException {
    Path file =
        Files.writeString(folder.resolve("more.yaml"), "extends: ir\nalgorithms: moead-de\n");

    Stm outcome =
        Stm.run("study " + file + " --recorded --table 5 --problems WFG4 --runs 2 --out", folder)
            .succeeded();

    assertThat(outcome.err()).contains("7 cells from the record", "9 runs in 8 cells");
    // Of two runs, the better is the median.
    Path rival = folder.resolve("data/moead-dra/WFG4-m2");
    List<Double> scores =
        Files.readAllLines(rival.resolve("IGD")).stream().map(Double::valueOf).toList();
    assertThat(rival.toFile().list((unused, name) -> name.startsWith("RUN")))
        .containsExactly(scores.get(0) < scores.get(1) ? "RUN0.json" : "RUN1.json");
    assertThat(Files.readString(folder.resolve("figures/WFG4-m2/fronts.tex")))
        .contains("front-moead-de.tex", "front-moead-dra.tex", "front-hype.tex")
        .doesNotContain("only scores");
    String table = Files.readString(folder.resolve("tables/5.md"));
    assertThat(table).contains("scores of all but MOEA/D-DE come from the record of jmetal-stm");
    Files.delete(folder.resolve("tables/5.md"));
    Stm.run("report", folder).succeeded();
    assertThat(Files.readString(folder.resolve("tables/5.md")))
        .contains("MOEA/D-FRRMAB", "from the record");
    // The whole record has other medians.
    assertThat(Files.readString(folder.resolve("figures/WFG4-m2/fronts.tex")))
        .contains("of which only scores are on record");
  }

  @Test
  void theRecordIsNotTheDefaultAndAnotherSeedIsWarnedOf() {
    assertThat(Stm.run("reproduce ir --dry-run" + CELL + " --out", folder).out())
        .contains("20 to do");
    assertThat(Stm.run("reproduce ir --dry-run --recorded" + CELL + " --out", folder).out())
        .contains("0 runs in 0 cells");
    assertThat(
            Stm.run("reproduce ir --dry-run --recorded --seed 2" + CELL + " --out", folder).err())
        .contains("--recorded has no effect");
  }

  @Test
  void aTopUpDoesOnlyTheRunsThatTheRecordLacks() throws IOException {
    Path topped = folder.resolve("topped");
    Path whole = folder.resolve("whole");
    String command = "reproduce ir --runs 22" + CELL;
    Stm.run(command + " --out", whole).succeeded();

    assertThat(Stm.run(command + " --recorded --dry-run --out", topped).err())
        .contains("fewer than 22 runs (--top-up");
    assertThat(Stm.run(command + " --top-up --out", topped).succeeded().err())
        .contains("2 runs in 1 cell; 0 stored, 2 to do");
    assertThat(topped.resolve("data/moead-dra/WFG4-m2/RUN19.json")).doesNotExist();
    Stm.run("report", topped).succeeded();
    assertThat(topped.resolve("comparison.csv"))
        .hasSameTextualContentAs(whole.resolve("comparison.csv"));

    assertThat(Stm.run("report --hypervolume estimate", topped).succeeded().err())
        .contains("The recorded runs of 1 cell are left out");
  }

  @Test
  void aTrialIsNotRecorded() {
    Stm.run("reproduce ir --runs 1 --max-evaluations 300" + CELL + " --out", folder).succeeded();

    Stm.run("record add --to", folder, folder).refused("trial");
  }

  private int differing(String lines) throws IOException {
    return check(lines).redo(2, 1, printed -> {});
  }

  private RecordCheck check(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("checked.jsonl"), lines);
    return new RecordCheck(
        ScoreRecord.read(file), List.of(StudyReader.read(StudySource.bundled("ir"))));
  }
}

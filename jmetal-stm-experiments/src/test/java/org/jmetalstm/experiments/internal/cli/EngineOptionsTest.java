package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class EngineOptionsTest {
  private static final String STUDY =
      """
      name: small
      runs: 3
      algorithms: [moead-aoostm, moead-stm]
      problems: {name: UF1, population: 20, evaluations: 100}
      """;

  @TempDir Path temp;

  /** Ignores interruption, and waits until the test lets it go. */
  @SuppressWarnings("serial")
  public static final class Stuck extends ZDT1 {
    static final Semaphore RELEASE = new Semaphore(0);

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      RELEASE.acquireUninterruptibly();
      return super.evaluate(solution);
    }
  }

  private Stm study(String text, String options, String folder) throws IOException {
    Path file = Files.writeString(temp.resolve("study.yaml"), text);
    return Stm.run(("study " + options).strip(), file, "--out", temp.resolve(folder));
  }

  private void copyInto(String from, String to) throws IOException {
    Path source = temp.resolve(from);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        AtomicFiles.write(
            temp.resolve(to).resolve(source.relativize(file)), Files.readString(file));
      }
    }
  }

  @Test
  void shardsInSeparateFoldersMergeIntoTheWholeStudy() throws IOException {
    study(STUDY, "", "whole").succeeded();
    for (int shard = 1; shard <= 3; shard++) {
      assertThat(study(STUDY, "--shard " + shard + "/3", "part" + shard).succeeded().err())
          .contains("shard " + shard + "/3 has");
      assertThat(temp.resolve("part" + shard + "/tables")).doesNotExist();
      copyInto("part" + shard, "merged");
    }
    Stm.run("report", temp.resolve("merged")).succeeded();
    for (String file : List.of("QualityIndicatorSummary.csv", "tables/IGD.tex")) {
      assertThat(temp.resolve("merged/" + file))
          .hasSameBinaryContentAs(temp.resolve("whole/" + file));
    }
  }

  @Test
  void shardKeepsItsShareWhateverIsStored() throws IOException {
    study(STUDY, "--shard 1/2", "out").succeeded();
    assertThat(study(STUDY, "--shard 1/2 --dry-run", "out").out()).contains("3 stored, 0 to do");
    assertThat(study(STUDY, "--shard 2/2 --dry-run", "out").out()).contains("0 stored, 3 to do");
    study(STUDY.replace("100", "120"), "--shard 2/2", "out").refused("evaluations 100, not 120");
  }

  @Test
  void dryRunSaysWhatItsEstimateRestsOn() throws IOException {
    assertThat(study(STUDY, "--dry-run", "out").out())
        .contains("6 to do", "Estimated time", "built-in");
    study(STUDY, "--runs 1", "out").succeeded();
    assertThat(study(STUDY, "--dry-run", "out").out())
        .contains("4 to do", "(from the times of stored runs)");
  }

  @Test
  void eachStuckRunHasItsOwnClockAndBlocksNothing() throws IOException {
    String text = STUDY.replace("UF1,", Stuck.class.getName() + ", reference-point: 9,");
    try {
      Stm stm =
          study(text, "--table HV --algorithms moead-stm --threads 1 --time-limit 0.1", "out");
      assertThat(stm.status()).as(stm.err()).isOne();
      assertThat(stm.err()).contains("run 2 failed", "time limit of 0.1 s", "3 runs failed");
    } finally {
      Stuck.RELEASE.release(1_000);
    }
  }

  @Test
  void folderIsBoundToItsSeedBeforeItsFirstRunEnds() throws IOException {
    study(STUDY, "--shard 7/7", "out").succeeded();
    assertThat(temp.resolve("out/data")).doesNotExist();
    study(STUDY, "--seed 2", "out").refused("--seed 1");
  }

  @Test
  void runsOfTwoRevisionsAreNeverMixed() throws IOException {
    study(STUDY, "--algorithms moead-stm", "out").succeeded();
    Path cell = temp.resolve("out/data/moead-stm/UF1");
    revise(cell.resolve("RUN0.json"));
    study(STUDY, "", "out").refused("RUN0.json was made with revision 99 of moead-stm");
    Stm mixed = Stm.run("report", temp.resolve("out"));
    assertThat(mixed.status()).isEqualTo(2);
    assertThat(mixed.err()).contains("mixes revisions");

    revise(cell.resolve("RUN1.json"));
    revise(cell.resolve("RUN2.json"));
    assertThat(Stm.run("report", temp.resolve("out")).succeeded().err())
        .contains("revision 99 of moead-stm");
    assertThat(temp.resolve("out/tables/IGD.md")).content().contains("3 runs");
  }

  /** Makes a record look like that of a release with a corrected algorithm. */
  private static void revise(Path file) throws IOException {
    Workspace.rewriteRecord(file, "revisions", "{algorithm: 99, problem: 0}");
  }

  @Test
  void badOptionIsRefusedBeforeAnythingIsWritten() throws IOException {
    study(STUDY, "--shard 0/2", "out").refused("--shard must be");
    study(STUDY, "--time-limit 0", "out").refused("--time-limit must be");
    study(STUDY, "--time-limit NaN", "out").refused("--time-limit must be");
    study(STUDY, "--wait-for-disk=-1", "out").refused("--wait-for-disk must be");
    study(STUDY, "--spark local", "out").refused("no Spark engine");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void aShardReplacesNoFileThatTheOthersRead() throws IOException {
    study(STUDY, "--shard 1/2", "shared").succeeded();
    List<Path> files =
        List.of(
            temp.resolve("shared/manifest.json"), temp.resolve("shared/inputs/study-copy.yaml"));
    FileTime old = FileTime.fromMillis(0);
    for (Path file : files) {
      Files.setLastModifiedTime(file, old);
    }
    study(STUDY, "--shard 2/2", "shared").succeeded();
    for (Path file : files) {
      assertThat(Files.getLastModifiedTime(file)).isEqualTo(old);
    }
    study(STUDY + "title: Another", "--shard 2/2", "shared").succeeded();
    assertThat(files.get(1)).content().contains("Another");
  }

  @ParameterizedTest
  @CsvSource({"spark.submit.deployMode, cluster", "spark.kubernetes.submitInDriver, true"})
  void aDriverOnTheClusterIsRefused(String property, String value) throws IOException {
    System.setProperty(property, value);
    try {
      study(STUDY, "", "lost").refused("--deploy-mode client");
    } finally {
      System.clearProperty(property);
    }
    assertThat(temp.resolve("lost")).doesNotExist();
  }
}

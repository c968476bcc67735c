package org.jmetalstm.experiments.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.CostModel;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.indicator.Hypervolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionTest {
  private static final Hypervolume.Method METHOD = Hypervolume.Method.AUTOMATIC;
  private static final Engine THREADS = new ThreadEngine(2, null);

  @TempDir Path temp;
  private final List<String> log = new CopyOnWriteArrayList<>();

  /** Does jobs here, but through the bytes that a real cluster gets. */
  private static class LocalCluster implements Cluster {
    @Override
    public int cores() {
      return 1;
    }

    @Override
    public byte[] perform(String title, byte[] job) throws ExecutionException {
      return RemoteJob.perform(job);
    }

    @Override
    public void close() {}
  }

  private Plan plan(int evaluations) throws IOException {
    String text =
        """
        name: small
        algorithms: [moead-aoostm, moea-ad]
        problems: {name: DTLZ2, objectives: 2, population: 20, evaluations: %d}
        """
            .formatted(evaluations);
    Path file = Files.writeString(temp.resolve("study.yaml"), text);
    return Plan.toRun(StudyReader.read(StudySource.file(file)), Selection.ALL, 1, 2, null);
  }

  private PendingRuns pending(Plan plan, String folder) throws IOException {
    return PendingRuns.find(plan, new StudyFolder(temp.resolve(folder)), 1, log::add);
  }

  private int execute(PendingRuns pending, Engine engine, String folder) throws IOException {
    return Execution.execute(
        pending,
        engine,
        new StudyFolder(temp.resolve(folder)),
        new Scorers(METHOD),
        Duration.ZERO,
        log::add);
  }

  private int execute(Engine engine, String folder) throws IOException {
    return execute(pending(plan(100), folder), engine, folder);
  }

  private static Engine on(Cluster cluster) {
    return new ClusterEngine(() -> cluster, METHOD, null);
  }

  @Test
  void clusterGivesTheFrontsAndScoresOfThreads() throws IOException {
    execute(THREADS, "local");
    execute(on(new LocalCluster()), "remote");
    for (String file : List.of("FUN1.csv", "VAR1.csv", "FUN1-2.csv", "SCORES1.json")) {
      assertThat(temp.resolve("remote/data/moea-ad/DTLZ2-m2/" + file))
          .hasSameBinaryContentAs(temp.resolve("local/data/moea-ad/DTLZ2-m2/" + file));
    }
  }

  @Test
  void executorScoresItsRun() throws IOException {
    PlannedRun run = pending(plan(100), "out").runs().get(0);
    var outcome =
        (Outcome.Finished) RemoteJob.decode(RemoteJob.perform(RemoteJob.encode(run, METHOD, null)));
    Scorers scorers = new Scorers(METHOD);
    assertThat(outcome.scores())
        .containsOnlyKeys(
            scorers.get(run.cell(), Indicator.IGD).key(),
            scorers.get(run.cell(), Indicator.HV).key());
  }

  @Test
  void jobThatTheClusterGivesUpFailsAlone() throws IOException {
    Cluster cluster =
        new LocalCluster() {
          @Override
          public byte[] perform(String title, byte[] job) throws ExecutionException {
            if (title.equals("moea-ad on DTLZ2-m2, run 0")) {
              throw new ExecutionException("its executor was lost four times", null);
            }
            return super.perform(title, job);
          }
        };
    assertThat(execute(on(cluster), "out")).isOne();
    assertThat(temp.resolve("out/data/moea-ad/DTLZ2-m2/FAILED0.txt"))
        .content()
        .contains("four times");
    assertThat(pending(plan(100), "out").runs()).hasSize(1);
  }

  @Test
  void runThatAnotherCommandStoresMeanwhileIsNeitherDoneNorWrittenAgain() throws IOException {
    PendingRuns stale = pending(plan(100), "out");
    execute(THREADS, "out");
    Path record = temp.resolve("out/data/moea-ad/DTLZ2-m2/RUN0.json");
    Files.setLastModifiedTime(record, FileTime.fromMillis(0));
    execute(
        stale,
        (runs, sink) -> {
          for (PlannedRun run : runs) {
            assertThat(sink.stillNeeds(run)).isFalse();
            sink.accept(run, Attempt.of(run.spec(), null, null));
          }
        },
        "out");
    assertThat(Files.getLastModifiedTime(record).toMillis()).isZero();
  }

  @Test
  void commandWithOtherSettingsStopsRatherThanWriteOverARun() throws IOException {
    PendingRuns rival = pending(plan(120), "out");
    execute(THREADS, "out");
    Engine late =
        (runs, sink) -> sink.accept(runs.get(0), Attempt.of(runs.get(0).spec(), null, null));
    assertThatThrownBy(() -> execute(rival, late, "out"))
        .isInstanceOf(StudyStoppedException.class)
        .hasMessageContaining("evaluations 100, not 120");
    assertThat(pending(plan(100), "out").runs()).isEmpty();
  }

  @Test
  void writeIsRepeatedUntilTheDiskTakesIt() {
    AtomicInteger attempts = new AtomicInteger();
    PatientWriter.Write write =
        () -> {
          if (attempts.incrementAndGet() < 3) {
            throw new IOException("No space left on device");
          }
        };
    assertThatThrownBy(() -> new PatientWriter(Duration.ZERO, temp, log::add).write(write))
        .isInstanceOf(StudyStoppedException.class)
        .hasMessageContaining("No space left");
    new PatientWriter(Duration.ofMinutes(1), temp, log::add).write(write);
    assertThat(attempts).hasValue(3);
    assertThat(log).singleElement().asString().contains("wait in memory");
  }

  @Test
  void estimateUsesStoredTimesAndCarriesThemToOtherCells() throws IOException {
    Plan plan = plan(100);
    Cell measured = plan.cells().get(0);
    Cell other = plan.cells().get(1);
    List<PlannedRun> runs = pending(plan, "out").runs();
    var estimate = new TimeEstimate(new PendingRuns(plan, runs, 4, Map.of(measured.key(), 600.0)));
    assertThat(estimate.seconds(runs.get(0))).isEqualTo(600 + CostModel.scoringSeconds(measured));
    assertThat(estimate.seconds(runs.get(1)))
        .isCloseTo(600 * CostModel.runSeconds(other) / CostModel.runSeconds(measured), within(1.0));
    assertThat(estimate.describe(2)).contains("on 2 cores", "extrapolated for 2 runs");
  }
}

package org.jmetalstm.experiments.internal.scoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.Manifest;
import org.jmetalstm.experiments.internal.store.RecordedCell;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.store.ScoreStore;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.support.Warnings;

/** Adds the runs of a result folder to a record. */
public final class Recording {
  private final RunStore runs;
  private final Plan plan;
  private final Scorers scorers;
  private final ScoreRecord record;
  private final Warnings warnings;
  private int added;

  private Recording(
      RunStore runs, Plan plan, Scorers scorers, ScoreRecord record, Warnings warnings) {
    this.runs = runs;
    this.plan = plan;
    this.scorers = scorers;
    this.record = record;
    this.warnings = warnings;
  }

  /** Adds to the study's file in the target folder, and returns how many runs were new. */
  public static int add(StudyFolder folder, Path target, Warnings warnings) throws IOException {
    Manifest manifest = folder.manifest();
    if (manifest.maxEvaluations() != null) {
      throw new IllegalArgumentException(
          folder.root() + " holds a trial on a cut budget, which has no place in the record");
    }
    if (!StudySource.bundledNames().contains(manifest.study())) {
      throw new IllegalArgumentException(
          folder.root()
              + " holds the study "
              + manifest.study()
              + ", and only bundled ones are recorded");
    }
    Path file = target.resolve(manifest.study() + ScoreRecord.EXTENSION);
    AtomicFiles.requireWritable(target);
    ScoreRecord record = ScoreRecord.read(file);
    Plan plan = Plan.toReport(folder.study(), manifest.seed(), null);
    Scorers scorers = new Scorers(manifest.hypervolume());
    Recorded known = Recorded.current(record, plan, scorers);
    Recording recording = new Recording(folder.runs(), plan, scorers, record, warnings);
    for (Cell cell : plan.cells()) {
      for (int run : folder.runs().recordedRuns(cell)) {
        if (!known.runs(cell).contains(run)) {
          recording.add(cell, run);
        }
      }
    }
    record.write(file);
    return recording.added;
  }

  private void add(Cell cell, int number) throws IOException {
    if (!Recorded.canHold(cell, scorers)) {
      warnings.add(
          "Left out: cells of "
              + cell.column().name()
              + " that depend on your classes or files, on snapshots, on time or on the union of"
              + " all runs");
      return;
    }
    RunSpec run = cell.run(number, plan.seed());
    RunState state = runs.inspect(run);
    Optional<String> flaw =
        state.kind() == RunState.Kind.COMPLETE
            ? state
                .revisions()
                .differenceFromCurrent(cell.settings())
                .map(text -> "runs with " + text)
            : Optional.of(state.detail());
    if (flaw.isPresent()) {
      warnings.add("Left out: " + flaw.get());
      return;
    }
    RunScores known = new RunScores(runs, run, new ScoreStore(runs).read(run, state.detail()));
    SortedMap<String, SortedMap<Integer, Score>> scores = new TreeMap<>();
    for (Indicator indicator : cell.indicators()) {
      Scorer scorer = scorers.get(cell, indicator);
      scores.put(scorer.key(), new TreeMap<>(Map.of(number, known.result(scorer))));
    }
    record.add(
        new RecordedCell(
            cell.key(),
            plan.seed(),
            cell.settings().describe(),
            state.revisions(),
            state.versions(),
            scores));
    added++;
  }
}

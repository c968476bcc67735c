package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.scoring.Scoring;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.Manifest;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write the tables again, from the runs that a folder holds.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  Path folderPath;

  @Mixin SelectionOptions filters;
  @Mixin ScoringOptions scoring;

  @Override
  public Integer call() throws IOException {
    int threads = scoring.threads();
    StudyFolder folder = new StudyFolder(folderPath);
    Manifest manifest = folder.manifest();
    AtomicFiles.requireWritable(folder.root());
    Plan plan =
        Plan.toReport(
            folder.study(), filters.selection(), manifest.seed(), manifest.maxEvaluations());
    folder.narrowing(plan).ifPresent(warnings::add);
    Scorers scorers = new Scorers(scoring.hypervolumeOr(manifest.hypervolume()));
    Recorded recorded = Recorded.kept(folder, plan, scorers, warnings);
    Results results =
        Scoring.score(plan, folder.runs(), recorded, scorers, threads, this::log, warnings);
    if (results.samples().isEmpty()) {
      throw new IllegalArgumentException(
          folder.root()
              + " holds no complete run of its study"
              + (plan.selection().equals(Selection.ALL) ? "" : " that fits the filters"));
    }
    folder.sweep();
    publish(results, folder);
    return Main.DONE;
  }
}

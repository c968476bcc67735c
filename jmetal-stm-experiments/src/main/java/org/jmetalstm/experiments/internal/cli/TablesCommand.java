package org.jmetalstm.experiments.internal.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.scoring.Scoring;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tables",
    description =
        "Make tables, tests and figures from a file of scores, such as jMetal's"
            + " QualityIndicatorSummary.csv.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TablesCommand extends BaseCommand {
  private static final String ORIGIN = "the options";

  @Parameters(paramLabel = "FILE", description = "One score a row, in jMetal's layout or SAES's.")
  Path file;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
  Path folderPath;

  @Option(
      names = "--control",
      paramLabel = "A",
      description = "The algorithm that the others are tested against. Default: the file's first.")
  @Nullable String control;

  @Option(
      names = "--maximise",
      split = ",",
      paramLabel = "I",
      description = "Indicators of which more is better. HV is known.")
  List<String> maximised = new ArrayList<>();

  @Option(
      names = "--minimise",
      split = ",",
      paramLabel = "I",
      description = "Indicators of which less is better. jMetal's are known.")
  List<String> minimised = new ArrayList<>();

  @Option(names = "--metrics", paramLabel = "FILE", description = "SAES's file that says the same.")
  @Nullable Path metrics;

  @Override
  public Integer call() throws IOException {
    StudySpec study = study(control == null ? study("none").columns().get(0).name() : control);
    Plan plan = Plan.toRun(study, Selection.ALL, study.seed(), study.runs(), null);
    StudyFolder folder = new StudyFolder(folderPath);
    folder.prepare(plan, study.hypervolume());
    publish(
        Scoring.score(
            plan,
            folder.runs(),
            Recorded.NONE,
            new Scorers(study.hypervolume()),
            1,
            this::log,
            warnings),
        folder);
    return Main.DONE;
  }

  /** The folder keeps this text, so it can be the start of a study file with further keys. */
  private StudySpec study(String tested) {
    // JSON is YAML, and Gson knows how to quote any name or path.
    Map<String, Object> scores = new LinkedHashMap<>();
    scores.put("file", file.toAbsolutePath().toString());
    if (metrics != null) {
      scores.put("metrics", metrics.toAbsolutePath().toString());
    }
    if (!maximised.isEmpty()) {
      scores.put("maximise", maximised);
    }
    if (!minimised.isEmpty()) {
      scores.put("minimise", minimised);
    }
    Gson json = new GsonBuilder().disableHtmlEscaping().create();
    String yaml =
        "name: scores\nscores: "
            + json.toJson(scores)
            + "\ncontrol: "
            + json.toJson(tested)
            + "\nfooter: [counts, friedman]\n";
    try {
      return StudyReader.read(new StudySource(ORIGIN, yaml, Path::of));
    } catch (IllegalArgumentException e) {
      // The user wrote no study, so its lines and keys would mean nothing.
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage())
              .replaceFirst("^" + ORIGIN + ", line \\d+: ", "")
              .replaceAll("'(maximise|minimise|metrics)'", "--$1"),
          e);
    }
  }
}

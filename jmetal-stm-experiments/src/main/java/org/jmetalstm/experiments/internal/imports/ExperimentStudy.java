package org.jmetalstm.experiments.internal.imports;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jmetalstm.experiments.internal.support.Names;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/** Describes the runs of a jmetal-lab experiment as a study whose columns are read from files. */
public final class ExperimentStudy {
  private ExperimentStudy() {}

  /** The user's settings come first, so that a complaint gives the line as they count it. */
  public static String yaml(Experiment<?, ?> experiment, String settings) {
    // JSON is YAML, and Gson knows how to quote any tag or path.
    JsonArray algorithms = new JsonArray();
    experiment.getAlgorithmList().stream()
        .map(ExperimentAlgorithm::getAlgorithmTag)
        .distinct()
        .forEach(tag -> algorithms.add(column(experiment, tag)));
    JsonArray problems = new JsonArray();
    experiment.getProblemList().forEach(problem -> problems.add(problem(experiment, problem)));
    JsonArray indicators = new JsonArray();
    indicators(experiment).forEach(indicator -> indicators.add(indicator(indicator)));
    return settings.stripTrailing()
        + "\nname: \""
        + Names.safeName(experiment.getExperimentName())
        + "\"\nruns: "
        + experiment.getIndependentRuns()
        + "\nalgorithms: "
        + algorithms
        + "\nproblems: "
        + problems
        + (indicators.isEmpty() ? "" : "\nexperiment-indicators: " + indicators)
        + "\n";
  }

  static List<QualityIndicator> indicators(Experiment<?, ?> experiment) {
    return Objects.requireNonNullElse(experiment.getIndicatorList(), List.of());
  }

  private static JsonObject indicator(QualityIndicator indicator) {
    JsonObject json = new JsonObject();
    json.addProperty("name", indicator.name());
    json.addProperty("maximise", !indicator.isTheLowerTheIndicatorValueTheBetter());
    return json;
  }

  private static JsonObject column(Experiment<?, ?> experiment, String tag) {
    String prefix = experiment.getOutputParetoFrontFileName();
    JsonObject column = new JsonObject();
    column.addProperty("name", Names.safeName(tag));
    column.addProperty("label", tag);
    column.addProperty(
        "fronts",
        Path.of(
                experiment.getExperimentBaseDirectory(),
                "data",
                tag,
                "{name}",
                prefix + "{run}.csv")
            .toAbsolutePath()
            .toString());
    return column;
  }

  /** External, because the user's problem may share a benchmark's name without being it. */
  private static JsonObject problem(Experiment<?, ?> experiment, ExperimentProblem<?> problem) {
    JsonObject json = new JsonObject();
    json.addProperty("name", problem.getTag());
    json.addProperty("external", true);
    json.addProperty("objectives", problem.getProblem().numberOfObjectives());
    String folder = experiment.getReferenceFrontDirectory();
    if (folder != null) {
      json.addProperty(
          "reference-front",
          Path.of(folder, problem.getReferenceFront()).toAbsolutePath().toString());
    }
    return json;
  }
}

package org.jmetalstm.experiments.internal.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;

/** Makes the figures of fronts, from a study's runs or from a single one. */
public final class FrontPlots {
  private static final String TRUE_FRONT = "the true front";
  private static final NumberStyle SCORE = NumberStyle.parse("0.0000E0");

  private FrontPlots() {}

  public static FrontPlot ofRun(String algorithm, RunSettings settings, RunResult result) {
    ProblemSpec problem = settings.problem();
    return new FrontLayout(
            settings.objectives(), TRUE_FRONT, problem.trueFront().orElse(new double[0][]))
        .fronts(
            "The result on " + problem.name() + " after " + result.evaluations() + " evaluations",
            List.of(
                new FrontLayout.Draft(
                    "run",
                    algorithm,
                    "",
                    feasible(result.populations()),
                    omitted(result.populations()))));
  }

  /** One run of each column and, for two objectives and several runs, the attainment surfaces. */
  static List<FrontPlot> of(
      Instance instance, List<Sample> samples, Results results, RunStore store) throws IOException {
    long seed = results.plan().seed();
    StudySpec.DrawnRun drawn = results.plan().study().drawnRun();
    List<FrontLayout.Draft> runs = new ArrayList<>();
    List<FrontLayout.Draft> surfaces = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    boolean attains =
        instance.objectives() == 2
            && samples.stream().anyMatch(s -> s.runs() > 1 && !results.isRecorded(s.cell()));
    for (Sample sample : samples) {
      int run = sample.run(drawn);
      if (!results.hasFront(sample.cell(), run)) {
        lacking.add(sample.cell().column().label());
        continue;
      }
      List<StoredPopulation> populations = store.populations(sample.cell().run(run, seed));
      runs.add(draft(sample, note(sample, run), feasible(populations), omitted(populations)));
      if (attains && !results.isRecorded(sample.cell())) {
        surfaces.add(draft(sample, "", surfaces(sample, seed, store), 0));
      }
    }
    if (runs.isEmpty()) {
      return List.of();
    }
    FrontLayout layout = layout(instance, results);
    String except =
        lacking.isEmpty()
            ? ""
            : " but " + String.join(", ", lacking) + ", of which only scores are on record";
    String negated =
        instance.scoring().maximised().equals(Maximised.NONE)
            ? ""
            : ", with maximised objectives negated";
    FrontPlot fronts =
        layout.fronts("The " + Names.of(drawn) + " run of each algorithm" + except + negated, runs);
    return !surfaces.isEmpty()
        ? List.of(fronts, layout.attainment("Attainment surfaces" + negated, surfaces))
        : List.of(fronts);
  }

  private static FrontLayout.Draft draft(
      Sample sample, String note, List<double[][]> layers, int infeasible) {
    Column column = sample.cell().column();
    return new FrontLayout.Draft(column.name(), column.label(), note, layers, infeasible);
  }

  private static String note(Sample sample, int run) {
    Score score = Objects.requireNonNull(sample.scores().get(run));
    return "run "
        + run
        + (score.feasible()
            ? ", "
                + sample.indicator()
                + (score.estimated() ? " ≈ " : " = ")
                + SCORE.format(score.value())
            : "");
  }

  /** A run attains what any of its populations does. */
  private static List<double[][]> surfaces(Sample sample, long seed, RunStore store)
      throws IOException {
    List<double[][]> runs = new ArrayList<>();
    for (int run : sample.scores().keySet()) {
      runs.add(
          feasible(store.populations(sample.cell().run(run, seed))).stream()
              .flatMap(Arrays::stream)
              .toArray(double[][]::new));
    }
    return Attainment.surfaces(runs, 1, (runs.size() + 1) / 2, runs.size());
  }

  private static List<double[][]> feasible(List<StoredPopulation> populations) {
    return populations.stream().map(StoredPopulation::feasiblePoints).toList();
  }

  private static int omitted(List<StoredPopulation> populations) {
    return populations.stream()
        .mapToInt(p -> p.objectives().size() - p.feasiblePoints().length)
        .sum();
  }

  private static FrontLayout layout(Instance instance, Results results) {
    int objectives = instance.objectives();
    Points supplied = instance.scoring().referenceFront();
    if (supplied != null) {
      return new FrontLayout(objectives, "the supplied reference front", supplied.toArray());
    }
    return instance
        .problem()
        .trueFront()
        .map(front -> new FrontLayout(objectives, TRUE_FRONT, front))
        .orElseGet(
            () ->
                new FrontLayout(
                    objectives,
                    "the non-dominated union of all runs",
                    results.union(instance).map(u -> u.front().toArray()).orElse(new double[0][])));
  }
}

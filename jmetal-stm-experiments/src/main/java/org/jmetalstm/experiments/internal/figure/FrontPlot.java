package org.jmetalstm.experiments.internal.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.support.Points;

/**
 * The median run of each column, to be drawn over the reference front.
 *
 * @param reference empty if none is known
 * @param scaled whether each objective was mapped to [0, 1], so that all can share one axis
 */
public record FrontPlot(
    int objectives, String caption, Points reference, boolean scaled, List<Panel> panels) {
  private static final int MOST_POINTS = 1_000;

  /** On a shared axis, an objective with a much smaller range than another would look flat. */
  private static final double LARGEST_RATIO_OF_RANGES = 50;

  /**
   * One run.
   *
   * @param populations its feasible points; most algorithms have one population
   */
  public record Panel(String id, String label, String note, List<Points> populations) {}

  static FrontPlot of(Instance instance, List<Sample> samples, Results results, RunStore store)
      throws IOException {
    Reference reference = Reference.of(instance, results);
    int objectives = instance.objectives();
    double[][] backdrop =
        Thinning.spread(
            reference.points().toArray(), objectives == 2 ? 400 : objectives == 3 ? 500 : 100);
    Extent extent = Extent.of(backdrop, objectives);
    boolean scaled =
        objectives > 3 && backdrop.length > 1 && extent.ratioOfWidths() > LARGEST_RATIO_OF_RANGES;
    UnaryOperator<double[][]> scale = points -> scaled ? extent.normalize(points) : points;

    List<Panel> panels = new ArrayList<>();
    for (Sample sample : samples) {
      RunSpec run = sample.cell().run(sample.medianRun(), results.plan().seed());
      List<double[][]> populations =
          store.populations(run).stream().map(StoredPopulation::feasiblePoints).toList();
      Column column = sample.cell().column();
      panels.add(
          new Panel(
              column.name(),
              column.label(),
              note(sample, run.run(), populations),
              populations.stream()
                  .map(points -> new Points(scale.apply(Thinning.spread(points, MOST_POINTS))))
                  .toList()));
    }
    String caption =
        "The median run of each algorithm"
            + (backdrop.length == 0
                ? "; no front is known."
                : ", over " + reference.name() + " in grey.")
            + (scaled ? " Each objective is scaled to the range of that front." : "")
            + (panels.stream().anyMatch(panel -> panel.populations().size() > 1)
                ? " A second population is orange."
                : "");
    return new FrontPlot(objectives, caption, new Points(scale.apply(backdrop)), scaled, panels);
  }

  private static String note(Sample sample, int run, List<double[][]> populations) {
    Score score = Objects.requireNonNull(sample.scores().get(run));
    int size = populations.stream().mapToInt(points -> points.length).max().orElse(0);
    return "run "
        + run
        + ", "
        + (score.feasible()
            ? sample.indicator()
                + (score.estimated() ? " ≈ " : " = ")
                + NumberStyle.parse("0.0000E0").format(score.value())
            : "no feasible point")
        + (size > MOST_POINTS ? ", " + MOST_POINTS + " of " + size + " points" : "");
  }

  private record Reference(String name, Points points) {
    static Reference of(Instance instance, Results results) {
      return Optional.ofNullable(instance.scoring().referenceFront())
          .map(front -> new Reference("the supplied reference front", front))
          .or(
              () ->
                  instance
                      .problem()
                      .trueFront()
                      .map(front -> new Reference("the true front", new Points(front))))
          .or(
              () ->
                  results
                      .union(instance)
                      .map(
                          union ->
                              new Reference("the non-dominated union of all runs", union.front())))
          .orElseGet(() -> new Reference("", new Points(new double[0][])));
    }
  }
}

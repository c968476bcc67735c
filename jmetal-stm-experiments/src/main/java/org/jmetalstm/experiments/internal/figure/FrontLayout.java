package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;

/** Puts panels on shared axes: scales their points, leaves out the outliers and thins the rest. */
final class FrontLayout {
  private static final int MOST_POINTS = 1_000;
  private static final int MOST_CORNERS = 250;

  /** On a shared axis, an objective with a much smaller range than another would look flat. */
  private static final double LARGEST_RATIO_OF_RANGES = 50;

  /** The characters that fit along an axis of a panel, when four share a page's width. */
  private static final int CHARACTERS = 26;

  private final int objectives;
  private final String referenceName;
  private final double[][] reference;

  /** A panel with all its feasible points, and the number of the others. */
  record Draft(String id, String label, String note, List<double[][]> layers, int infeasible) {
    Stream<double[]> points() {
      return layers.stream().flatMap(Arrays::stream);
    }
  }

  /** The reference front is empty if none is known. */
  FrontLayout(int objectives, String referenceName, double[][] reference) {
    this.objectives = objectives;
    this.referenceName = referenceName;
    this.reference =
        Thinning.spread(reference, objectives == 2 ? 400 : objectives == 3 ? 500 : 100);
  }

  /** The subject starts the caption. */
  FrontPlot fronts(String subject, List<Draft> drafts) {
    Window window = window(drafts);
    double[][] ruler =
        reference.length > 1
            ? reference
            : drafts.stream().flatMap(Draft::points).toArray(double[][]::new);
    Extent extent = Extent.of(ruler, objectives);
    boolean scaled = objectives > 3 && extent.ratioOfWidths() > LARGEST_RATIO_OF_RANGES;
    UnaryOperator<double[][]> scale = points -> scaled ? extent.normalize(points) : points;

    List<FrontPlot.Panel> panels = drafts.stream().map(d -> front(d, window, scale)).toList();
    Points backdrop = new Points(scale.apply(reference));
    Stream<Points> drawn =
        Stream.concat(Stream.of(backdrop), panels.stream().flatMap(p -> p.layers().stream()));
    String caption =
        subject
            + backdrop()
            + (scaled
                ? " Each objective is scaled to the range of "
                    + (reference.length > 1 ? "that front." : "the points.")
                : "")
            + (panels.stream().anyMatch(panel -> panel.layers().size() > 1)
                ? " A second population is orange."
                : "");
    return new FrontPlot(
        FrontPlot.Kind.FRONT,
        objectives,
        caption,
        backdrop,
        scaled,
        axes(drawn.flatMap(points -> Arrays.stream(points.toArray())).toList()),
        panels);
  }

  private static FrontPlot.Panel front(
      Draft draft, Window window, UnaryOperator<double[][]> scale) {
    List<Points> layers = new ArrayList<>();
    for (double[][] population : draft.layers()) {
      double[][] held = Arrays.stream(population).filter(window::holds).toArray(double[][]::new);
      layers.add(new Points(scale.apply(Thinning.spread(held, MOST_POINTS))));
    }
    long total = draft.points().count();
    long inside = draft.points().filter(window::holds).count();
    long drawn = layers.stream().mapToInt(Points::size).sum();
    String outside = (total - inside) + " of " + total;
    String note =
        Stream.of(
                draft.note(),
                total == 0 ? "no feasible point" : "",
                total > 0 && draft.infeasible() > 0
                    ? Names.count(draft.infeasible(), "infeasible point") + " left out"
                    : "",
                inside < total ? outside + " points outside the axes" : "",
                drawn < inside ? drawn + " of " + inside + " points drawn" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    String notice = total == 0 ? "infeasible" : inside < total ? outside + " outside" : "";
    return new FrontPlot.Panel(draft.id(), draft.label(), note, notice, layers);
  }

  /** Each draft has the corners of the best, the median and the worst surface. */
  FrontPlot attainment(String subject, List<Draft> drafts) {
    Window window = window(drafts);
    List<Axis> axes =
        axes(
            Stream.concat(
                    Arrays.stream(reference),
                    drafts.stream().flatMap(Draft::points).filter(window::holds))
                .toList());
    return new FrontPlot(
        FrontPlot.Kind.ATTAINMENT,
        objectives,
        subject
            + backdrop()
            + " From below, the lines bound what at least one run dominates (best, green), half of"
            + " the runs (median, bold) and every run (worst, red).",
        new Points(reference),
        false,
        axes,
        drafts.stream().map(draft -> surfaces(draft, axes)).toList());
  }

  private static FrontPlot.Panel surfaces(Draft draft, List<Axis> axes) {
    List<Points> layers = new ArrayList<>();
    for (double[][] surface : draft.layers()) {
      double[][] corners =
          Thinning.spread(Attainment.clip(surface, axes.get(0), axes.get(1)), MOST_CORNERS);
      Arrays.sort(corners, Arrays::compare);
      layers.add(new Points(corners));
    }
    // A worse surface is never in view without the better ones.
    int shown = (int) layers.stream().filter(layer -> layer.size() > 0).count();
    String missing = List.of("all surfaces", "median and worst", "worst", "").get(shown);
    String notice =
        missing.isEmpty()
            ? ""
            : missing + (draft.layers().get(shown).length == 0 ? " infeasible" : " outside");
    return new FrontPlot.Panel(draft.id(), draft.label(), notice, notice, layers);
  }

  private Window window(List<Draft> drafts) {
    return new Window(
        reference,
        drafts.stream().map(draft -> draft.points().toArray(double[][]::new)).toList(),
        objectives);
  }

  private String backdrop() {
    return reference.length == 0
        ? "; no true front is known."
        : ", over " + referenceName + " in grey.";
  }

  private List<Axis> axes(List<double[]> points) {
    if (objectives != 2 && objectives != 3) {
      return List.of(Axis.around(points.stream().flatMapToDouble(Arrays::stream), 6, 99));
    }
    return IntStream.range(0, objectives)
        .mapToObj(
            i ->
                Axis.around(
                    points.stream().mapToDouble(point -> point[i]),
                    objectives == 2 ? 5 : 3,
                    CHARACTERS))
        .toList();
  }
}

package org.jmetalstm.experiments.internal.scoring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.indicator.Hypervolume;

/** The scorers of a plan, each made when it is first needed and shared by all columns. */
public final class Scorers {
  /**
   * The work grows about as the points to the power of half the objectives; 1e13 takes a minute.
   */
  private static final double SLOW_HYPERVOLUME = 5e11;

  private final Hypervolume.Method method;
  private final Map<String, Scorer> scorers = new ConcurrentHashMap<>();
  private final Map<String, Boolean> hasTrueFront = new ConcurrentHashMap<>();

  public Scorers(Hypervolume.Method method) {
    this.method = method;
  }

  /** Refuses now, before any run, a cell that could not be scored afterwards. */
  public void check(Plan plan) {
    cellsToScore(plan).forEach(this::ready);
  }

  /** The scorers of a cell's fronts that do not depend on other runs. */
  public List<Scorer> ready(Cell cell) {
    return cell.indicators().stream()
        .filter(indicator -> indicator.measuresFronts() && !needsAllRuns(cell, indicator))
        .map(indicator -> get(cell, indicator))
        .toList();
  }

  /** Whether the scale or the reference comes from the union of the instance's runs. */
  public boolean needsAllRuns(Cell cell, Indicator indicator) {
    return (indicator.measuresFronts() && cell.instance().scoring().scaledByUnion())
        || lacksReference(cell, indicator);
  }

  /** Whether nothing but that union can give the reference. */
  boolean lacksReference(Cell cell, Indicator indicator) {
    Instance instance = cell.instance();
    return switch (indicator.formula().needs()) {
      case POINT -> instance.scoring().referencePoint() == null;
      case FRONT ->
          instance.scoring().referenceFront() == null
              && !hasTrueFront.computeIfAbsent(
                  instance.tag(), tag -> instance.problem().trueFront().isPresent());
      case NOTHING -> false;
    };
  }

  /** What a user should know before the runs: the instances that are scored against their union. */
  public Optional<String> unionNotice(Plan plan) {
    String tags =
        cellsToScore(plan).stream()
            .filter(cell -> cell.indicators().stream().anyMatch(i -> lacksReference(cell, i)))
            .map(cell -> cell.instance().tag())
            .distinct()
            .collect(Collectors.joining(", "));
    return tags.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No front is known for "
                + tags
                + ": the reference is taken from the non-dominated union of the runs");
  }

  private static List<Cell> cellsToScore(Plan plan) {
    return plan.study().scores() == null ? plan.cells() : List.of();
  }

  /** What a user should know before an exact hypervolume that may take minutes. */
  public static Optional<String> slowHypervolume(
      Hypervolume.Method method, int points, int objectives) {
    boolean exact =
        method == Hypervolume.Method.EXACT
            || (method == Hypervolume.Method.AUTOMATIC && objectives <= 8);
    return exact && objectives > 3 && Math.pow(points, objectives / 2.0) > SLOW_HYPERVOLUME
        ? Optional.of(
            "The exact hypervolume of "
                + points
                + " points in "
                + objectives
                + " objectives can take minutes; '--hypervolume estimate' takes seconds")
        : Optional.empty();
  }

  /** The same for a run of a cell. */
  public Optional<String> slowHypervolume(Cell cell, int points) {
    return slowHypervolume(method, points, cell.instance().objectives())
        .filter(notice -> cell.indicators().stream().anyMatch(Indicator::needsPoint));
  }

  /** For an indicator whose reference does not depend on the runs. */
  public Scorer get(Cell cell, Indicator indicator) {
    return scorers.computeIfAbsent(
        cell.instance().tag() + "/" + indicator.formula(),
        key -> create(cell, indicator, cell.instance().scoring()));
  }

  Scorer create(Cell cell, Indicator indicator, ScoringSpec scoring) {
    try {
      return new Scorer(indicator, cell.settings(), scoring, method);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(cell.instance().place() + ": " + e.getMessage(), e);
    }
  }
}

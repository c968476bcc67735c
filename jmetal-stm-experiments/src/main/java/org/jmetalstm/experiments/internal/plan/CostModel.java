package org.jmetalstm.experiments.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.support.Resources;

/**
 * Roughly how long a run takes. The file {@code run-costs.csv} holds measured times of each
 * algorithm and indicator at some sizes, and a run is charged those of the nearest size. It knows
 * nothing of what a user's own problem costs.
 */
public final class CostModel {
  private static final int USUAL_POPULATION = 100;
  private static final int USUAL_EVALUATIONS = 300_000;
  private static final double UNMEASURED_MICROSECONDS = 10;
  private static final Map<String, List<Measurement>> MEASURED =
      Resources.text("run-costs.csv")
          .orElseThrow()
          .lines()
          .skip(1)
          .map(Measurement::parse)
          .collect(Collectors.groupingBy(Measurement::name));

  private CostModel() {}

  /** The microseconds are for one evaluation of an algorithm, or one front of an indicator. */
  private record Measurement(String name, int objectives, int population, double microseconds) {
    static Measurement parse(String line) {
      String[] fields = line.split(",", -1);
      return new Measurement(
          fields[0],
          Integer.parseInt(fields[1]),
          Integer.parseInt(fields[2]),
          Double.parseDouble(fields[3]));
    }
  }

  /** The time of one run of the cell, without its scoring. */
  public static double runSeconds(Cell cell) {
    RunSettings run = cell.settings();
    return seconds(run.algorithm(), run)
        * Objects.requireNonNullElse(run.evaluations(), USUAL_EVALUATIONS);
  }

  /** The time that it takes to score one run of the cell. */
  public static double scoringSeconds(Cell cell) {
    return cell.indicators().stream()
        .filter(Indicator::measuresFronts)
        .mapToDouble(indicator -> seconds(indicator.formula().name(), cell.settings()))
        .sum();
  }

  public static double seconds(Cell cell) {
    return runSeconds(cell) + scoringSeconds(cell);
  }

  private static double seconds(String name, RunSettings run) {
    int population = Objects.requireNonNullElse(run.population(), USUAL_POPULATION);
    Comparator<Measurement> nearest =
        Comparator.<Measurement>comparingInt(row -> Math.abs(row.objectives() - run.objectives()))
            .thenComparingInt(row -> Math.abs(row.population() - population));
    return MEASURED.getOrDefault(name, List.of()).stream()
            .min(nearest)
            .map(Measurement::microseconds)
            .orElse(UNMEASURED_MICROSECONDS)
        / 1e6;
  }
}

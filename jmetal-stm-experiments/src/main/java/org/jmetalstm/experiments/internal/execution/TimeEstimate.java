package org.jmetalstm.experiments.internal.execution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.CostModel;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Progress;

/**
 * How long pending runs and their scoring should take. A cell with stored runs is charged their
 * mean time. Any other is charged what {@link CostModel} says, corrected by how far the model is
 * off for the stored runs of the same problem or, failing those, of all problems.
 */
public final class TimeEstimate {
  /**
   * What is left of the bundled studies' time with {@code --fast}, by {@code scripts/benchmark}.
   */
  private static final double FAST_SHARE = 0.5;

  private final PendingRuns pending;
  private final Map<String, Double> secondsByCell = new HashMap<>();

  public TimeEstimate(PendingRuns pending) {
    this.pending = pending;
    List<Cell> cells = pending.plan().cells();
    double overall = correction(cells).orElse(FastMode.isOn() ? FAST_SHARE : 1);
    for (List<Cell> row :
        cells.stream().collect(Collectors.groupingBy(cell -> cell.instance().tag())).values()) {
      double correction = correction(row).orElse(overall);
      for (Cell cell : row) {
        double run =
            pending
                .measuredSeconds()
                .getOrDefault(cell.key(), correction * CostModel.runSeconds(cell));
        secondsByCell.put(cell.key(), run + CostModel.scoringSeconds(cell));
      }
    }
  }

  private OptionalDouble correction(List<Cell> cells) {
    double measured = 0;
    double modeled = 0;
    for (Cell cell : cells) {
      Double seconds = pending.measuredSeconds().get(cell.key());
      if (seconds != null) {
        measured += seconds;
        modeled += CostModel.runSeconds(cell);
      }
    }
    return modeled > 0 ? OptionalDouble.of(measured / modeled) : OptionalDouble.empty();
  }

  double seconds(PlannedRun run) {
    return Objects.requireNonNull(secondsByCell.get(run.cell().key()));
  }

  /** The time of all pending runs on one core. */
  double seconds() {
    return pending.runs().stream().mapToDouble(this::seconds).sum();
  }

  /** The estimate, and what it rests on. */
  public String describe(int cores) {
    double longest = pending.runs().stream().mapToDouble(this::seconds).max().orElse(0);
    String time = "Estimated time: " + Progress.duration(seconds()) + " on one core";
    if (cores > 1) {
      time +=
          ", "
              + Progress.duration(Math.max(longest, seconds() / cores))
              + " on "
              + cores
              + " cores";
    }
    return time + " (" + basis() + ")";
  }

  private String basis() {
    if (pending.measuredSeconds().isEmpty()) {
      return "from built-in times of benchmark problems; no run is stored yet";
    }
    long others =
        pending.runs().stream()
            .filter(run -> !pending.measuredSeconds().containsKey(run.cell().key()))
            .count();
    return "from the times of stored runs"
        + (others == 0 ? "" : "; extrapolated for " + Names.count(others, "run"));
  }
}

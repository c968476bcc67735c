package org.jmetalstm.experiments.internal.trace;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.solution.Solution;

/** Turns a run's progress into the text of its trace files. */
public final class Recorder implements ReadyAlgorithm.Listener {
  private final Tracing tracing;
  private final long budget;
  private final int objectives;
  private final StringBuilder snapshots = new StringBuilder();
  private final StringBuilder lists = new StringBuilder();
  private int taken;

  public Recorder(Tracing tracing, long budget, int objectives) {
    this.tracing = tracing;
    this.budget = budget;
    this.objectives = objectives;
  }

  @Override
  public void progressed(
      long evaluations,
      Supplier<List<? extends List<? extends Solution<?>>>> populations,
      int[] listLengths) {
    // A generation that passes several steps stands for each, so all runs have the same steps.
    while (taken < tracing.snapshots() && evaluations * tracing.snapshots() >= taken * budget) {
      addSnapshot(evaluations, populations.get());
      taken++;
    }
    if (!tracing.subproblems().isEmpty()
        && Collections.max(tracing.subproblems()) <= listLengths.length) {
      lists.append(evaluations);
      tracing.subproblems().forEach(number -> lists.append(',').append(listLengths[number - 1]));
      lists.append('\n');
    }
  }

  /** Single precision is ample for a curve, and halves the file. */
  private void addSnapshot(
      long evaluations, List<? extends List<? extends Solution<?>>> populations) {
    for (int i = 0; i < populations.size(); i++) {
      for (Solution<?> solution : populations.get(i)) {
        if (Pareto.violation(solution) == 0) {
          snapshots.append(taken).append(',').append(evaluations).append(',').append(i + 1);
          for (double value : solution.objectives()) {
            snapshots.append(',').append((float) value);
          }
          snapshots.append('\n');
        }
      }
    }
  }

  /** The text of each file by the start of its name. Nothing recorded gives no file. */
  public Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    if (taken > 0) {
      files.put(
          Tracing.SNAPSHOTS,
          header(
                  "snapshot,evaluations,population",
                  "f",
                  IntStream.rangeClosed(1, objectives).boxed().toList())
              + snapshots);
    }
    if (!lists.isEmpty()) {
      files.put(Tracing.LISTS, header("evaluations", "p", tracing.subproblems()) + lists);
    }
    return files;
  }

  private static String header(String start, String letter, List<Integer> numbers) {
    return numbers.stream().map(n -> "," + letter + n).collect(Collectors.joining("", start, "\n"));
  }
}

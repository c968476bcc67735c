package org.jmetalstm.experiments.internal.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.support.Points;

/** Reads what a {@link Recorder} wrote. A run whose algorithm could not be watched has no file. */
public final class TraceFiles {
  private static final int LEADING_COLUMNS = 3;

  private TraceFiles() {}

  public static boolean hasSnapshots(RunStore store, RunSpec run) {
    return run.settings().tracing().snapshots() > 0
        && Files.exists(store.trace(run, Tracing.SNAPSHOTS));
  }

  /** The feasible points of each population of each snapshot. */
  public static List<List<StoredPopulation>> snapshots(RunStore store, RunSpec run)
      throws IOException {
    List<Map<Integer, List<double[]>>> snapshots = new ArrayList<>();
    for (int i = 0; i < run.settings().tracing().snapshots(); i++) {
      snapshots.add(new TreeMap<>());
    }
    for (double[] row : rows(store, run, Tracing.SNAPSHOTS)) {
      snapshots
          .get((int) row[0])
          .computeIfAbsent((int) row[2], population -> new ArrayList<>())
          .add(Arrays.copyOfRange(row, LEADING_COLUMNS, row.length));
    }
    return snapshots.stream()
        .map(parts -> parts.values().stream().map(TraceFiles::population).toList())
        .toList();
  }

  private static StoredPopulation population(List<double[]> points) {
    return new StoredPopulation(new Points(points.toArray(double[][]::new)), List.of(), List.of());
  }

  /** A row for each generation: the evaluations, then the length for each traced subproblem. */
  public static double[][] listLengths(RunStore store, RunSpec run) throws IOException {
    return rows(store, run, Tracing.LISTS);
  }

  private static double[][] rows(RunStore store, RunSpec run, String kind) throws IOException {
    Path file = store.trace(run, kind);
    if (!Files.exists(file)) {
      return new double[0][];
    }
    String text = AtomicFiles.readText(file);
    return Points.fromCsv(text.substring(text.indexOf('\n') + 1));
  }
}

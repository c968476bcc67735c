package org.jmetalstm.experiments.internal.execution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.trace.Recorder;
import org.jspecify.annotations.Nullable;

/** Does one run in the calling thread. It touches no file but its journal. */
public final class Runner {
  private Runner() {}

  public static RunResult run(RunSpec run, @Nullable Path journal) {
    RunSettings settings = run.settings();
    ReadyAlgorithm algorithm = settings.build(run.seed(), journal);
    if (settings.tracing().equals(Tracing.NONE)) {
      return run(algorithm, null);
    }
    Recorder recorder =
        new Recorder(
            settings.tracing(),
            Objects.requireNonNullElse(settings.evaluations(), 0),
            settings.objectives());
    return run(algorithm, recorder, recorder::files);
  }

  /**
   * Runs an algorithm that is already built.
   *
   * @param listener null to leave the run unobserved
   * @throws CancellationException if the thread is interrupted: a part of a run is no result
   */
  public static RunResult run(
      ReadyAlgorithm algorithm, ReadyAlgorithm.@Nullable Listener listener) {
    return run(algorithm, listener, Map::of);
  }

  private static RunResult run(
      ReadyAlgorithm algorithm,
      ReadyAlgorithm.@Nullable Listener listener,
      Supplier<Map<String, String>> traces) {
    long start = System.nanoTime();
    List<String> warnings = new ArrayList<>(algorithm.warnings());
    warnings.addAll(LoggedWarnings.during(() -> algorithm.run(listener)));
    double seconds = (System.nanoTime() - start) / 1e9;

    return new RunResult(
        populations(algorithm),
        algorithm.populationSize(),
        algorithm.evaluations(),
        seconds,
        traces.get(),
        warnings);
  }

  /** The result, and then any other population. */
  static List<StoredPopulation> populations(ReadyAlgorithm algorithm) {
    StoredPopulation result = StoredPopulation.of(algorithm.result());
    List<StoredPopulation> populations = new ArrayList<>(List.of(result));
    if (algorithm.populations().size() > 1) {
      algorithm.populations().stream()
          .map(StoredPopulation::of)
          .filter(other -> !other.equals(result))
          .forEach(populations::add);
    }
    return List.copyOf(populations);
  }
}

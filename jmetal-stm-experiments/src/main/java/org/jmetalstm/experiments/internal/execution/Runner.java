package org.jmetalstm.experiments.internal.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.trace.Recorder;
import org.jspecify.annotations.Nullable;

/** Does one run in the calling thread. It touches no file. */
public final class Runner {
  private Runner() {}

  public static RunResult run(RunSpec run) {
    RunSettings settings = run.settings();
    ReadyAlgorithm algorithm = settings.build(run.seed());
    if (settings.tracing().equals(Tracing.NONE)) {
      return run(algorithm, null);
    }
    return run(
        algorithm,
        new Recorder(
            settings.tracing(),
            Objects.requireNonNullElse(settings.evaluations(), 0),
            settings.objectives()));
  }

  /**
   * Runs an algorithm that is already built.
   *
   * @param recorder null to leave the run unobserved
   * @throws CancellationException if the thread is interrupted: a part of a run is no result
   */
  public static RunResult run(ReadyAlgorithm algorithm, @Nullable Recorder recorder) {
    long start = System.nanoTime();
    List<String> warnings = LoggedWarnings.during(() -> algorithm.run(recorder));
    double seconds = (System.nanoTime() - start) / 1e9;

    StoredPopulation result = StoredPopulation.of(algorithm.result());
    List<StoredPopulation> populations = new ArrayList<>(List.of(result));
    if (algorithm.populations().size() > 1) {
      algorithm.populations().stream()
          .map(StoredPopulation::of)
          .filter(other -> !other.equals(result))
          .forEach(populations::add);
    }
    return new RunResult(
        List.copyOf(populations),
        algorithm.populationSize(),
        algorithm.evaluations(),
        seconds,
        recorder == null ? Map.of() : recorder.files(),
        warnings);
  }
}

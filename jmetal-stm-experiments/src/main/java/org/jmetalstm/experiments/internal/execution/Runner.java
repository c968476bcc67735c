package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.outside.CommandCalls;
import org.jmetalstm.experiments.internal.outside.CommandProblem;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.trace.Recorder;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.JMetalLogger;

/** Does one run in the calling thread. It touches no file but those of its journal. */
public final class Runner {
  private Runner() {}

  public static RunResult run(RunSpec run, @Nullable Path journal) {
    RunSettings settings = run.settings();
    Problem<? extends Solution<?>> problem = settings.createProblem(journal);
    ReadyAlgorithm algorithm = settings.build(problem, run.seed(), journal, builder -> {});
    if (!(problem instanceof CommandProblem outside)) {
      return traced(settings, algorithm, () -> {});
    }
    try (CommandCalls calls = outside.calls().open(journal, failure -> {})) {
      return traced(
          settings,
          algorithm,
          () -> {
            calls.requireSuccess();
            calls.warning().ifPresent(JMetalLogger.logger::warning);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static RunResult traced(RunSettings settings, ReadyAlgorithm algorithm, Runnable check) {
    if (settings.tracing().equals(Tracing.NONE)) {
      return run(algorithm, null, Map::of, check, warning -> {});
    }
    Recorder recorder =
        new Recorder(
            settings.tracing(),
            Objects.requireNonNullElse(settings.evaluations(), 0),
            settings.objectives());
    return run(algorithm, recorder, recorder::files, check, warning -> {});
  }

  /** Runs an algorithm that is already built, unobserved if the listener is null. */
  public static RunResult run(
      ReadyAlgorithm algorithm, ReadyAlgorithm.@Nullable Listener listener) {
    return run(algorithm, listener, Map::of, () -> {}, warning -> {});
  }

  /**
   * The general form.
   *
   * @param check follows the run, and may add warnings to it
   * @param warned hears of each warning at once
   * @throws CancellationException if the thread is interrupted: a part of a run is no result
   */
  static RunResult run(
      ReadyAlgorithm algorithm,
      ReadyAlgorithm.@Nullable Listener listener,
      Supplier<Map<String, String>> traces,
      Runnable check,
      Consumer<String> warned) {
    long start = System.nanoTime();
    List<String> warnings = new ArrayList<>(algorithm.warnings());
    warnings.forEach(warned);
    warnings.addAll(
        LoggedWarnings.during(
            () -> {
              algorithm.run(listener);
              check.run();
            },
            warned));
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

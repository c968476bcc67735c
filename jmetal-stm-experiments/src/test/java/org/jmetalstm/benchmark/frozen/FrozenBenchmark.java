package org.jmetalstm.benchmark.frozen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Behind {@code scripts/benchmark frozen}. */
@Command(
    name = "frozen",
    mixinStandardHelpOptions = true,
    description =
        "Runs the frozen set, replaces the scores in docs/results/auto, and prints their summary.")
public final class FrozenBenchmark implements Callable<Integer> {
  private static final int SEEDS = 5;

  @Option(
      names = "--entrants",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private List<Entrant> entrants = List.of(Entrant.MOEAD_AUTO);

  @Option(names = "--kinds", split = ",", description = "By default ${COMPLETION-CANDIDATES}.")
  private List<Task.Kind> kinds = List.of(Task.Kind.values());

  @Override
  public Integer call() throws IOException {
    FrozenScores scores = new FrozenScores(Path.of("docs/results/auto"));
    for (Entrant entrant : entrants) {
      for (Task<?> task : FrozenSet.TASKS) {
        if (kinds.contains(task.kind())) {
          score(entrant, task, scores);
        }
      }
    }
    System.out.println(FrozenScores.HEADING);
    scores.summary().forEach(cells -> System.out.println(String.join(" | ", cells)));
    return 0;
  }

  private static void score(Entrant entrant, Task<?> task, FrozenScores scores) throws IOException {
    Scale scale = new Scale(task);
    for (int budget : task.budgets()) {
      double[] bySeed =
          LongStream.rangeClosed(1, SEEDS)
              .mapToDouble(seed -> scale.hypervolume(entrant.front(task, budget, seed)))
              .toArray();
      scores.record(entrant.id(), task, budget, bySeed);
    }
  }
}

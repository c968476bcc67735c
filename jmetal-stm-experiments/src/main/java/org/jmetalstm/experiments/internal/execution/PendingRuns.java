package org.jmetalstm.experiments.internal.execution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.support.Parallel;

/**
 * The runs of a plan, or of one shard of it, that a folder still lacks.
 *
 * @param runs the missing and the damaged ones, by run number and then by cell, so that a study
 *     stopped early has about as many runs of every cell
 * @param total the number of runs in the shard, stored or not
 * @param measuredSeconds the mean time of the stored runs, by the key of each cell that has any
 */
public record PendingRuns(
    Plan plan, List<PlannedRun> runs, int total, Map<String, Double> measuredSeconds) {

  /**
   * Looks through the folder, and changes nothing in it.
   *
   * @throws IllegalArgumentException if a selected cell holds a run with other settings, or one of
   *     another revision that cannot be run any more
   */
  public static PendingRuns find(Plan plan, StudyFolder folder, int threads, Consumer<String> log)
      throws IOException {
    return find(plan, Recorded.NONE.runsToDo(plan, false), Shard.WHOLE, folder, threads, log);
  }

  /** The same for a shard of some of the plan's runs, which are given by cell key. */
  public static PendingRuns find(
      Plan plan,
      Map<String, BitSet> toDo,
      Shard shard,
      StudyFolder folder,
      int threads,
      Consumer<String> log)
      throws IOException {
    folder.requireCompatible(plan);
    Map<String, BitSet> lacking = shard.share(plan, toDo);
    int total = lacking.values().stream().mapToInt(BitSet::cardinality).sum();
    Map<String, Double> seconds = new ConcurrentHashMap<>();
    Set<String> continued = ConcurrentHashMap.newKeySet();
    Parallel.forEach(
        plan.cells().stream()
            .filter(
                cell ->
                    cell.column().isImported()
                        || !Objects.requireNonNull(toDo.get(cell.key())).isEmpty())
            .toList(),
        threads,
        cell -> {
          BitSet runs = Objects.requireNonNull(lacking.get(cell.key()));
          DoubleSummaryStatistics times = new DoubleSummaryStatistics();
          for (int run : runsToInspect(folder.runs().recordedRuns(cell), runs, shard)) {
            RunState state = inspect(folder.runs(), cell.run(run, plan.seed()));
            if (state.kind() == RunState.Kind.COMPLETE) {
              runs.clear(run);
              times.accept(state.seconds());
              String id = cell.settings().algorithm();
              if (state.revisions().differenceFromCurrent(cell.settings()).isPresent()
                  && continued.add(id)) {
                log.accept(
                    "The stored runs of "
                        + id
                        + " are of its previous revision, which the others will be too; for the new"
                        + " one, choose another folder");
              }
            } else if (runs.get(run)) {
              log.accept(state.detail() + ", so its run is to be done again");
            }
          }
          if (times.getCount() > 0) {
            seconds.put(cell.key(), times.getAverage());
          }
        });
    List<PlannedRun> pending = new ArrayList<>();
    for (int run = 0; run < plan.runs(); run++) {
      for (Cell cell : plan.cells()) {
        if (Objects.requireNonNull(lacking.get(cell.key())).get(run)) {
          RunSpec spec = cell.run(run, plan.seed());
          pending.add(
              new PlannedRun(
                  cell, continued.contains(spec.settings().algorithm()) ? spec.asBefore() : spec));
        }
      }
    }
    return new PendingRuns(plan, pending, total, seconds);
  }

  /** Hundreds of shards must not each read the whole folder; one more run shows the settings. */
  private static List<Integer> runsToInspect(List<Integer> recorded, BitSet share, Shard shard) {
    return recorded.stream()
        .filter(run -> shard.count() == 1 || share.get(run) || run.equals(recorded.get(0)))
        .toList();
  }

  /** The state of a run, which this command must be able to count or to replace. */
  static RunState inspect(RunStore store, RunSpec run) throws IOException {
    RunState state = store.inspect(run);
    Optional<String> conflict =
        switch (state.kind()) {
          case OTHER_SETTINGS -> Optional.of(state.detail());
          case COMPLETE ->
              state
                  .revisions()
                  .differenceFromCurrent(run.settings())
                  .filter(
                      difference ->
                          state
                              .revisions()
                              .differenceFromCurrent(run.settings().asBefore())
                              .isPresent())
                  .map(difference -> store.record(run) + " was made with " + difference);
          case MISSING, DAMAGED -> Optional.empty();
        };
    if (conflict.isPresent()) {
      throw new IllegalArgumentException(conflict.get() + advice(conflict.get()));
    }
    return state;
  }

  private static String advice(String conflict) {
    String advice = "; choose another folder, or delete the folder of that file";
    if (conflict.matches(".* made with (algorithm|problem)-version .*")) {
      return advice
          + ". If your code has changed but its results cannot have, give the stored 'version' in"
          + " the study";
    }
    return advice;
  }
}

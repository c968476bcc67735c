package org.jmetalstm.experiments.internal.scoring;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.trace.TraceFiles;
import org.jspecify.annotations.Nullable;

/** The scores of one run. Its files are read only for a score that is not yet known. */
final class RunScores {
  private final RunStore store;
  private final RunSpec run;
  private final Map<String, Score> known;
  private @Nullable List<StoredPopulation> populations;
  private @Nullable List<List<StoredPopulation>> snapshots;

  RunScores(RunStore store, RunSpec run, Map<String, Score> known) {
    this.store = store;
    this.run = run;
    this.known = known;
  }

  Score result(Scorer scorer) throws IOException {
    Score score = known.get(scorer.key());
    if (score == null) {
      populations = populations == null ? store.populations(run) : populations;
      score = scorer.score(populations);
      known.put(scorer.key(), score);
    }
    return score;
  }

  Score snapshot(Scorer scorer, int number) throws IOException {
    String key = scorer.key() + "@" + number;
    Score score = known.get(key);
    if (score == null) {
      snapshots = snapshots == null ? TraceFiles.snapshots(store, run) : snapshots;
      score = scorer.score(snapshots.get(number));
      known.put(key, score);
    }
    return score;
  }

  /** The value at each snapshot and at the end; NaN where there is no feasible point. */
  double[] history(Scorer scorer) throws IOException {
    double[] values = new double[run.settings().tracing().snapshots() + 1];
    for (int i = 0; i < values.length - 1; i++) {
      values[i] = snapshot(scorer, i).value();
    }
    values[values.length - 1] = result(scorer).value();
    return values;
  }

  /** Whether anything had to be computed. */
  boolean grew() {
    return populations != null || snapshots != null;
  }

  Map<String, Score> all() {
    return known;
  }
}

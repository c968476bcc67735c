package org.jmetalstm.experiments.internal.execution;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Scorer;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;

/**
 * A run and its scoring, for a process that has none of the study's files.
 *
 * @param timeLimit null for none
 */
public record RemoteJob(RunSpec run, List<Measure> measures, @Nullable Duration timeLimit)
    implements Serializable {

  /** A true front takes longer to generate than a short run takes, so each is made once. */
  private static final Map<Measure, Scorer> SCORERS = new ConcurrentHashMap<>();

  /** All that a scorer depends on. */
  record Measure(
      Indicator indicator, ProblemSpec problem, ScoringSpec scoring, Hypervolume.Method method)
      implements Serializable {}

  static byte[] encode(PlannedRun run, Hypervolume.Method method, @Nullable Duration timeLimit) {
    Instance instance = run.cell().instance();
    List<Measure> measures =
        run.cell().indicators().stream()
            .filter(Indicator::measuresFronts)
            .map(
                indicator -> new Measure(indicator, instance.problem(), instance.scoring(), method))
            .toList();
    return write(new RemoteJob(run.spec(), measures, timeLimit));
  }

  /** Does an encoded job, and returns its encoded outcome. */
  public static byte[] perform(byte[] encoded) {
    RemoteJob job = read(encoded, RemoteJob.class);
    Outcome outcome = Attempt.of(job.run, job.timeLimit, null);
    if (outcome instanceof Outcome.Finished finished) {
      RunResult result = finished.result();
      return write(new Outcome.Finished(result, finished.versions(), job.score(result)));
    }
    return write(outcome);
  }

  static Outcome decode(byte[] answer) {
    return read(answer, Outcome.class);
  }

  private Map<String, Score> score(RunResult result) {
    Map<String, Score> scores = new TreeMap<>();
    for (Measure measure : measures) {
      score(measure, result).ifPresent(s -> scores.put(s.getKey(), s.getValue()));
    }
    return scores;
  }

  private Optional<Map.Entry<String, Score>> score(Measure measure, RunResult result) {
    try {
      Scorer scorer =
          SCORERS.computeIfAbsent(
              measure, m -> new Scorer(m.indicator(), run.settings(), m.scoring(), m.method()));
      return Optional.of(Map.entry(scorer.key(), scorer.score(result.populations())));
    } catch (RuntimeException | OutOfMemoryError e) {
      // The run must get home. The driver computes what is missing, such as a score against the
      // union of all runs, or reports the cause.
      return Optional.empty();
    }
  }

  private static byte[] write(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the driver and a worker have different jars", e);
    }
  }
}

package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.experiments.internal.plan.RunSettings;

/**
 * How often the algorithm and the problem of a run had been corrected when it was made. Runs of
 * different revisions never stand in one table.
 */
public record Revisions(int algorithm, int problem) {
  static final Revisions NONE = new Revisions(0, 0);

  // A release that changes the front which some seed gives must raise a number here, for every
  // algorithm id and problem name that the change reaches. What is not listed has revision 0.
  private static final Map<String, Integer> ALGORITHMS = Map.of("hype", 1);
  private static final Map<String, Integer> PROBLEMS = Map.of();

  /** Those of this release. */
  public static Revisions current(RunSettings run) {
    return new Revisions(
        ALGORITHMS.getOrDefault(run.algorithm(), 0),
        PROBLEMS.getOrDefault(run.problem().name(), 0));
  }

  /** Says how these revisions of a stored run differ from this release's, if they do. */
  public Optional<String> differenceFromCurrent(RunSettings run) {
    Revisions current = current(run);
    if (algorithm != current.algorithm) {
      return Optional.of(difference(run.algorithm(), algorithm, current.algorithm));
    }
    return problem == current.problem
        ? Optional.empty()
        : Optional.of(difference(run.problem().name(), problem, current.problem));
  }

  private static String difference(String name, int stored, int current) {
    return "revision " + stored + " of " + name + ", and this release has revision " + current;
  }

  static Revisions readFrom(JsonObject record) {
    JsonObject json = record.getAsJsonObject("revisions");
    return json == null
        ? NONE
        : new Revisions(json.get("algorithm").getAsInt(), json.get("problem").getAsInt());
  }

  void writeTo(JsonObject record) {
    if (!equals(NONE)) {
      JsonObject json = new JsonObject();
      json.addProperty("algorithm", algorithm);
      json.addProperty("problem", problem);
      record.add("revisions", json);
    }
  }
}

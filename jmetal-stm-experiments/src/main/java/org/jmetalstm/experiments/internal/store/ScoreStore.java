package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.plan.RunSpec;

/**
 * The scores kept beside each run. They are only a cache: each is tied to the run's files and to
 * the way of scoring, and is computed again if either changes or the file is lost.
 */
public final class ScoreStore {
  private final RunStore runs;

  public ScoreStore(RunStore runs) {
    this.runs = runs;
  }

  /** The scores by scorer key, for the run whose files have the given checksum. */
  public Map<String, Score> read(RunSpec run, String runChecksum) throws IOException {
    Map<String, Score> scores = new TreeMap<>();
    Optional<JsonObject> content =
        SealedJson.read(runs.file(run, "SCORES", ".json"))
            .filter(json -> json.get("run").getAsString().equals(runChecksum));
    if (content.isPresent()) {
      for (var entry : content.get().getAsJsonObject("scores").entrySet()) {
        scores.put(entry.getKey(), score(entry.getValue().getAsJsonObject()));
      }
    }
    return scores;
  }

  public void write(RunSpec run, String runChecksum, Map<String, Score> scores) throws IOException {
    JsonObject values = new JsonObject();
    scores.forEach((key, score) -> values.add(key, json(score)));
    JsonObject content = new JsonObject();
    content.addProperty("run", runChecksum);
    content.add("scores", values);
    SealedJson.write(runs.file(run, "SCORES", ".json"), content);
  }

  static Score score(JsonObject json) {
    if (!json.has("value")) {
      return Score.INFEASIBLE;
    }
    boolean estimated = json.has("standardError");
    return new Score(
        json.get("value").getAsDouble(),
        estimated,
        estimated ? json.get("standardError").getAsDouble() : 0);
  }

  static JsonObject json(Score score) {
    JsonObject json = new JsonObject();
    if (score.feasible()) {
      // JSON has no number for a volume that overflows.
      if (Double.isFinite(score.value())) {
        json.addProperty("value", score.value());
      } else {
        json.addProperty("value", Double.toString(score.value()));
      }
    }
    if (score.estimated()) {
      json.addProperty("standardError", score.standardError());
    }
    return json;
  }
}

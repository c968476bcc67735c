package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The scores of runs that share a cell, a study seed, their settings and the code that did them. It
 * is one line of a {@link ScoreRecord}.
 *
 * @param cell the column and the instance, as in a result folder
 * @param scores by scorer key, and then by run
 */
public record RecordedCell(
    String cell,
    long seed,
    SortedMap<String, String> settings,
    Revisions revisions,
    SortedMap<String, String> versions,
    SortedMap<String, SortedMap<Integer, Score>> scores) {

  /** Equal for lines whose runs are the same runs. */
  static String identity(String cell, long seed, SortedMap<String, String> settings) {
    return cell + " " + seed + " " + settings;
  }

  String identity() {
    return identity(cell, seed, settings);
  }

  static RecordedCell parse(String line) {
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    SortedMap<String, SortedMap<Integer, Score>> scores = new TreeMap<>();
    for (var byRun : json.getAsJsonObject("scores").entrySet()) {
      SortedMap<Integer, Score> runs = new TreeMap<>();
      for (var run : byRun.getValue().getAsJsonObject().entrySet()) {
        runs.put(Integer.valueOf(run.getKey()), score(run.getValue()));
      }
      scores.put(byRun.getKey(), runs);
    }
    return new RecordedCell(
        json.get("cell").getAsString(),
        json.get("seed").getAsLong(),
        SealedJson.strings(json.getAsJsonObject("settings")),
        Revisions.readFrom(json),
        SealedJson.strings(json.getAsJsonObject("versions")),
        scores);
  }

  String line() {
    JsonObject json = new JsonObject();
    json.addProperty("cell", cell);
    json.addProperty("seed", seed);
    json.add("settings", SealedJson.object(settings));
    revisions.writeTo(json);
    json.add("versions", SealedJson.object(versions));
    JsonObject byScorer = new JsonObject();
    scores.forEach(
        (key, runs) -> {
          JsonObject byRun = new JsonObject();
          runs.forEach((run, score) -> byRun.add(run.toString(), json(score)));
          byScorer.add(key, byRun);
        });
    json.add("scores", byScorer);
    return json + "\n";
  }

  private static Score score(JsonElement json) {
    return json instanceof JsonObject object
        ? ScoreStore.score(object)
        : Score.exact(json.getAsDouble());
  }

  /** An exact value, as nearly all are, is a bare number. */
  private static JsonElement json(Score score) {
    return score.estimated() || !Double.isFinite(score.value())
        ? ScoreStore.json(score)
        : new JsonPrimitive(score.value());
  }
}

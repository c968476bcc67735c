package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a whole folder. It is the same whichever part of the study a command selects.
 *
 * @param maxEvaluations the cap on every budget; null for none
 * @param sound whether the study runs without its paper's quirks
 */
public record Manifest(
    String study,
    long seed,
    @Nullable Integer maxEvaluations,
    Hypervolume.Method hypervolume,
    boolean sound) {

  /** The version of the folder format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  /** Whether the file is only what a power cut or a broken copy has left of a manifest. */
  static boolean isLost(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String kept = AtomicFiles.readText(file).split("\0", 2)[0].replace("\r", "");
    String start = "{\n  \"format\": " + FORMAT + ",\n  \"study\": ";
    return start.startsWith(kept) || (kept.startsWith(start) && !kept.contains("\n}"));
  }

  static Manifest read(Path file) throws IOException {
    if (isLost(file)) {
      throw new IllegalArgumentException(
          file + " was cut; repeat the study's command, which keeps the runs");
    }
    JsonObject json;
    int format;
    try {
      json = JsonParser.parseString(AtomicFiles.readText(file)).getAsJsonObject();
      format = json.get("format").getAsInt();
    } catch (RuntimeException e) {
      throw damaged(file, e);
    }
    requireKnownFormat(file, format);
    try {
      return new Manifest(
          json.get("study").getAsString(),
          json.get("seed").getAsLong(),
          json.has("maxEvaluations") ? json.get("maxEvaluations").getAsInt() : null,
          Names.constant(Hypervolume.Method.class, "method", json.get("hypervolume").getAsString()),
          json.has("sound"));
    } catch (RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static IllegalArgumentException damaged(Path file, RuntimeException cause) {
    return new IllegalArgumentException(
        file
            + " is damaged or is not from jmetal-stm; if it is damaged, delete it and repeat the"
            + " study's command, which keeps the runs",
        cause);
  }

  static void requireKnownFormat(Path file, int format) {
    if (format > FORMAT) {
      throw new IllegalArgumentException(
          file
              + " has format "
              + format
              + ", which needs a newer jmetal-stm; this one reads "
              + FORMAT);
    }
  }

  /** The settings of the cells are there for people and other tools; they are not read back. */
  String toJson(List<Cell> cells) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("study", study);
    json.addProperty("seed", seed);
    if (maxEvaluations != null) {
      json.addProperty("maxEvaluations", maxEvaluations);
    }
    json.addProperty("hypervolume", Names.of(hypervolume));
    if (sound) {
      json.addProperty("sound", true);
    }

    json.add("versions", SealedJson.object(Resources.versions()));
    JsonObject settings = new JsonObject();
    cells.forEach(cell -> settings.add(cell.key(), SealedJson.object(cell.settings().describe())));
    json.add("settings", settings);
    return SealedJson.PRETTY.toJson(json) + "\n";
  }
}

package org.jmetalstm.experiments.internal.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.support.Checksums;

/** A JSON file that carries a checksum of its own content, so that any edit or cut shows. */
final class SealedJson {
  static final Gson PRETTY = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private static final String CHECKSUM = "checksum";

  private SealedJson() {}

  static void write(Path file, JsonObject content) throws IOException {
    JsonObject sealed = content.deepCopy();
    sealed.addProperty(CHECKSUM, Checksums.of(content.toString()));
    AtomicFiles.write(file, PRETTY.toJson(sealed) + "\n");
  }

  /** The content; empty if the file is missing or damaged. */
  static Optional<JsonObject> read(Path file) throws IOException {
    try {
      String text = AtomicFiles.readText(file);
      return JsonParser.parseString(text) instanceof JsonObject content
              && content.remove(CHECKSUM) instanceof JsonPrimitive checksum
              && checksum.getAsString().equals(Checksums.of(content.toString()))
          ? Optional.of(content)
          : Optional.empty();
    } catch (NoSuchFileException | JsonParseException e) {
      return Optional.empty();
    }
  }

  static JsonObject object(Map<String, String> values) {
    JsonObject object = new JsonObject();
    values.forEach(object::addProperty);
    return object;
  }

  static SortedMap<String, String> strings(JsonObject object) {
    SortedMap<String, String> values = new TreeMap<>();
    object.entrySet().forEach(entry -> values.put(entry.getKey(), entry.getValue().getAsString()));
    return values;
  }
}

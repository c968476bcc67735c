package org.jmetalstm.experiments.internal.outside;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the last line of a command's output says.
 *
 * @param results the objectives and constrained values; none if there is a failure
 * @param extras the further keys, each as its text
 * @param failure empty if the line has all results
 */
record Reply(Map<String, Double> results, Map<String, String> extras, String failure) {
  private static final int CHARACTERS_QUOTED = 200;

  /** Wider than JSON's numbers, since Fortran and bc print {@code 1.} and {@code .5}. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  static Reply failed(String cause) {
    return new Reply(Map.of(), Map.of(), cause);
  }

  /** The output is as {@link OutputTail} gives it. */
  static Reply read(String output, List<String> wanted) {
    String line = output.strip().lines().reduce("", (earlier, later) -> later).strip();
    if (line.isEmpty()) {
      return failed("the command printed nothing");
    }
    JsonObject object;
    try {
      object = JsonParser.parseString(line).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      return failed(
          line.length() == output.strip().length() && line.startsWith("...")
              ? "the last line of output is longer than " + Command.OUTPUT_BYTES + " bytes"
              : "the last line of output is not a JSON object: " + shortened(line));
    }
    Map<String, String> extras = new LinkedHashMap<>();
    object.asMap().forEach((key, value) -> extras.put(key, text(value)));
    extras.keySet().removeAll(wanted);
    Map<String, Double> results = new LinkedHashMap<>();
    for (String name : wanted) {
      if (!object.has(name)) {
        return new Reply(Map.of(), extras, name + " is missing from " + shortened(line));
      }
      String text = text(object.get(name));
      if (!isNumber(text)) {
        return new Reply(
            Map.of(),
            extras,
            name + " is not a finite number: " + shortened(object.get(name).toString()));
      }
      results.put(name, Double.valueOf(text));
    }
    return new Reply(results, extras, "");
  }

  /** Without the variables that the command has only repeated. */
  Map<String, String> extrasBeyond(Map<String, Object> variables) {
    Map<String, String> others = new LinkedHashMap<>(extras);
    variables.forEach(
        (name, value) -> {
          String text = others.getOrDefault(name, "");
          if (value instanceof Number number
              ? isNumber(text) && Double.parseDouble(text) == number.doubleValue()
              : text.equals(value)) {
            others.remove(name);
          }
        });
    return others;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  private static String text(JsonElement value) {
    if (value.isJsonPrimitive()) {
      return value.getAsString();
    }
    return value.isJsonNull() ? "" : value.toString();
  }

  private static String shortened(String text) {
    return text.length() <= CHARACTERS_QUOTED ? text : text.substring(0, CHARACTERS_QUOTED) + "...";
  }
}

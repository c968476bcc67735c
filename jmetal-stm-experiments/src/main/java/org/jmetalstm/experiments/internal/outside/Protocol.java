package org.jmetalstm.experiments.internal.outside;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a command is told, and what it must answer.
 *
 * @param literals for each categorical variable, the choices that are numbers, true or false
 * @param results the names of the objectives and the constrained values
 */
public record Protocol(Map<String, Set<String>> literals, List<String> results) {
  /** One line of JSON. */
  String question(Map<String, Object> variables) {
    JsonObject object = new JsonObject();
    variables.forEach(
        (name, value) -> {
          if (value instanceof Number number) {
            object.addProperty(name, number);
          } else {
            String choice = value.toString();
            boolean literal = literals.getOrDefault(name, Set.of()).contains(choice);
            object.add(name, literal ? JsonParser.parseString(choice) : new JsonPrimitive(choice));
          }
        });
    return object + "\n";
  }
}

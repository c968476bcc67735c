package org.jmetalstm.experiments.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jmetalstm.experiments.internal.support.Names;

/** Parameter values as text, read as the types that the builders take. */
public record Values(Map<String, String> text) {
  boolean has(String name) {
    return text.containsKey(name);
  }

  boolean hasAny(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).anyMatch(this::has);
  }

  public int integer(String name) {
    String value = get(name);
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException notWhole) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be a whole number", notWhole);
    }
  }

  public double number(String name) {
    String value = get(name);
    require(
        value.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"),
        name,
        value,
        "must be a number such as 0.5");
    return Double.parseDouble(value);
  }

  double probability(String name, double otherwise) {
    double value = has(name) ? number(name) : otherwise;
    require(value >= 0 && value <= 1, name, value, "must be between 0 and 1");
    return value;
  }

  double notNegative(String name, double otherwise) {
    double value = has(name) ? number(name) : otherwise;
    require(value >= 0 && Double.isFinite(value), name, value, "must be finite and at least 0");
    return value;
  }

  boolean isTrue(String name) {
    return word(name, List.of("true", "false")).equals("true");
  }

  /** One of the given words, whatever its case. */
  String word(String name, List<String> choices) {
    String value = Names.lowerCase(get(name));
    require(
        choices.contains(value), name, get(name), "must be one of " + String.join(", ", choices));
    return value;
  }

  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    List<String> choices = words(type);
    return type.getEnumConstants()[choices.indexOf(word(name, choices))];
  }

  /** An enum's constants as they are written in a study file. */
  static List<String> words(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
  }

  private static void require(boolean holds, String name, Object value, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(name + " is " + value + ", but " + rule);
    }
  }

  private String get(String name) {
    return Objects.requireNonNull(text.get(name)).strip();
  }
}

package org.jmetalstm.experiments.internal.catalog;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** The parameters that a study gives a column's rivals, and that the column does not set itself. */
public record Prescription(Map<String, String> values) implements Serializable {
  public static final Prescription NONE = new Prescription(Map.of());

  private static final String LACKS = " does not take the study's ";
  private static final Pattern WARNING =
      Pattern.compile("\\S+" + LACKS + "(.*), which its rivals .*");

  /** What is left of the common parameters beside those that are set for the column alone. */
  public static Prescription of(Map<String, String> common, Map<String, String> own) {
    Map<String, String> values = new TreeMap<>(common);
    values.putAll(own);
    for (Part part : Part.values()) {
      String named = values.get(part.parameter());
      part.choiceByParameter()
          .forEach(
              (name, choice) -> {
                if (named != null && !named.strip().equalsIgnoreCase(choice)) {
                  values.remove(name);
                }
              });
    }
    values.keySet().removeAll(own.keySet());
    return new Prescription(Collections.unmodifiableMap(values));
  }

  /** The same without the operators, for a problem that they do not suit. */
  public Prescription withoutOperators() {
    return only(name -> !SharedOptions.isOperator(name));
  }

  /** The part that an id has parameters for: a swarm does not lack a crossover. */
  public Prescription within(AlgorithmEntry entry) {
    return only(name -> entry.parameters().stream().anyMatch(it -> it.name().equals(name)));
  }

  private Prescription only(Predicate<String> kept) {
    Map<String, String> rest = new TreeMap<>(values);
    rest.keySet().removeIf(kept.negate());
    return new Prescription(rest);
  }

  /** These values, and on top of them a column's parameters with the parts that those imply. */
  public Map<String, String> beneath(Map<String, String> parameters) {
    Map<String, String> all = new TreeMap<>(values);
    for (Part part : Part.values()) {
      if (all.containsKey(part.parameter())) {
        part.chosen(new Values(parameters))
            .filter(choice -> !choice.equalsIgnoreCase(all.get(part.parameter())))
            .ifPresent(choice -> all.put(part.parameter(), choice));
      }
    }
    all.putAll(parameters);
    return all;
  }

  /** Whether the parameters have another value for something that is prescribed. */
  public boolean isOverridden(String name, Map<String, String> parameters) {
    return values.containsKey(name) && !values.get(name).equals(parameters.get(name));
  }

  /**
   * Says what an algorithm goes without, if anything.
   *
   * @param reported its settings; empty if it cannot tell them
   * @param taken the parameters that it has asked for
   * @param handed those that the study has handed to this very column
   */
  public Optional<String> warning(
      String name,
      Map<String, String> reported,
      Set<String> taken,
      Set<String> handed,
      String advice) {
    List<String> lacking =
        values.entrySet().stream()
            .filter(
                prescribed -> {
                  String key = prescribed.getKey();
                  String told = reported.get(key);
                  if (told != null) {
                    return !same(told, prescribed.getValue());
                  }
                  return SharedOptions.isOperator(key)
                      ? !reported.isEmpty() || !taken.contains(key)
                      : handed.contains(key) && !taken.contains(key);
                })
            .map(Map.Entry::getKey)
            .toList();
    List<String> named =
        lacking.stream()
            .filter(key -> partsOf(key).noneMatch(lacking::contains))
            .map(key -> key + " " + values.get(key))
            .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(
            name + LACKS + String.join(", ", named) + ", which its rivals get; " + advice);
  }

  /** What such a warning says to be lacking. Empty for any other warning. */
  public static Optional<String> lackIn(String warning) {
    Matcher parts = WARNING.matcher(warning);
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }

  private static Stream<String> partsOf(String parameter) {
    return Stream.of(Part.values())
        .filter(part -> part.choiceByParameter().containsKey(parameter))
        .map(Part::parameter);
  }

  private static boolean same(String first, String second) {
    return first.equalsIgnoreCase(second.strip())
        || NumberUtils.toDouble(first, Double.NaN) == NumberUtils.toDouble(second, Double.NaN);
  }
}

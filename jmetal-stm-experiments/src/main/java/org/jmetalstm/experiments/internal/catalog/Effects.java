package org.jmetalstm.experiments.internal.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Optimizer;
import org.jspecify.annotations.Nullable;

/**
 * What parameters do to an id, found by building it with them and without.
 *
 * @param values the settings with them, as {@link Optimizer#settings()} has them
 * @param switches each part that is not the id's usual one
 * @param warnings for the switches that no parameter names, and for parameters without effect
 */
public record Effects(Map<String, String> values, List<Switch> switches, List<String> warnings) {
  public static final Effects NONE = new Effects(Map.of(), List.of(), List.of());

  /** The value that an algorithm reports for a part that no parameter chooses. */
  static final String OWN = "own";

  /**
   * A part in place of the usual one.
   *
   * @param usual null if the id does not have that part by default
   * @param named whether the user chose it by name
   */
  public record Switch(String parameter, @Nullable String usual, String chosen, boolean named) {
    public String describe() {
      return parameter
          + " "
          + chosen
          + (usual == null ? "" : " in place of " + (usual.equals(OWN) ? "its own" : usual));
    }
  }

  /** The function builds the id with some parameters, or gives nothing if they are refused. */
  static Effects of(
      AlgorithmEntry entry,
      Map<String, String> given,
      Function<Map<String, String>, Optional<Optimizer<?>>> build) {
    Optimizer<?> algorithm = build.apply(given).orElse(null);
    if (algorithm == null) {
      return NONE;
    }
    Map<String, String> values = new LinkedHashMap<>(algorithm.settings());
    values.keySet().retainAll(entry.parameters().stream().map(Parameter::name).toList());
    Map<String, String> usual = build.apply(Map.of()).map(Optimizer::settings).orElse(Map.of());
    List<String> warnings = new ArrayList<>(algorithm.ignoredSettings());
    warnings.addAll(ofOtherChoices(entry.id(), given, values));
    List<Switch> switches = new ArrayList<>();
    for (Parameter parameter : entry.parameters()) {
      String name = parameter.name();
      String chosen = values.getOrDefault(name, OWN);
      boolean named = given.containsKey(name);
      // A part that merely comes or goes with another is no switch.
      if (parameter.choosesPart()
          && !chosen.equals(OWN)
          && !chosen.equals(usual.getOrDefault(name, named ? OWN : chosen))) {
        Switch change = new Switch(name, usual.get(name), chosen, named);
        switches.add(change);
        if (!named) {
          warnings.add(implied(entry.id(), change, causes(change, given, build)));
        }
      }
    }
    return new Effects(
        Collections.unmodifiableMap(values), List.copyOf(switches), List.copyOf(warnings));
  }

  /** The parameters that bring the switch about on their own. */
  private static List<String> causes(
      Switch change,
      Map<String, String> given,
      Function<Map<String, String>, Optional<Optimizer<?>>> build) {
    return given.entrySet().stream()
        .filter(
            one ->
                build
                    .apply(Map.ofEntries(one))
                    .filter(it -> change.chosen().equals(it.settings().get(change.parameter())))
                    .isPresent())
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private static String implied(String id, Switch change, List<String> causes) {
    return "With %s set, %s has %s; keep the setting from this algorithm, or set %s to %s if that is meant"
        .formatted(
            String.join(" and ", causes),
            id,
            change.describe(),
            change.parameter(),
            change.chosen());
  }

  /** Names the parameters that belong to a choice which was not made. */
  static List<String> ofOtherChoices(
      String id, Map<String, String> given, Map<String, String> values) {
    List<String> warnings = new ArrayList<>();
    for (String name : given.keySet().stream().sorted().toList()) {
      Stream.of(Part.values())
          .filter(part -> part.choiceByParameter().containsKey(name) && !values.containsKey(name))
          .map(
              part ->
                  "%s has no effect on %s, whose %s is %s; leave it out, or set %s to %s"
                      .formatted(
                          name,
                          id,
                          part.parameter(),
                          values.get(part.parameter()),
                          part.parameter(),
                          part.choiceByParameter().get(name)))
          .forEach(warnings::add);
    }
    return warnings;
  }
}

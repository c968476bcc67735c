package org.jmetalstm.experiments.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where a user's parameters do something else than tune the algorithm that the id names.
 *
 * @param switches each part that is not the id's usual one
 * @param warnings for the switches that no parameter names, and for parameters without effect
 */
public record Departures(List<Switch> switches, List<String> warnings) {
  public static final Departures NONE = new Departures(List.of(), List.of());

  /**
   * A part in place of the usual one.
   *
   * @param named whether the user chose it by name
   */
  public record Switch(Part part, String usual, String chosen, boolean named) {
    public String describe() {
      return part.parameter()
          + " "
          + chosen
          + (usual.equals(UsualParts.UNSTATED) ? "" : " in place of " + usual);
    }
  }

  static Departures of(AlgorithmEntry entry, Map<String, String> given, int objectives) {
    List<Switch> switches = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Part part : entry.parts()) {
      String usual = entry.usual(part, objectives);
      String chosen = part.chosen(entry.values(given)).orElse(usual);
      List<String> causes = new ArrayList<>();
      part.choiceByParameter()
          .forEach(
              (name, choice) -> {
                if (given.containsKey(name) && choice.equals(chosen)) {
                  causes.add(name);
                } else if (given.containsKey(name)) {
                  warnings.add(
                      name
                          + " has no effect on "
                          + entry.id()
                          + ", whose "
                          + part.parameter()
                          + " is "
                          + chosen
                          + "; leave it out, or set "
                          + part.parameter()
                          + " to "
                          + choice);
                }
              });
      String effective = chosen;
      if (part == Part.CROSSOVER && chosen.equals(UsualParts.OWN)) {
        // An algorithm's own crossover and mutation are one operator.
        given.keySet().stream().filter(name -> name.startsWith("mutation-")).forEach(causes::add);
        effective = causes.isEmpty() ? chosen : "sbx";
      }
      if (!effective.equals(usual)) {
        Switch change = new Switch(part, usual, effective, given.containsKey(part.parameter()));
        switches.add(change);
        if (!change.named()) {
          warnings.add(
              "With "
                  + String.join(" and ", causes)
                  + " set, "
                  + entry.id()
                  + " has "
                  + change.describe()
                  + "; keep the setting from this algorithm, or set "
                  + part.parameter()
                  + " to "
                  + effective
                  + " if that is meant");
        }
      }
    }
    if (entry.id().equals("moead-ipbi")
        && given.containsKey("scalarizing")
        && !given.containsKey("penalty")) {
      warnings.add(
          "With scalarizing set, moead-ipbi has the penalty 5 in place of 0.1; set penalty too");
    }
    return new Departures(List.copyOf(switches), List.copyOf(warnings));
  }
}

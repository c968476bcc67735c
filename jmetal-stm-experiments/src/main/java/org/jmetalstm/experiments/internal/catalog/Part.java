package org.jmetalstm.experiments.internal.catalog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;

/** A part that one parameter chooses by name, and that the parameters of a choice imply. */
@SuppressWarnings("ImmutableEnumChecker") // Neither collection can be changed.
public enum Part {
  CROSSOVER(
      List.of("de", "sbx"),
      Map.of(
          "de-cr",
          "de",
          "de-f",
          "de",
          "de-repair",
          "de",
          "crossover-probability",
          "sbx",
          "crossover-index",
          "sbx")),
  SCALARIZING(List.of("tchebycheff", "pbi"), Map.of("penalty", "pbi")),
  ALLOCATION(List.of("all", "dra", "gra", "ira"), Map.of("beta", "ira"));

  private final List<String> choices;
  private final Map<String, String> choiceByParameter;

  Part(List<String> choices, Map<String, String> choiceByParameter) {
    this.choices = choices;
    this.choiceByParameter = Collections.unmodifiableMap(new TreeMap<>(choiceByParameter));
  }

  /** The parameter that chooses it by name. */
  public String parameter() {
    return Names.of(this);
  }

  /** The choice that each of its other parameters belongs to. */
  public Map<String, String> choiceByParameter() {
    return choiceByParameter;
  }

  /** The parameter that chooses it, and those that belong to one choice. */
  List<String> parametersOf(String choice) {
    return Stream.concat(
            Stream.of(parameter()),
            choiceByParameter.keySet().stream()
                .filter(name -> choice.equals(choiceByParameter.get(name))))
        .toList();
  }

  /** The choice that is named or else implied; empty if the values leave it to the algorithm. */
  Optional<String> chosen(Values values) {
    if (values.has(parameter())) {
      return Optional.of(values.word(parameter(), choices));
    }
    List<String> implied =
        choiceByParameter.keySet().stream()
            .filter(values::has)
            .map(choiceByParameter::get)
            .distinct()
            .toList();
    if (implied.size() > 1) {
      throw new IllegalArgumentException(
          "parameters of both DE and SBX are set; choose one with crossover=de or crossover=sbx");
    }
    return implied.stream().findFirst();
  }
}

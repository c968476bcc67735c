package org.jmetalstm.experiments.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.EvaluationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Holds every parameter of every id to what the built algorithm reports of it. */
class ParametersTest {
  private static final int OBJECTIVES = 3;
  private static final int VARIABLES = 5;
  private static final int POPULATION = 24;

  /** Some parameters show only on a certain kind of problem, or in a longer run. */
  private enum Trial {
    SHORT(POPULATION, 120),
    COARSE(POPULATION, 72),
    UNDEFINED(POPULATION, 72),
    CONSTRAINED(POPULATION, 300),
    DEGENERATE(POPULATION, 300),
    LONG(POPULATION, 1500),
    LARGE(105, 1500);

    private final int population;
    private final int budget;

    Trial(int population, int budget) {
      this.population = population;
      this.budget = budget;
    }
  }

  @SuppressWarnings("serial")
  private static final class Varied extends DTLZ2 {
    private final Trial trial;
    private int calls;

    Varied(Trial trial) {
      super(VARIABLES, OBJECTIVES);
      this.trial = trial;
      numberOfConstraints(trial == Trial.CONSTRAINED ? 1 : 0);
    }

    @Override
    public DoubleSolution createSolution() {
      DoubleSolution solution = super.createSolution();
      if (trial == Trial.COARSE) {
        solution.variables().replaceAll(Math::rint);
      }
      return solution;
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      calls++;
      double[] values = super.evaluate(solution).objectives();
      values[0] *= 3;
      switch (trial) {
        case CONSTRAINED -> solution.constraints()[0] = Arrays.stream(values).sum() - 2.5;
        case DEGENERATE -> {
          values[2] = values[1];
          Arrays.setAll(values, k -> values[k] - 10);
        }
        case UNDEFINED ->
            values[1] =
                calls == 30 ? Double.POSITIVE_INFINITY : calls == 60 ? Double.NaN : values[1];
        default -> {}
      }
      return solution;
    }
  }

  static Stream<String> ids() {
    return AlgorithmCatalog.all().stream().map(AlgorithmEntry::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyOtherValueHasAnEffectOrIsNamed(String id) {
    AlgorithmEntry entry = AlgorithmCatalog.find(id).orElseThrow();
    Map<String, String> usual = effects(entry, Map.of()).values();
    Map<Trial, Object> plain = new HashMap<>();
    List<Map<String, String>> silent = new ArrayList<>();
    for (Parameter parameter : entry.parameters()) {
      for (String value : otherValues(parameter, usual.get(parameter.name()))) {
        Map<String, String> given = Map.of(parameter.name(), value);
        Effects effects = effects(entry, given);
        if (effects.equals(Effects.NONE)) {
          assertThat(isChoice(parameter) || !usual.containsKey(parameter.name()))
              .as("%s refuses %s, so that it is not tried", id, given)
              .isTrue();
          continue;
        }
        boolean named = String.join(" ", effects.warnings()).contains("has no effect");
        boolean changes =
            Stream.of(Trial.values())
                .limit(named ? 1 : Long.MAX_VALUE)
                .anyMatch(
                    trial ->
                        !outcome(entry, trial, given)
                            .equals(
                                plain.computeIfAbsent(trial, it -> outcome(entry, it, Map.of()))));
        if (changes == named) {
          silent.add(given);
        }
      }
    }
    if (id.equals("two-arch2")) {
      // Its population has no dominated member in the first place.
      silent.remove(Map.of("result", "non-dominated"));
    }
    assertThat(silent).as("without effect and not named, or the reverse").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void settingWhatIsReportedChangesNothing(String id) {
    AlgorithmEntry entry = AlgorithmCatalog.find(id).orElseThrow();
    Map<String, String> usual = effects(entry, Map.of()).values();
    assertThat(entry.parameters().stream().map(Parameter::name)).containsAll(usual.keySet());
    Object plain = outcome(entry, Trial.SHORT, Map.of());
    usual.forEach(
        (name, value) -> {
          if (!List.of(Effects.OWN, "adaptive").contains(value)) {
            Map<String, String> given = Map.of(name, value);
            assertThat(effects(entry, given)).isEqualTo(new Effects(usual, List.of(), List.of()));
            assertThat(outcome(entry, Trial.SHORT, given)).as("%s", given).isEqualTo(plain);
          }
        });
  }

  /** A part that is exchanged takes its settings with it, and the exchange is warned of. */
  @ParameterizedTest
  @MethodSource("ids")
  void onlyWhatIsSetChanges(String id) {
    AlgorithmEntry entry = AlgorithmCatalog.find(id).orElseThrow();
    Map<String, String> usual = effects(entry, Map.of()).values();
    for (Parameter parameter : entry.parameters()) {
      for (String value : otherValues(parameter, usual.get(parameter.name()))) {
        Effects effects = effects(entry, Map.of(parameter.name(), value));
        Map<String, String> rest = new HashMap<>(effects.values());
        rest.remove(parameter.name());
        rest.keySet().retainAll(usual.keySet());
        rest.values().removeIf(Effects.OWN::equals);
        effects.switches().forEach(change -> rest.remove(change.parameter()));
        assertThat(usual).as("with %s=%s", parameter.name(), value).containsAllEntriesOf(rest);
      }
    }
  }

  private static boolean isChoice(Parameter parameter) {
    return parameter.meaning().contains(" | ");
  }

  private static List<String> otherValues(Parameter parameter, @Nullable String usual) {
    if (isChoice(parameter)) {
      String choices = parameter.meaning().substring(parameter.meaning().lastIndexOf(": ") + 2);
      return Stream.of(choices.split(" \\| ")).filter(choice -> !choice.equals(usual)).toList();
    }
    if (usual == null || usual.equals("adaptive")) {
      return List.of(parameter.name().matches("de-cr|.*probability|beta") ? "0.3" : "1");
    }
    double value = Double.parseDouble(usual);
    if (value <= 1) {
      return List.of(Double.toString(value / 2));
    }
    if (value <= 2) {
      return List.of(Long.toString(Math.round(2 * value)));
    }
    return List.of(Long.toString(Math.round(Math.sqrt(value) + 1.5)));
  }

  private static Effects effects(AlgorithmEntry entry, Map<String, String> given) {
    return entry.effects(given, OBJECTIVES, VARIABLES, POPULATION);
  }

  /** The result and the calls of the problem, or the failure. */
  private static Object outcome(AlgorithmEntry entry, Trial trial, Map<String, String> given) {
    Varied problem = new Varied(trial);
    // MOEA/D-Auto's later parts follow the budget, and what is reported holds for the default one.
    Map<String, String> all = new HashMap<>(entry.earlierForm());
    all.replaceAll((part, off) -> effects(entry, Map.of()).values().get(part));
    all.putAll(given);
    ReadyAlgorithm algorithm =
        AlgorithmContractTest.ready(
            entry, problem, new AlgorithmSettings(trial.population, trial.budget, 1, null, all));
    try {
      algorithm.run(null);
    } catch (EvaluationException failure) {
      return problem.calls;
    }
    return List.of(algorithm.result(), problem.calls);
  }
}

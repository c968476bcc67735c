package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.jmetalstm.design.Design;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.indicator.Pareto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class DesignProblemTest {
  private static final Map<String, Object> INPUT =
      Map.of("x", 0.25, "rate", 0.001, "count", 7, "metal", "copper");

  /** Its front has a rate of 0.001, a count of 7, copper, and a gain of at least 0.2. */
  private static final DesignProblem PIPE =
      variables()
          .minimize("cost")
          .maximize("gain")
          .atLeast("gain", 0.2)
          .atMost("load", 120)
          .build(
              design -> {
                double waste =
                    Math.abs(Math.log10(design.number("rate")) + 3) / 4
                        + Math.abs(design.integer("count") - 7) / 10.0
                        + (design.category("metal").equals("copper") ? 0 : 1);
                double x = design.number("x");
                return Map.of(
                    "cost", x + waste, "gain", Math.sqrt(x) - waste / 10, "load", 130 * x);
              });

  private static DesignProblem.Builder variables() {
    return DesignProblem.builder("pipe")
        .real("x", 0, 1)
        .logarithmic("rate", 1e-6, 1)
        .integer("count", -3, 12)
        .category("metal", "steel", "copper", "tin", "lead");
  }

  private static DesignProblem.Builder described() {
    return variables().minimize("cost").maximize("gain");
  }

  @Test
  void aDesignHasTheUsersValuesAndSigns() {
    DoubleSolution solution = PIPE.evaluate(PIPE.solution(INPUT));
    assertThat(solution.objectives()).containsExactly(0.25, -0.5);
    assertThat(PIPE.design(solution).values())
        .containsExactly(
            entry("x", 0.25),
            entry("rate", 0.001),
            entry("count", 7),
            entry("metal", "copper"),
            entry("cost", 0.25),
            entry("gain", 0.5),
            entry("load", 32.5));
    DoubleSolution again = PIPE.solution(PIPE.design(solution).values());
    assertThat(again).usingRecursiveComparison().isEqualTo(solution);
    assertThat(SerializationUtils.clone(PIPE).design(SerializationUtils.clone(solution)).values())
        .isEqualTo(PIPE.design(solution).values());
  }

  @Test
  void everyRandomDesignComesBackFromItsValues() {
    List<Design> designs =
        new SeededRandom(1)
            .call(
                () -> Stream.generate(PIPE::createSolution).limit(8000).map(PIPE::design).toList());
    for (Design design : designs) {
      assertThat(PIPE.design(PIPE.solution(design.values())).values()).isEqualTo(design.values());
    }
    assertThat(designs.stream().filter(d -> d.number("rate") < 1e-5).count())
        .isBetween(1200L, 1470L);
    assertThat(designs.stream().filter(d -> d.integer("count") == 12).count())
        .isBetween(420L, 580L);
  }

  @Test
  void limitsHoldAtTheirEndsAndCountRelatively() {
    DesignProblem problem =
        described().equal("flow", 10, 0.5).atMost("leak", 0).build(d -> Map.of());
    assertThat(violation(problem, 9.5, 0)).isZero();
    assertThat(violation(problem, 10.5, -1)).isZero();
    assertThat(violation(problem, 8.5, 0)).isEqualTo(0.1);
    assertThat(violation(problem, 11.5, 2)).isEqualTo(2.1);
  }

  private static double violation(DesignProblem problem, double flow, double leak) {
    var values = new HashMap<>(INPUT);
    values.putAll(Map.of("cost", 1, "gain", 1, "flow", flow, "leak", leak));
    DoubleSolution solution = problem.solution(values);
    assertThat(problem.design(solution).values())
        .contains(entry("flow", flow), entry("leak", leak));
    return Pareto.violation(solution);
  }

  @ParameterizedTest
  @EnumSource(Contenders.class)
  void everyAlgorithmFindsTheDiscreteOptimum(Contenders contender) {
    requireNearFront(Contenders.run(contender.builder(PIPE, 3000)).nonDominatedResult());
  }

  @Test
  void soDoesJmetalsOwn() {
    requireNearFront(
        new SeededRandom(1)
            .call(
                () -> {
                  var algorithm =
                      new NSGAIIBuilder<>(
                              PIPE, new SBXCrossover(0.9, 20), new PolynomialMutation(0.25, 20), 40)
                          .setMaxEvaluations(3000)
                          .build();
                  algorithm.run();
                  return algorithm.result();
                }));
  }

  private static void requireNearFront(List<DoubleSolution> front) {
    List<Design> designs = front.stream().map(PIPE::design).toList();
    assertThat(designs)
        .allMatch(design -> design.number("gain") >= 0.2 && design.number("load") <= 120)
        .filteredOn(
            design -> design.category("metal").equals("copper") && design.integer("count") == 7)
        .hasSizeGreaterThan(designs.size() / 2);
  }

  /**
   * Arithmetic on positions would favour the neighbours of the two that survive, and the middle.
   */
  @ParameterizedTest
  @EnumSource(Contenders.class)
  void noCategoryIsNearerThanAnother(Contenders contender) {
    String letters = "abcdefg";
    int[] counts = new int[letters.length()];
    DesignProblem problem =
        DesignProblem.builder("letters")
            .real("x", 0, 1)
            .category("letter", letters.split(""))
            .minimize("f")
            .minimize("g")
            .build(
                design -> {
                  int letter = letters.indexOf(design.category("letter"));
                  counts[letter]++;
                  double waste = letter == 0 || letter == 2 ? 0 : 2;
                  return Map.of(
                      "f", design.number("x") + waste, "g", 1 - design.number("x") + waste);
                });
    Contenders.run(contender.builder(problem, 4000));
    var others = Stream.of(1, 3, 4, 5, 6).mapToInt(i -> counts[i]).summaryStatistics();
    assertThat(others.getMin()).isGreaterThan(Math.max(50, others.getMax() * 2 / 3));
  }

  @Test
  void equalDesignsAreEvaluatedOnceAndResume(@TempDir Path folder) {
    List<String> calls = new ArrayList<>();
    DesignProblem problem =
        DesignProblem.builder("few")
            .integer("n", -2, 2)
            .category("c", "a", "b", "c")
            .category("fixed", "only")
            .minimize("f")
            .maximize("g")
            .build(
                design -> {
                  calls.add(design.toString());
                  return Map.of("f", design.integer("n"), "g", design.integer("n"));
                });
    for (int run = 0; run < 2; run++) {
      Contenders.run(
          Contenders.AUTO
              .builder(problem, 500)
              .setEvaluationCache(true)
              .setJournal(folder.resolve("journal.csv")));
    }
    assertThat(calls).hasSize(15).doesNotHaveDuplicates();
  }

  @Test
  void aValueThatIsNotFiniteFailsThatDesignAlone() {
    DesignProblem problem =
        described()
            .atMost("load", 1)
            .build(
                design -> {
                  double x = design.number("x");
                  return Map.of("cost", x, "gain", x, "load", x > 0.5 ? Double.NaN : 0);
                });
    assertThat(Contenders.run(Contenders.AUTO.builder(problem, 500)).result())
        .isNotEmpty()
        .allMatch(solution -> problem.design(solution).number("x") <= 0.5);
    DoubleSolution failed = problem.solution(INPUT);
    failed.variables().set(0, 0.75);
    assertThat(problem.design(problem.evaluate(failed)).values()).containsOnlyKeys(INPUT.keySet());
  }

  @Test
  void aModelsFaultIsNamed() {
    DoubleSolution solution = PIPE.solution(INPUT);
    assertThatThrownBy(() -> described().build(d -> Map.of("cost", 1)).evaluate(solution))
        .hasMessage("gain is missing from {cost=1}");
    assertThatThrownBy(
            () -> described().build(d -> Map.of("cost", d.number("metal"))).evaluate(solution))
        .hasMessage("metal is copper, and not a number");
    assertThatThrownBy(
            () -> described().build(d -> Map.of("cost", d.number("y"))).evaluate(solution))
        .hasMessage("the design has no y, only [x, rate, count, metal]");
    DesignProblem.Model unreadable =
        design -> {
          throw new IOException("no mesh");
        };
    assertThatThrownBy(() -> described().build(unreadable).evaluate(solution))
        .hasRootCauseMessage("no mesh");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake(b -> b.real("y", 2, 1), "lower end first"),
        mistake(b -> b.real("y", 0, Double.NaN), "must be finite"),
        mistake(b -> b.real("y", -Double.MAX_VALUE, Double.MAX_VALUE), "must be finite"),
        mistake(b -> b.logarithmic("y", 0, 1), "above 0"),
        mistake(b -> b.integer("y", 2, 1), "lower end first"),
        mistake(b -> b.category("y"), "at least one choice"),
        mistake(b -> b.category("y", "a", "a"), "none twice"),
        mistake(b -> b.real("x", 0, 1), "one of its own"),
        mistake(b -> b.real("cost", 0, 1), "one of its own"),
        mistake(b -> b.maximize("cost"), "one of its own"),
        mistake(b -> b.atMost("x", 1), "one of its own"),
        mistake(b -> b.atMost("load", Double.POSITIVE_INFINITY), "must be finite"),
        mistake(b -> b.atMost("load", 1).atLeast("load", 2), "no value can"),
        mistake(b -> b.equal("load", 1, -1), "tolerance"));
  }

  private static Arguments mistake(UnaryOperator<DesignProblem.Builder> step, String message) {
    return Arguments.of(step, message);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aBadDescriptionIsRefused(UnaryOperator<DesignProblem.Builder> step, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> step.apply(described()))
        .withMessageContaining(message);
  }

  @Test
  void aValueOutsideItsRangeIsRefused() {
    Map.<String, Object>of("x", 1.5, "rate", 0, "count", 6.5, "metal", "gold")
        .forEach(
            (name, value) -> {
              var values = new HashMap<>(INPUT);
              values.put(name, value);
              assertThatIllegalArgumentException()
                  .isThrownBy(() -> PIPE.solution(values))
                  .withMessageStartingWith(name + " is " + value + ", but must be");
            });
  }
}

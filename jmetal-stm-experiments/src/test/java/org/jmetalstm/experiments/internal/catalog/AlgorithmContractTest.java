package org.jmetalstm.experiments.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.experiments.internal.user.UserAlgorithm;
import org.jmetalstm.indicator.Igd;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.problem.TrueFronts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** What every algorithm id promises. */
class AlgorithmContractTest {
  private static final int POPULATION = 45;

  /** A prime, so that no generation ends with the budget. */
  private static final int BUDGET = 3001;

  static final List<String> JMETALS =
      List.of("smpso", "sms-emoa", "age-moea", "age-moea-ii", "gde3", "ibea", "moead");

  static Stream<String> ids() {
    return AlgorithmCatalog.all().stream().map(AlgorithmEntry::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void repeatsBySeedOnAnExactBudgetWithinBounds(String id) {
    AtomicInteger calls = new AtomicInteger();
    @SuppressWarnings("serial")
    DTLZ2 problem =
        new DTLZ2(7, 3) {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            calls.incrementAndGet();
            assertThat(solution.variables().stream().allMatch(x -> x >= 0 && x <= 1)).isTrue();
            return super.evaluate(solution);
          }
        };
    List<DoubleSolution> result = run(id, problem, 503, 1, Map.of());

    // jMetal's generational classes do whole generations only.
    boolean whole = entry(id).isAdapted() && !id.equals("sms-emoa");
    assertThat(calls).hasValue(whole ? 503 / POPULATION * POPULATION : 503);
    assertThat(result)
        .hasSizeBetween(1, POPULATION)
        .isEqualTo(run(id, problem, 503, 1, Map.of()))
        .isNotEqualTo(run(id, problem, 503, 2, Map.of()));
    for (DoubleSolution solution : result) {
      assertThat(solution.objectives())
          .isEqualTo(problem.evaluate(InitialSolutions.copy(solution)).objectives());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void askAndTellGivesTheResultOfRunUnlessJmetalOwnsTheLoop(String id) {
    assertThat(entry(id).isAdapted()).isEqualTo(JMETALS.contains(id));
    if (JMETALS.contains(id)) {
      return;
    }
    DTLZ2 problem = new DTLZ2(7, 3);
    Optimizer<DoubleSolution> algorithm =
        entry(id).build(problem, new AlgorithmSettings(POPULATION, 503, 1, null, Map.of()));
    try (var run = algorithm.start()) {
      while (!run.finished()) {
        run.ask().map(problem::evaluate).ifPresent(run::tell);
      }
    }
    List<DoubleSolution> expected = run(id, problem, 503, 1, Map.of());

    assertThat(algorithm.result())
        .isEqualTo(expected)
        .map(Solution::objectives)
        .containsExactlyElementsOf(expected.stream().map(Solution::objectives).toList());
  }

  @ParameterizedTest
  @MethodSource("ids")
  void isClearlyBetterThanRandomSearch(String id) {
    ZDT1 problem = new ZDT1(10);
    List<DoubleSolution> sampled =
        RandomScope.call(
            new RunRandom(1),
            () ->
                Stream.generate(problem::createSolution)
                    .limit(BUDGET)
                    .map(problem::evaluate)
                    .toList());
    double ratio = igd(run(id, problem, BUDGET, 1, Map.of())) / igd(sampled);

    if (id.equals("moead-ir-random")) {
      // This ablation selects at random on purpose.
      assertThat(ratio).isGreaterThan(0.75);
    } else {
      assertThat(ratio).isLessThan(0.75);
    }
  }

  @Test
  void variantsDifferFromEachOther() {
    Map<List<DoubleSolution>, List<String>> byResult =
        ids().collect(Collectors.groupingBy(id -> run(id, new ZDT1(10), 2000, 1, Map.of())));

    assertThat(byResult.values().stream().filter(same -> same.size() > 1))
        .containsExactly(List.of("moead-stm2l", "moead-aoostm-v"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de-rc|1|moead-stm has no parameter de-rc; it has crossover",
        "de-cr|1,5|de-cr is 1,5, but must be a number",
        "de-cr|1.5|de-cr is 1.5, but must be between 0 and 1",
        "neighborhood-size|2.5|neighborhood-size is 2.5, but must be a whole number",
        "crossover|blx|crossover is blx, but must be one of de, sbx"
      })
  void aBadParameterIsNamed(String name, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run("moead-stm", new ZDT1(10), 100, 1, Map.of(name, value)))
        .withMessageStartingWith(message);
  }

  private static List<DoubleSolution> run(
      String id,
      Problem<DoubleSolution> problem,
      int budget,
      long seed,
      Map<String, String> parameters) {
    ReadyAlgorithm algorithm =
        ready(
            entry(id), problem, new AlgorithmSettings(POPULATION, budget, seed, null, parameters));
    algorithm.run(null);
    return algorithm.result().stream().map(DoubleSolution.class::cast).toList();
  }

  static ReadyAlgorithm ready(
      AlgorithmEntry entry, Problem<DoubleSolution> problem, AlgorithmSettings settings) {
    return entry.isAdapted()
        ? new UserAlgorithm(entry, problem, settings)
        : new LibraryAlgorithm(entry.build(problem, settings));
  }

  private static AlgorithmEntry entry(String id) {
    return AlgorithmCatalog.find(id).orElseThrow();
  }

  private static double igd(List<DoubleSolution> solutions) {
    return new Igd(TrueFronts.of("ZDT1", 2).orElseThrow())
        .compute(solutions.stream().map(Solution::objectives).toArray(double[][]::new));
  }
}

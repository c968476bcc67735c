package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.indicator.Pareto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT4;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

class MoeadAutoTest {
  @Test
  void localSearchPacksAKnapsackBetter() {
    int items = 300;
    int[][] numbers = new int[3][];
    Arrays.setAll(numbers, k -> new Random(k).ints(items, 10, 100).toArray());
    Made<BinarySolution> knapsack =
        new Made<>(
            () -> new DefaultBinarySolution(List.of(items), 2),
            solution -> {
              double[] sums = new double[3];
              Arrays.setAll(
                  sums, k -> solution.variables().get(0).stream().map(i -> numbers[k][i]).sum());
              ConstraintHandling.overallConstraintViolationDegree(
                  solution, Math.min(0, 15 * items - sums[2]));
              return new double[] {-sums[0], -sums[1]};
            });
    var builder = MoeadAuto.builder(knapsack).setMaxEvaluations(6_000).setSeed(1);
    Hypervolume volume = new Hypervolume(new double[] {-15 * items, -15 * items});
    double climbed = volume.compute(Contenders.front(Contenders.run(builder).result()));

    assertThat(climbed)
        .isGreaterThan(
            1.08
                * volume.compute(
                    Contenders.front(Contenders.run(builder.setLocalSearch(false)).result())));
  }

  /** Short runs vary by a tenth from seed to seed, so the means are compared. */
  @ParameterizedTest
  @CsvSource({"3000,15", "11000,2", "40000,1"})
  void withoutABudgetItComesNearARunPlannedForTheCountThatItReached(int count, int seeds) {
    double lead = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      var builder = MoeadAuto.builder(new ZDT1()).setModel(false).setSeed(seed);
      var open = Contenders.run(builder.setStopCondition(run -> run.evaluations() >= count));
      var planned = Contenders.run(builder.setMaxEvaluations(open.evaluations()));

      assertThat(open.evaluations()).isBetween(count, count + 100);
      lead += volume(open.result(), 1.1, 1.1) - 0.95 * volume(planned.result(), 1.1, 1.1);
    }
    assertThat(lead).isPositive();
  }

  /** Its front is the line from (0, 1) to (1, 0), where the distance is 0. */
  private static Made<DoubleSolution> behind(ToDoubleFunction<double[]> distance) {
    return new Made<>(
        new ZDT1(9)::createSolution,
        solution -> {
          List<Double> x = solution.variables();
          double[] fromOptimum = new double[x.size() - 1];
          Arrays.setAll(fromOptimum, i -> x.get(i + 1) - 0.23 - 0.07 * i);
          double g = distance.applyAsDouble(fromOptimum);
          return new double[] {g + x.get(0), g + 1 - x.get(0)};
        });
  }

  private static double waves(double z) {
    return 30 * (z * z + 1 - Math.cos(50 * z));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theAxisScanCrossesLocalFrontsWithinASmallBudget(int workers) {
    var builder =
        MoeadAuto.builder(behind(z -> Arrays.stream(z).map(MoeadAutoTest::waves).sum()))
            .setMaxEvaluations(2000)
            .setSeed(1);
    double without = volume(Contenders.run(builder.setAxisScan(false)).result(), 2, 2);
    builder.setAxisScan(true).setWorkers(workers);

    assertThat(without).isLessThan(1);
    // Other workers breed while a round is under way, and so leave less for the rest.
    assertThat(Contenders.run(builder.setMaxEvaluations(2000 * workers)).result())
        .allMatch(solution -> solution.objectives()[0] + solution.objectives()[1] < 1.05)
        .hasSizeGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAxisScanGivesUpOnSmoothLinesAndOnValleysThatMove(boolean coupled) {
    ToDoubleFunction<double[]> distance =
        z ->
            coupled
                ? waves(Arrays.stream(z).sum() / 2) + Arrays.stream(z).map(v -> 99 * v * v).sum()
                : Arrays.stream(z).map(v -> v * v).sum();
    List<List<Double>> evaluated = new ArrayList<>();
    Contenders.run(
        MoeadAuto.builder(behind(distance))
            .setMaxEvaluations(2000)
            .setSeed(1)
            .setEvaluationListener(solution -> evaluated.add(solution.variables())));

    assertThat(longestSeriesAlongAxes(evaluated)).isBetween(20, coupled ? 250 : 40);
  }

  /** Of solutions that each differ from the one before in at most two variables. */
  private static int longestSeriesAlongAxes(List<List<Double>> solutions) {
    int longest = 0;
    int length = 0;
    for (int i = 1; i < solutions.size(); i++) {
      List<Double> changed = new ArrayList<>(solutions.get(i));
      changed.removeAll(solutions.get(i - 1));
      length = changed.size() <= 2 ? length + 1 : 0;
      longest = Math.max(longest, length);
    }
    return longest;
  }

  @Test
  void itsDefaultsSolveAProblemWithManyLocalFronts() {
    // ZDT4 has 21^9 local fronts. The best 100 points have a hypervolume of 0.872.
    List<DoubleSolution> front = Contenders.run(MoeadAuto.builder(new ZDT4()).setSeed(1)).result();

    assertThat(front).hasSize(100);
    assertThat(volume(front, 1.1, 1.1)).isGreaterThan(0.87);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 15})
  void theResultIsAtMostNDistinctFeasibleAndNonDominatedSolutionsOfTheRun(int objectives) {
    @SuppressWarnings("serial")
    DTLZ2 problem =
        new DTLZ2(objectives + 4, objectives) {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            super.evaluate(solution);
            ConstraintHandling.overallConstraintViolationDegree(
                solution, Math.min(0, solution.variables().get(0) - 0.3));
            return solution;
          }
        };
    List<DoubleSolution> evaluated = new ArrayList<>();
    Optimizer<DoubleSolution> algorithm =
        Contenders.run(
            MoeadAuto.builder(problem)
                .setSeed(1)
                .setMaxEvaluations(2003)
                .setEvaluationListener(evaluated::add));

    assertThat(evaluated).hasSize(2003);
    assertThat(algorithm.result())
        .hasSizeBetween(algorithm.populationSize() / 2, algorithm.populationSize())
        .doesNotHaveDuplicates()
        .isSubsetOf(evaluated)
        .allMatch(solution -> Pareto.violation(solution) == 0);
    assertThat(Pareto.nonDominated(Contenders.front(algorithm.result())))
        .hasSameSizeAs(algorithm.result());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"AUTO", "STM", "AOOSTM", "AMOSTM", "IR", "IRA", "AD", "NSGA_II", "TWO_ARCH2"})
  void pushAndPullCrossesABandThatStopsFeasibilityFirst(Contenders contender) {
    // Thirty variables make the band far too wide to jump. Behind it, g is below 2.
    Made<DoubleSolution> banded =
        new Made<>(
            new ZDT1()::createSolution,
            solution -> {
              double g =
                  1
                      + 9
                          * solution.variables().stream()
                              .skip(1)
                              .mapToDouble(x -> x)
                              .average()
                              .orElseThrow();
              ConstraintHandling.overallConstraintViolationDegree(
                  solution, Math.min(0, (g - 2) * (g - 4.5)));
              return new double[] {
                g + solution.variables().get(0), g + 1 - solution.variables().get(0)
              };
            });
    var builder = contender.builder(banded, 15_000).setResult(ResultKind.POPULATION);

    assertThat(Contenders.run(builder.setConstraintRule(ConstraintRule.FEASIBILITY_FIRST)).result())
        .noneMatch(MoeadAutoTest::behindTheBand);
    assertThat(Contenders.run(builder.setConstraintRule(ConstraintRule.PUSH_AND_PULL)).result())
        .isNotEmpty()
        .allMatch(MoeadAutoTest::behindTheBand);
  }

  @Test
  void pushAndPullSpreadsAlongANarrowFeasibleRegion() {
    ToDoubleFunction<ConstraintRule> meanVolume =
        rule ->
            IntStream.rangeClosed(1, 3)
                .mapToDouble(
                    seed ->
                        volume(
                            Contenders.run(
                                    MoeadAuto.builder(new LIRCMOP2())
                                        .setSeed(seed)
                                        .setConstraintRule(rule))
                                .result(),
                            1.6,
                            1.6))
                .average()
                .orElseThrow();

    assertThat(meanVolume.applyAsDouble(ConstraintRule.PUSH_AND_PULL))
        .isGreaterThan(1.1 * meanVolume.applyAsDouble(ConstraintRule.FEASIBILITY_FIRST));
  }

  @ParameterizedTest
  @EnumSource(names = {"STM", "AOOSTM", "AMOSTM", "IR", "IRA"})
  void theOperatorMixHelpsThePapersAlgorithmsOnZdt4(Contenders contender) {
    var builder = (MoeadBuilder<DoubleSolution, ?, ?>) contender.builder(new ZDT4(), 8000);
    double published = volume(Contenders.run(builder).result(), 1.1, 1.1);

    assertThat(volume(Contenders.run(builder.setAdaptiveOperators(true)).result(), 1.1, 1.1))
        .isGreaterThan(published + 0.3);
  }

  @Test
  void moeaAdTakesTheOperatorMixToo() {
    var builder =
        MoeaAd.builder(new ZDT1()).setPopulationSize(36).setMaxEvaluations(2000).setSeed(1);
    double published = volume(Contenders.run(builder).result(), 2, 2);

    assertThat(volume(Contenders.run(builder.setAdaptiveOperators(true)).result(), 2, 2))
        .isGreaterThan(published);
  }

  @Test
  void anOperatorThatIsSetReplacesTheMixAndCannotStandBesideIt() {
    var builder = MoeadAuto.builder(new ZDT1(5)).setSeed(1).setMaxEvaluations(500);
    List<DoubleSolution> bySbx = Contenders.run(builder.setAdaptiveOperators(false)).result();

    assertThat(
            Contenders.run(
                    MoeadAuto.builder(new ZDT1(5))
                        .setSeed(1)
                        .setMaxEvaluations(500)
                        .setCrossover(Operators.sbx(1, 30)))
                .result())
        .isEqualTo(bySbx);
    assertThatIllegalArgumentException()
        .isThrownBy(builder.setAdaptiveOperators(true).setCrossover(Operators.sbx(1, 30))::build)
        .withMessageContaining("leave one out");
  }

  /** The smaller budget has the model. */
  @ParameterizedTest
  @ValueSource(ints = {150, 2000})
  void readingTheResultOnTheWayChangesNothing(int budget) {
    var builder =
        MoeadAuto.builder(new DTLZ2(6, 3))
            .setPopulationSize(20)
            .setSeed(1)
            .setMaxEvaluations(budget);
    List<DoubleSolution> unwatched = Contenders.run(builder).result();

    assertThat(
            Contenders.run(
                    builder.setStopCondition(
                        run -> run.evaluations() % 7 == 0 && run.result().isEmpty()))
                .result())
        .isEqualTo(unwatched);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7})
  void aTinyPopulationWorks(int size) {
    assertThat(
            Contenders.run(
                    MoeadAuto.builder(new DTLZ2(6, 3))
                        .setPopulationSize(size)
                        .setSeed(1)
                        .setMaxEvaluations(150))
                .result())
        .hasSize(size);
  }

  private static boolean behindTheBand(DoubleSolution solution) {
    return solution.objectives()[0] + solution.objectives()[1] <= 2 * 2 + 1 + 1e-9;
  }

  private static double volume(List<DoubleSolution> front, double... reference) {
    return new Hypervolume(reference).compute(Contenders.front(front));
  }
}

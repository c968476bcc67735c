package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Individual;
import org.jmetalstm.decomposition.MoeadState;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.WeightRule.Subproblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class OwnRulesTest {
  @SuppressWarnings("unchecked")
  private static MoeadBuilder<DoubleSolution, ?, ?> builder(Contenders contender, int budget) {
    return (MoeadBuilder<DoubleSolution, ?, ?>) contender.builder(Altered.plain(), budget);
  }

  private static List<Subproblem> withWeights(MoeadState state, double from, double to) {
    return IntStream.range(0, state.size())
        .mapToObj(
            i -> {
              double first = from + (to - from) * i / (state.size() - 1);
              return new Subproblem(new double[] {2 * first, 2 - 2 * first}, state.member(i));
            })
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"DE", "IRA", "STM", "AMOSTM"})
  void childrenComeFromTheChosenParentsAndMates(Contenders contender) {
    List<Double> expected = new ArrayList<>();
    List<Double> bred = new ArrayList<>();
    var builder = builder(contender, 100);
    builder.setCrossover(Operators.differentialEvolution(1, 0.5)).setMutation(new NullMutation<>());
    builder.setEvaluationListener(child -> bred.add(child.variables().get(0)));
    builder.setAllocationRule(() -> (state, random) -> new int[] {7, 3});
    builder.setMatingRule(
        () ->
            (state, parent, pool, count, random) -> {
              assertThat(parent).isEqualTo(expected.size() % 2 == 0 ? 7 : 3);
              double[] x =
                  IntStream.of(parent, 1, 20)
                      .mapToDouble(i -> (Double) state.member(i).variables().get(0))
                      .toArray();
              expected.add(Math.max(0, Math.min(1, x[0] + 0.5 * (x[1] - x[2]))));
              return new int[] {1, 20};
            });
    Contenders.run(builder);

    assertThat(bred.subList(36, 100)).isEqualTo(expected);
  }

  @Test
  void thePoolIsTheNeighborhoodWithTheUsualProbability() {
    AtomicInteger local = new AtomicInteger();
    var builder = builder(Contenders.DE, 1_036);
    builder.setNeighborhoodSelectionProbability(0.3);
    builder.setMatingRule(
        () ->
            (state, parent, pool, count, random) -> {
              if (pool.length < state.size()) {
                assertThat(pool).isEqualTo(state.neighbors(parent));
                local.incrementAndGet();
              }
              return Arrays.copyOf(pool, count);
            });
    Contenders.run(builder);

    assertThat(local).hasValueBetween(250, 350);
  }

  @ParameterizedTest
  @EnumSource(names = {"DE", "DRA", "IRA", "STM", "AOOSTM", "IR"})
  void thePopulationFollowsChangedWeights(Contenders contender) {
    List<Individual> seen = new ArrayList<>();
    AtomicInteger made = new AtomicInteger();
    var builder = builder(contender, 6_000);
    builder.setNormalization(Normalization.NONE);
    builder.setWeightRule(
        () -> {
          made.incrementAndGet();
          return (state, children, random) -> {
            seen.addAll(children);
            boolean due = state.progress() > 0.2 && state.weight(0)[0] != 0.1;
            return due ? withWeights(state, 0.1, 0.3) : List.of();
          };
        });
    double[] first =
        Contenders.run(builder).result().stream()
            .mapToDouble(s -> s.objectives()[0])
            .sorted()
            .toArray();

    // On ZDT1 those weights aim at f1 from 0.08 to 0.23; the usual ones cover 0 to 1.
    assertThat(first[3]).isGreaterThan(0.05);
    assertThat(first[32]).isLessThan(0.3);
    assertThat(seen).hasSize(6_000 - 36);
    assertThat(made).hasValue(1);
  }

  @Test
  void aKeptChildCanReturnToThePopulation() {
    List<Individual> seen = new ArrayList<>();
    var builder = builder(Contenders.DE, 1_000);
    builder.setWeightRule(
        () ->
            (state, children, random) -> {
              seen.addAll(children);
              return IntStream.range(0, state.size())
                  .mapToObj(i -> new Subproblem(state.weight(i), seen.get(i)))
                  .toList();
            });

    assertThat(Contenders.run(builder).result())
        .map(solution -> (Object) solution.variables())
        .isEqualTo(seen.stream().limit(36).map(Individual::variables).toList());
  }

  @Test
  void aSelectionSeesNeighborhoodsAndVariables() {
    var builder = builder(Contenders.STM, 100);
    builder.setNeighborhoodSize(3);
    AtomicInteger calls = new AtomicInteger();
    builder.setSurvivalRule(
        (candidates, random) -> {
          assertThat(candidates.neighbors(5)).containsExactlyInAnyOrder(4, 5, 6);
          assertThat(candidates.variables(36).get(0)).isEqualTo(candidates.objectives(36)[0]);
          calls.incrementAndGet();
          return IntStream.range(0, 36).toArray();
        });
    Contenders.run(builder);

    assertThat(calls).hasPositiveValue();
  }

  @Test
  void aWrongAnswerOrQuestionIsNamed() {
    assertFails(
        builder -> builder.setAllocationRule(() -> (state, random) -> new int[0]),
        "The allocation rule must return 1 to 36 indices from 0 to 35, but returned []");
    assertFails(
        builder ->
            builder.setMatingRule(() -> (state, parent, pool, count, random) -> new int[] {1, 36}),
        "The mating rule must return 2 indices from 0 to 35");
    assertFails(
        builder ->
            builder.setWeightRule(
                () -> (state, children, random) -> withWeights(state, 0, 1).subList(0, 5)),
        "The weight rule must return 36 subproblems or none, but returned 5");
    assertFails(
        builder ->
            builder.setWeightRule(() -> (state, children, random) -> withWeights(state, -1, 1)),
        "weight vector 1 is [-2.0, 4.0]");
    assertFails(
        builder -> builder.setSurvivalRule((pool, random) -> new int[] {(int) pool.cost(40, 2)}),
        "The order is cost(subproblem, solution)");
    assertFails(
        builder ->
            builder.setSurvivalRule((pool, random) -> new int[] {(int) pool.distance(2, 40)}),
        "The order is distance(solution, subproblem)");
  }

  @Test
  void aWeightRuleIsRefusedUnderPushAndPull() {
    var builder = builder(Contenders.DE, 100);
    builder.setWeightRule(() -> (state, children, random) -> List.of());
    builder.setConstraintRule(ConstraintRule.PUSH_AND_PULL);

    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("weight rule");
  }

  private static void assertFails(
      Consumer<MoeadBuilder<DoubleSolution, ?, ?>> change, String message) {
    var builder = builder(Contenders.DE, 100);
    change.accept(builder);
    assertThatThrownBy(builder.build()::run).hasMessageStartingWith(message);
  }
}

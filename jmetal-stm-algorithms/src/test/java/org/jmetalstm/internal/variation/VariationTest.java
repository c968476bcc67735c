package org.jmetalstm.internal.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.problem.multiobjective.uf.UF1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class VariationTest {
  private static final UF1 PROBLEM = new UF1();

  @Property(seed = "1", tries = 400)
  void theQuickOperatorsGiveJmetalsChildrenToTheLastBit(
      @ForAll long seed, @ForAll boolean differential) {
    RunRandom random = new RunRandom(seed);
    double rate = random.nextInt(2) == 0 ? 1 : random.nextDouble();
    CrossoverOperator<DoubleSolution> crossover =
        differential
            ? (random.nextBoolean()
                ? Operators.differentialEvolution(rate, 2 * random.nextDouble())
                : Operators.redrawingDifferentialEvolution(rate, 2 * random.nextDouble()))
            : Operators.sbx(rate, random.nextInt(40));
    List<DoubleSolution> parents =
        RandomScope.call(random, () -> Stream.generate(PROBLEM::createSolution).limit(3).toList());
    for (int i = 1; i < 30; i += 2) {
      double closer = parents.get(0).variables().get(i) * (1 - Math.pow(10, -i));
      parents.get(1).variables().set(i, i == 3 ? 1 : closer);
    }

    assertThat(breed(crossover, true, parents, seed))
        .isEqualTo(breed(crossover, false, parents, seed));
  }

  @Test
  void theParentIsTheBaseVectorOfDifferentialEvolution() {
    Variation<DoubleSolution> variation =
        new Variation<>(Operators.differentialEvolution(1, 0.5), new NullMutation<>(), false);

    assertThat(
            variation
                .child(solution(0.3), List.of(solution(0.6), solution(0.2)), new RunRandom(1))
                .variables())
        .allSatisfy(value -> assertThat(value).isCloseTo(0.5, within(1e-15)));
  }

  @ParameterizedTest
  @CsvSource({"0.8, 1, 0, 0.8, 1", "0.2, 0, 1, 0, 0.2"})
  void aRedrawnVariableLiesEvenlyBetweenTheParentAndTheBound(
      double parent, double plus, double minus, double low, double high) {
    Variation<DoubleSolution> variation =
        new Variation<>(
            Operators.redrawingDifferentialEvolution(1, 0.5), new NullMutation<>(), false);
    RunRandom random = new RunRandom(1);
    List<DoubleSolution> mates = List.of(solution(plus), solution(minus));

    var drawn =
        RandomScope.call(
            random,
            () ->
                Stream.generate(() -> variation.child(solution(parent), mates, random))
                    .limit(1000)
                    .mapToDouble(child -> child.variables().get(0))
                    .summaryStatistics());

    assertThat(drawn.getMin()).isStrictlyBetween(low, low + 0.01);
    assertThat(drawn.getMax()).isStrictlyBetween(high - 0.01, high);
    assertThat(drawn.getAverage()).isCloseTo((low + high) / 2, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0.05, 1", "0.55, 0.526", "0.7, 0.0952", "1, 0.0501"})
  void rankedMatingFollowsEquationNine(double share, double expected) {
    assertThat(Mating.RANKED.acceptance(share)).isCloseTo(expected, within(1e-3));
  }

  @Test
  void localMatesAreHeldByNeighborsUnlessThoseHoldTooFew() {
    List<Member<DoubleSolution>> members =
        IntStream.range(0, 10)
            .mapToObj(i -> new Member<>(solution(i / 10.0), new double[2], 0))
            .toList();
    Subproblems subproblems =
        new Subproblems(Weights.generate(2, 10), 3, ScalarizingFunction.tchebycheff());
    Decomposition<DoubleSolution> state =
        Decomposition.of(
            subproblems, members, Normalization.NONE, Normalization.NONE, new RunRandom(1));
    int[] holders = {0, 0, 1, 2, 5, 5, 5, 5, 5, 9};
    IntStream.range(0, 10).forEach(i -> state.population().set(i, members.get(i), holders[i]));
    Set<Double> mates = new HashSet<>();
    SBXCrossover watching =
        new SBXCrossover(1, 30) {
          @Override
          public List<DoubleSolution> execute(List<DoubleSolution> parents) {
            mates.add(parents.get(1).variables().get(0));
            return parents;
          }
        };
    Breeder<DoubleSolution> breeder =
        new Breeder<>(
            state,
            OperatorMix.of(List.of(new Variation<>(watching, new NullMutation<>(), false))),
            1,
            Mating.UNIFORM);
    breeder.prepare();

    assertThat(Stream.generate(() -> breeder.child(0).solution()).limit(100))
        .noneMatch(child -> child == members.get(0).solution());
    assertThat(mates).containsOnly(0.1, 0.2, 0.3);
    IntStream.range(0, 200).forEach(i -> breeder.child(9));
    assertThat(mates).hasSize(9).doesNotContain(0.9);
  }

  /** One child, then all children of another crossover, and the next random number. */
  private static List<Object> breed(
      CrossoverOperator<DoubleSolution> crossover,
      boolean fast,
      List<DoubleSolution> parents,
      long seed) {
    Variation<DoubleSolution> variation =
        new Variation<>(crossover, new Polynomial(Math.floorMod(seed, 11) / 10.0, 20), fast);
    RunRandom random = new RunRandom(seed);
    List<DoubleSolution> mates = parents.subList(1, 1 + variation.mateCount());
    return RandomScope.call(
        random,
        () ->
            List.of(
                variation.child(parents.get(0), mates, random),
                variation.children(parents.get(0), mates),
                random.nextLong()));
  }

  private static DoubleSolution solution(double value) {
    DoubleSolution solution = PROBLEM.createSolution();
    Collections.fill(solution.variables(), value);
    return solution;
  }
}

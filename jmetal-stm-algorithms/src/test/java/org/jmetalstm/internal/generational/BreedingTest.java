package org.jmetalstm.internal.generational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.baseline.selection.CrowdingSelection;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.selection.CurrentGeneration;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.variation.AnnealedOperator;
import org.jmetalstm.internal.variation.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

class BreedingTest {
  private final RunRandom random = new RunRandom(6);
  private final Normalizer normalizer = Cases.normalizer(2, Normalization.NONE);

  @Test
  void theLeastViolatingSurviveUntilEnoughAreFeasible() {
    SelectedPopulation<String> archive = new SelectedPopulation<>(2, new CrowdingSelection());

    archive.admit(
        List.of(member("far", 0, 2), member("near", 0, 1), member("poor", 9, 0)),
        this::present,
        random);
    assertThat(archive.members()).extracting(Member::solution).containsExactly("poor", "near");

    archive.admit(List.of(member("fair", 5, 0), member("good", 1, 0)), this::present, random);
    assertThat(archive.members()).extracting(Member::solution).containsExactly("good", "fair");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void theWorseOfTwoWinsOnlyAgainstItself(double violation) {
    SelectedPopulation<String> archive = new SelectedPopulation<>(2, new CrowdingSelection());
    archive.admit(
        List.of(member("worse", 2, violation), member("better", 1, 0)), this::present, random);

    assertThat(
            IntStream.range(0, 4000)
                .filter(i -> archive.solution(archive.tournament(random)).equals("worse"))
                .count())
        .isBetween(900L, 1100L);
  }

  @Test
  void theAnnealedOperatorStepsAlongTheLineAndThenMutates() {
    // At the start a step is (2u - 1)(1 - 1 / (1 - v)). The draws 0.25 and 0.5 make it 0.5, which
    // takes (4, 9) to (5, 11). The 11 comes back to 10 - 0.25 * 1. Then the first variable
    // mutates by 0.25 * -0.5 * 10.
    RandomGenerator draws = draws(0.25, 0.5, 0.5, 0.1, 0.75, 0.5, 0.9);

    assertThat(AnnealedOperator.child(solution(4, 9), solution(2, 5), 0, draws).variables())
        .containsExactly(3.75, 9.75);
  }

  @Test
  void theAnnealedOperatorComesToRestWithTheBudget() {
    assertThat(AnnealedOperator.child(solution(4, 9), solution(2, 5), 1, random).variables())
        .containsExactly(4.0, 9.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1})
  void theFastOperatorsGiveBothOfJmetalsChildren(double probability) {
    Function<Boolean, List<List<DoubleSolution>>> broods =
        fast -> {
          Variation<DoubleSolution> variation =
              new Variation<>(
                  Operators.sbx(probability, 30), new PolynomialMutation(0.5, 20), fast);
          return RandomScope.call(
              new RunRandom(7),
              () ->
                  Stream.generate(
                          () -> variation.children(solution(4, 9.9), List.of(solution(0.1, 5))))
                      .limit(200)
                      .toList());
        };

    assertThat(broods.apply(true)).isEqualTo(broods.apply(false));
  }

  private CurrentGeneration present(List<Member<String>> candidates, int count) {
    return new CurrentGeneration(new Pool(candidates, normalizer), count, 0, null);
  }

  private static Member<String> member(String name, double value, double violation) {
    return new Member<>(name, new double[] {value, value}, violation);
  }

  private static DoubleSolution solution(double first, double second) {
    DoubleSolution solution =
        new DefaultDoubleSolution(Collections.nCopies(2, Bounds.create(0.0, 10.0)), 2, 0);
    solution.variables().set(0, first);
    solution.variables().set(1, second);
    return solution;
  }

  private static RandomGenerator draws(double... values) {
    PrimitiveIterator.OfDouble next = DoubleStream.of(values).iterator();
    return () -> (long) (next.nextDouble() * 0x1p53) << 11;
  }
}

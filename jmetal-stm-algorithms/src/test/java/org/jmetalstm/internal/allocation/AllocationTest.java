package org.jmetalstm.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.jmetalstm.internal.selection.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
  @ParameterizedTest
  @CsvSource({"0.002, 1", "0.001, 0.4", "0.0005, 0.39", "0, 0.38", "-3, 0.38"})
  void utilityFollowsEquationSeven(double improvement, double expected) {
    assertThat(UtilityTournament.updatedUtility(0.4, improvement))
        .isCloseTo(expected, within(1e-15));
  }

  @Test
  void probabilitiesMixImprovementAndDensity() {
    double[] improvements = {0.2, 0.1, 0, -1};
    int[] densities = {4, 0, 1, 2};

    assertThat(ImprovementLottery.probabilities(improvements, densities, 0.98))
        .containsExactly(new double[] {0.98, 0.51, 0.015, 0.01}, within(1e-15));
    assertThat(ImprovementLottery.probabilities(improvements, densities, 1))
        .containsExactly(new double[] {1, 0.5, 0, 0}, within(1e-15));
    assertThat(ImprovementLottery.probabilities(new double[4], densities, 1)).containsOnly(1);
  }

  @Property(seed = "1", tries = 40)
  void densitiesCountTheMembersNearestToEachSubproblem(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    Decomposition<Object> state = state(scenario.subproblems, scenario.members(scenario.size));
    Normalizer normalizer = Normalizer.of(state.population().members(), Normalization.POPULATION);
    CandidatePreferences pool =
        new CandidatePreferences(
            scenario.subproblems, normalizer, normalizer, DistanceMeasure.DIRECTION);
    pool.load(state.population().members());
    int[] expected = new int[scenario.size];
    scenario.literal(pool, normalizer).solutionLists.forEach(list -> expected[list.get(0)]++);

    assertThat(new ImprovementLottery(state, 0.98).densities()).isEqualTo(expected);
  }

  @Test
  void improvementIsThatOfTheBestMemberHeldAndZeroWithoutOne() {
    Decomposition<Object> state =
        state(subproblems(2, 3), List.of(member(0, 8), member(4, 4), member(8, 0)));
    Improvements improvements = new Improvements(state);
    state.population().set(0, member(3, 3), 1);
    state.population().set(1, member(1, 1), 1);
    state.population().set(2, member(10, 0), 2);

    assertThat(improvements.sinceLastLook()).containsExactly(0, 0.75, -0.25);
    assertThat(improvements.sinceLastLook()).containsOnly(0);
  }

  @Test
  void aFifthBreedsAndTheAxesAreAlwaysAmongThem() {
    Subproblems subproblems = subproblems(3, 91);
    Decomposition<Object> state = state(subproblems, Collections.nCopies(91, member(1, 1, 1)));
    Allocation allocation = new UtilityTournament(state, subproblems.axes());

    assertThat(subproblems.axes()).containsExactly(90, 12, 0);
    for (int generation = 0; generation < 70; generation++) {
      assertThat(allocation.choose(generation))
          .hasSize(18)
          .doesNotHaveDuplicates()
          .contains(0, 12, 90);
    }
  }

  @Test
  void aSubproblemThatImprovesWinsItsTournaments() {
    Decomposition<Object> state =
        state(subproblems(2, 50), Stream.generate(() -> member(9, 9)).limit(50).toList());
    state.observe(member(0, 0));
    Allocation allocation = new UtilityTournament(state, new int[0]);
    state.population().set(7, member(1, 1));
    int[] turns = new int[50];
    IntStream.range(30, 60)
        .forEach(
            generation -> Arrays.stream(allocation.choose(generation)).forEach(i -> turns[i]++));

    // It takes part in one of ten tournaments with probability 0.89; another breeds with about
    // 0.19.
    assertThat(turns[7]).isGreaterThan(20);
    assertThat(turns[8]).isLessThan(15);
  }

  private static Subproblems subproblems(int objectives, int size) {
    return new Subproblems(
        Weights.generate(objectives, size), 2, ScalarizingFunction.tchebycheff());
  }

  private static Decomposition<Object> state(
      Subproblems subproblems, List<Member<Object>> members) {
    return Decomposition.of(
        subproblems, members, Normalization.NONE, Normalization.NONE, new RunRandom(1));
  }

  private static Member<Object> member(double... objectives) {
    return new Member<>(new Object(), objectives, 0);
  }
}

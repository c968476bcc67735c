package org.jmetalstm.internal.baseline.moead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Population;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.moead.Incumbents;
import org.jmetalstm.internal.moead.Replacement;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacementRulesTest {
  private static final double[][] WEIGHTS = Cases.pairs(1, 0, 0.5, 0.5, 0, 1);

  private final RunRandom random = new RunRandom(4);

  @Test
  void aChildTakesEveryImprovedNeighborAndNoOtherSubproblem() {
    // The child improves all three, but even a global mating reaches only the neighbourhood.
    Decomposition<Integer> state = state(Cases.pairs(5, 5, 5, 5, 5, 5), 2);

    assertThat(taken(state, new NeighborhoodReplacement(state), 0, 1, 1)).containsExactly(0, 1);
  }

  @Test
  void invertedPbiRewardsDistanceFromTheWorstValues() {
    // From the nadir (4, 4) the incumbents reach 4, 2.83 and 4 along their weights. The child
    // (0.5, 2) reaches 3.5, 3.89 and 2, and is 1.06 off the diagonal.
    Decomposition<Integer> state = state(Cases.pairs(0, 4, 2, 2, 4, 0), 3);

    assertThat(taken(state, new InvertedPbiReplacement(state, 0.1), 1, 0.5, 2)).containsExactly(1);
    assertThat(taken(state, new InvertedPbiReplacement(state, 2), 1, 0.5, 2)).isEmpty();
    assertThat(taken(state, new InvertedPbiReplacement(state, 0.1), 1, 50, 50)).isEmpty();
  }

  @Test
  void theReplacementRangeFollowsASigmoid() {
    assertThat(GlobalReplacement.range(40, 0)).isOne();
    assertThat(GlobalReplacement.range(40, 0.25)).isEqualTo(20);
    assertThat(GlobalReplacement.range(40, 1)).isEqualTo(40);
  }

  @Test
  void aWiderRangeLetsInBetterSolutionsFromFurtherAway() {
    // (1, 2) costs 4 on the diagonal and (3, 3) costs 6, but lies on it.
    CandidatePreferences pool = pool(WEIGHTS, Cases.pairs(5, 0, 3, 3, 0, 5, 1, 2));

    assertThat(new GlobalReplacement(0.6, () -> 0).select(pool, random).solutions())
        .containsExactly(0, 1, 2);
    assertThat(new GlobalReplacement(0.6, () -> 1).select(pool, random).solutions())
        .containsExactly(0, 3, 2);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 0.15", "3, 0.25", "3, 1", "6, 0.2"})
  void globalReplacementEqualsSortingByAngle(int objectives, double progress) {
    CandidatePreferences pool =
        pool(Weights.generate(objectives, 50), Cases.cloud(100, objectives, random));
    int[] expected = new int[50];
    Arrays.setAll(
        expected,
        subproblem ->
            Cases.indices(100).stream()
                .sorted(Comparator.comparingDouble(i -> pool.squaredDistance(i, subproblem)))
                .limit(GlobalReplacement.range(20, progress))
                .min(Comparator.comparingDouble(i -> pool.cost(subproblem, i)))
                .orElseThrow());

    assertThat(new GlobalReplacement(0.4, () -> progress).select(pool, random).solutions())
        .isEqualTo(expected);
  }

  @Test
  void moeaDdDropsTheLargerPbiOfACrowdedSubregion() {
    // On the diagonal (2, 2) costs 2.83, and the non-dominated (1.5, 2.5) costs 2.83 + 5 * 0.71.
    assertThat(afterAdmitting(Cases.pairs(4, 0, 1.5, 2.5, 0, 4), 2, 2, 0))
        .containsExactlyInAnyOrder(0, 2, 3);
  }

  @Test
  void moeaDdSparesADominatedMemberThatIsAlone() {
    // (9, 9) is the last level, but all that the diagonal has. The child crowds the first axis.
    assertThat(afterAdmitting(Cases.pairs(4, 0, 9, 9, 0, 4), 3.9, 0.5, 0))
        .containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void moeaDdDropsTheDominatedBeforeTheCostlier() {
    // (3, 3) costs 4.24 and the child 6.36, but the child dominates it.
    assertThat(afterAdmitting(Cases.pairs(4, 0, 3, 3, 0, 4), 1.5, 2.5, 0))
        .containsExactlyInAnyOrder(0, 2, 3);
  }

  @Test
  void moeaDdDropsTheInfeasibleFirst() {
    assertThat(afterAdmitting(Cases.pairs(4, 0, 3, 3, 0, 4), 1, 1, 0.1))
        .containsExactlyInAnyOrder(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void moeaDdEqualsSortingAfreshForEveryChild(int objectives) {
    int size = 21;
    Subproblems subproblems =
        new Subproblems(Weights.generate(objectives, size), 5, ScalarizingFunction.pbi(5));
    List<Member<Integer>> all = Cases.members(Cases.cloud(300, objectives, random));
    SubregionPopulation<Integer> population =
        new SubregionPopulation<>(
            subproblems, Cases.normalizer(objectives, Normalization.NONE), all.subList(0, size));
    int[] regions = Order.identity(all.size());
    List<Member<Integer>> plain = new ArrayList<>(all.subList(0, size));
    for (Member<Integer> child : all.subList(size, all.size())) {
      regions[child.solution()] =
          Collections.max(
              Cases.indices(size),
              Comparator.comparingDouble(
                  i -> Vectors.dot(child.objectives(), subproblems.directions().point(i))));
      plain.add(child);
      plain.remove(plainWorst(plain, regions, subproblems));
      population.admit(child);

      assertThat(population.members()).containsExactlyInAnyOrderElementsOf(plain);
    }
  }

  private static int plainWorst(
      List<Member<Integer>> members, int[] regions, Subproblems subproblems) {
    Fronts fronts = new Fronts(members.stream().map(Member::objectives).toArray(double[][]::new));
    Function<Integer, Integer> region = i -> regions[members.get(i).solution()];
    Function<Integer, Double> cost =
        i -> subproblems.cost(region.apply(i), members.get(i).objectives());
    int last = fronts.lastNeeded(members.size());
    Comparator<List<Integer>> crowding =
        Comparator.<List<Integer>>comparingInt(List::size)
            .thenComparingDouble(niche -> niche.stream().mapToDouble(cost::apply).sum());
    List<List<Integer>> niches =
        List.copyOf(
            Cases.indices(members.size()).stream().collect(Collectors.groupingBy(region)).values());
    List<Integer> niche =
        niches.stream()
            .filter(
                group -> group.size() > 1 && group.stream().anyMatch(i -> fronts.rank(i) == last))
            .max(crowding)
            .orElse(Collections.max(niches, crowding));
    return Collections.max(niche, Comparator.comparingInt(fronts::rank).thenComparing(cost));
  }

  private static List<Integer> afterAdmitting(
      double[][] points, double x, double y, double violation) {
    SubregionPopulation<Integer> population =
        new SubregionPopulation<>(
            new Subproblems(WEIGHTS, 2, ScalarizingFunction.pbi(5)),
            Cases.normalizer(2, Normalization.NONE),
            Cases.members(points));
    population.admit(new Member<>(points.length, new double[] {x, y}, violation));
    return population.members().stream().map(Member::solution).toList();
  }

  private Decomposition<Integer> state(double[][] points, int neighbors) {
    Normalizer normalizer = Cases.normalizer(2, Normalization.NONE);
    return new Decomposition<>(
        new Subproblems(WEIGHTS, neighbors, ScalarizingFunction.pbi(5)),
        new Population<>(Cases.members(points)),
        normalizer,
        normalizer,
        random);
  }

  private static int[] taken(
      Decomposition<Integer> state, Replacement rule, int parent, double... objectives) {
    Member<Integer> child = new Member<>(-1, objectives, 0);
    Incumbents<Integer> incumbents = new Incumbents<>(state);
    incumbents.challenge(child);
    int[] chosen = new int[WEIGHTS.length];
    return Arrays.copyOf(chosen, rule.choose(child, incumbents, parent, false, chosen));
  }

  private static CandidatePreferences pool(double[][] weights, double[][] points) {
    Normalizer normalizer = Cases.normalizer(points[0].length, Normalization.NONE);
    CandidatePreferences pool =
        new CandidatePreferences(
            new Subproblems(weights, 2, ScalarizingFunction.tchebycheff()),
            normalizer,
            normalizer,
            DistanceMeasure.DIRECTION);
    pool.load(Cases.members(points));
    return pool;
  }
}

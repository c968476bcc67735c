package org.jmetalstm.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.jmetalstm.internal.matching.ShortListMatching;
import org.jmetalstm.internal.matching.ShortLists;
import org.jmetalstm.internal.matching.StableMatching;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast matchings select what the paper's algorithms select, and are stable. */
class MatchingSelectionTest {
  @Property(seed = "1", tries = 80)
  void completeLists(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    scenario.generations(
        DistanceMeasure.DIRECTION,
        (pool, normalizer) -> {
          LiteralMatching literal = scenario.literal(pool, normalizer);
          int[] partners =
              AssignmentRule.stableMatching().select(pool, scenario.random).solutions();

          assertThat(partners).isEqualTo(literal.stm(scenario.random));
          assertThat(
                  literal.hasBlockingPair(
                      holders(partners, pool), constant(scenario.size, pool), false))
              .isFalse();
        });
  }

  @Property(seed = "2", tries = 80)
  void twoLevels(@ForAll long seed, @ForAll boolean adaptive) {
    Scenario scenario = new Scenario(seed);
    int fixed = 1 + scenario.random.nextInt(10);
    ListLengths lengths = lengths(scenario, adaptive, fixed);
    AssignmentRule survival = new TwoLevelSelection(lengths);
    scenario.generations(
        DistanceMeasure.DIRECTION,
        (pool, normalizer) -> {
          LiteralMatching literal = scenario.literal(pool, normalizer);
          int[] expected = literalLengths(scenario, pool, literal, adaptive, fixed);

          Assignment selection = survival.select(pool, scenario.random);
          assertThat(selection.solutions()).isEqualTo(literal.twoLevel(expected, scenario.random));
          assertThat(selection.listLengths()).isEqualTo(expected);
          ShortLists lists = lengths.lists(pool);
          int[] firstLevel =
              new ShortListMatching().match(scenario.size, lists, pool.listCosts(lists));
          assertThat(literal.hasBlockingPair(holders(firstLevel, pool), expected, false)).isFalse();
        });
  }

  @Property(seed = "3", tries = 80)
  void manyToOne(@ForAll long seed, @ForAll boolean adaptive) {
    Scenario scenario = new Scenario(seed);
    int fixed = 1 + scenario.random.nextInt(10);
    AssignmentRule survival = new ManyOneSelection(lengths(scenario, adaptive, fixed));
    scenario.generations(
        DistanceMeasure.DIRECTION,
        (pool, normalizer) -> {
          LiteralMatching literal = scenario.literal(pool, normalizer);
          int[] expected = literalLengths(scenario, pool, literal, adaptive, fixed);
          Assignment selection = survival.select(pool, new RunRandom(seed));
          int[] holders = constant(-1, pool);
          for (int i = 0; i < scenario.size; i++) {
            holders[selection.solutions()[i]] = selection.subproblems()[i];
          }

          assertThat(holders).isEqualTo(literal.manyOne(expected, new RunRandom(seed)));
          assertThat(selection.subproblems()).isSorted();
          assertThat(selection.solutions()).doesNotHaveDuplicates();
          assertThat(literal.hasBlockingPair(holders, expected, true)).isFalse();
        });
  }

  /** PBI's rows do not all fit in memory, and Tchebycheff's reserves overflow and run out. */
  @ParameterizedTest
  @CsvSource({"2,true", "2,false", "3,false", "4,false"})
  void aLargePopulationThatCoversFewDirections(int objectives, boolean pbi) {
    Scenario scenario = new Scenario(1);
    ScalarizingFunction function =
        pbi ? ScalarizingFunction.pbi(5) : ScalarizingFunction.tchebycheff();
    Subproblems subproblems = new Subproblems(Weights.generate(objectives, 1100), 2, function);
    List<Member<Object>> members =
        Stream.generate(() -> scenario.random.doubles(objectives, 1, 2).toArray())
            .limit(1200)
            .map(point -> new Member<>(new Object(), point, 0))
            .toList();
    Normalizer normalizer = new Normalizer(objectives, Normalization.NONE);
    CandidatePreferences pool =
        new CandidatePreferences(subproblems, normalizer, normalizer, DistanceMeasure.DIRECTION);
    pool.load(members);
    double[][] costs = new double[1100][1200];
    double[][] distances = new double[1200][1100];
    for (int p = 0; p < 1100; p++) {
      for (int x = 0; x < 1200; x++) {
        costs[p][x] = pool.cost(p, x);
        distances[x][p] = pool.squaredDistance(x, p);
      }
    }

    assertThat(StableMatching.match(pool))
        .isEqualTo(LiteralMatching.of(costs, distances).stm(scenario.random));
  }

  /** MOEA/AD's convergence population is like this. */
  @Property(seed = "4", tries = 80)
  void manyCopiesOfFewSolutions(@ForAll long seed) {
    Scenario scenario = new Scenario(seed, ScalarizingFunction.pbi(5));
    List<Member<Object>> distinct = scenario.members(1 + scenario.size / 4);
    Normalizer normalizer = Normalizer.of(distinct, scenario.normalization);
    CandidatePreferences pool =
        new CandidatePreferences(
            scenario.subproblems, normalizer, normalizer, DistanceMeasure.DIRECTION);
    pool.load(
        IntStream.range(0, scenario.size)
            .mapToObj(i -> distinct.get(scenario.random.nextInt(distinct.size())))
            .toList());

    assertThat(StableMatching.match(pool))
        .isEqualTo(scenario.literal(pool, normalizer).stm(scenario.random));
  }

  private static ListLengths lengths(Scenario scenario, boolean adaptive, int fixed) {
    return adaptive
        ? new AdaptiveLengths(scenario.subproblems)
        : ListLengths.fixed(scenario.subproblems, fixed);
  }

  private static int[] literalLengths(
      Scenario scenario,
      CandidatePreferences pool,
      LiteralMatching literal,
      boolean adaptive,
      int fixed) {
    double[][] objectives =
        IntStream.range(0, pool.solutionCount())
            .mapToObj(i -> pool.member(i).objectives())
            .toArray(double[][]::new);
    return adaptive
        ? literal.adaptiveLengths(objectives, scenario.subproblems.neighborhood(0).length)
        : constant(Math.min(fixed, scenario.size), pool);
  }

  private static int[] constant(int value, CandidatePreferences pool) {
    return IntStream.range(0, pool.solutionCount()).map(i -> value).toArray();
  }

  private static int[] holders(int[] partners, CandidatePreferences pool) {
    int[] holders = constant(-1, pool);
    IntStream.range(0, partners.length)
        .filter(p -> partners[p] >= 0)
        .forEach(p -> holders[partners[p]] = p);
    return holders;
  }
}

package org.jmetalstm.internal.survival;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Frame;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.jmetalstm.internal.matching.ShortListMatching;
import org.jmetalstm.internal.matching.StableMatching;
import org.junit.jupiter.api.Test;

/** The fast matchings select what the paper's algorithms select, and are stable. */
class MatchingSurvivalTest {
  @Property(seed = "1", tries = 80)
  void completeLists(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    scenario.generations(
        Placement.DIRECTION,
        (pool, frame) -> {
          LiteralMatching literal = scenario.literal(pool, frame);
          int[] partners = Survival.stableMatching().select(pool, scenario.random).solutions();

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
    Survival survival = new TwoLevelSurvival(lengths);
    scenario.generations(
        Placement.DIRECTION,
        (pool, frame) -> {
          LiteralMatching literal = scenario.literal(pool, frame);
          int[] expected = literalLengths(scenario, pool, literal, adaptive, fixed);

          Selection selection = survival.select(pool, scenario.random);
          assertThat(selection.solutions()).isEqualTo(literal.twoLevel(expected, scenario.random));
          assertThat(selection.listLengths()).isEqualTo(expected);
          int[] firstLevel = new ShortListMatching().match(pool, lengths.lists(pool));
          assertThat(literal.hasBlockingPair(holders(firstLevel, pool), expected, false)).isFalse();
        });
  }

  @Property(seed = "3", tries = 80)
  void manyToOne(@ForAll long seed, @ForAll boolean adaptive) {
    Scenario scenario = new Scenario(seed);
    int fixed = 1 + scenario.random.nextInt(10);
    Survival survival = new ManyOneSurvival(lengths(scenario, adaptive, fixed));
    scenario.generations(
        Placement.DIRECTION,
        (pool, frame) -> {
          LiteralMatching literal = scenario.literal(pool, frame);
          int[] expected = literalLengths(scenario, pool, literal, adaptive, fixed);
          Selection selection = survival.select(pool, new RunRandom(seed));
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

  @Test
  void rowsThatDoNotAllFitInMemoryAreComputedAgain() {
    Scenario scenario = new Scenario(1);
    Subproblems subproblems =
        new Subproblems(Weights.generate(scenario.objectives, 1100), 2, ScalarizingFunction.pbi(5));
    List<Member<Object>> members = scenario.members(1200);
    Frame frame = Frame.of(members, Normalization.POPULATION);
    CandidatePool pool = new CandidatePool(subproblems, frame, frame, Placement.DIRECTION);
    pool.load(members);
    double[][] costs = new double[1100][1200];
    double[][] remoteness = new double[1200][1100];
    for (int p = 0; p < 1100; p++) {
      for (int x = 0; x < 1200; x++) {
        costs[p][x] = pool.cost(p, x);
        remoteness[x][p] = pool.remoteness(x, p);
      }
    }

    assertThat(StableMatching.match(pool))
        .isEqualTo(LiteralMatching.of(costs, remoteness).stm(scenario.random));
  }

  /** MOEA/AD's convergence population is like this. */
  @Property(seed = "4", tries = 80)
  void manyCopiesOfFewSolutions(@ForAll long seed) {
    Scenario scenario = new Scenario(seed, ScalarizingFunction.pbi(5));
    List<Member<Object>> distinct = scenario.members(1 + scenario.size / 4);
    Frame frame = Frame.of(distinct, scenario.normalization);
    CandidatePool pool = new CandidatePool(scenario.subproblems, frame, frame, Placement.DIRECTION);
    pool.load(
        IntStream.range(0, scenario.size)
            .mapToObj(i -> distinct.get(scenario.random.nextInt(distinct.size())))
            .toList());

    assertThat(StableMatching.match(pool))
        .isEqualTo(scenario.literal(pool, frame).stm(scenario.random));
  }

  private static ListLengths lengths(Scenario scenario, boolean adaptive, int fixed) {
    return adaptive
        ? new AdaptiveLengths(scenario.subproblems)
        : ListLengths.fixed(scenario.subproblems, fixed);
  }

  private static int[] literalLengths(
      Scenario scenario, CandidatePool pool, LiteralMatching literal, boolean adaptive, int fixed) {
    double[][] objectives =
        IntStream.range(0, pool.solutionCount())
            .mapToObj(pool::objectives)
            .toArray(double[][]::new);
    return adaptive
        ? literal.adaptiveLengths(objectives, scenario.subproblems.neighborhood(0).length)
        : constant(Math.min(fixed, scenario.size), pool);
  }

  private static int[] constant(int value, CandidatePool pool) {
    return IntStream.range(0, pool.solutionCount()).map(i -> value).toArray();
  }

  private static int[] holders(int[] partners, CandidatePool pool) {
    int[] holders = constant(-1, pool);
    IntStream.range(0, partners.length)
        .filter(p -> partners[p] >= 0)
        .forEach(p -> holders[partners[p]] = p);
    return holders;
  }
}

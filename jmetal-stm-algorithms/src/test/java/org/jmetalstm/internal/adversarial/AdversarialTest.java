package org.jmetalstm.internal.adversarial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.jmetalstm.internal.selection.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdversarialTest {
  private static final Pairing.Pairs PAIRS =
      new Pairing.Pairs(new int[] {3, 2, 1, 0}, new boolean[] {true, false, true, true});

  @Property(seed = "1", tries = 60)
  void thePopulationsEvolveLikeTheLiteralOnes(@ForAll long seed, @ForAll boolean constrained) {
    Scenario scenario = new Scenario(seed);
    List<Member<Object>> members =
        Stream.generate(() -> scenario.member(constrained ? 0.95 : 0))
            .limit(scenario.size)
            .toList();
    AdversarialPopulations<Object> fast =
        new AdversarialPopulations<>(scenario.subproblems, members, null);
    LiteralPopulations literal = new LiteralPopulations(scenario, members);
    for (int i = 1; i <= 200; i++) {
      Member<Object> child = scenario.member(constrained ? 0.6 : 0);
      fast.offer(child);
      literal.offer(child);
      assertThat(fast.normalizer().scale(child, new double[scenario.objectives]))
          .isEqualTo(literal.scaled(child));
      if (i % 20 == 0) {
        fast.endGeneration();
        assertThat(fast.diversity()).isEqualTo(literal.diversity);
        assertThat(fast.convergence()).isEqualTo(literal.convergence);
        assertThat(fast.nearestSubproblems()).isEqualTo(literal.closest);
        assertThat(IntStream.range(0, scenario.size))
            .allMatch(
                p -> fast.holdsNearSubproblem(p) == (literal.closeness[p] <= scenario.objectives))
            .allMatch(
                p -> fast.undominated(p) != literal.dominated.contains(literal.diversity.get(p)));
      }
    }
  }

  @Property(seed = "2", tries = 30)
  void pairsAreATwoLevelMatchingOnListsOfLengthM(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    Pairing pairing = Pairing.stable(scenario.subproblems);
    Pairing.Pairs last = Pairing.Pairs.allClose(scenario.random.permutation(scenario.size));
    scenario.generations(
        DistanceMeasure.DIRECTION,
        (pool, normalizer) -> {
          LiteralMatching literal = scenario.literal(pool, normalizer);
          int[] lengths =
              IntStream.range(0, pool.solutionCount()).map(i -> scenario.objectives).toArray();
          int[] firstLevel = literal.stmic(lengths, scenario.random);
          Pairing.Pairs pairs = pairing.pair(pool, last, scenario.random);

          assertThat(pairs.partners()).isEqualTo(literal.twoLevel(lengths, scenario.random));
          assertThat(IntStream.range(0, scenario.size))
              .allMatch(p -> pairs.close()[p] == (firstLevel[p] >= 0));
        });
  }

  @Test
  void aDiversityParentMatesWithNeighborsAndTheirClosePartners() {
    assertThat(nearby(MatingPool.COLLABORATIVE, 1)).containsExactly(1, 0, 4 + 3, 2, 4 + 1);
  }

  @Test
  void aConvergenceParentMatesWithNeighborsFromOtherRegions() {
    assertThat(nearby(MatingPool.COLLABORATIVE, 4 + 1)).containsExactly(4 + 2);
  }

  @Test
  void separateMatingStaysInTheParentsPopulation() {
    assertThat(nearby(MatingPool.SEPARATE, 1)).containsExactly(1, 0, 2);
    assertThat(nearby(MatingPool.SEPARATE, 4 + 1)).containsExactly(5, 4, 6);
    RunRandom random = new RunRandom(1);
    assertThat(IntStream.range(0, 100).map(i -> MatingPool.SEPARATE.anywhere(5, 4, random)))
        .containsOnly(4, 5, 6, 7);
  }

  @ParameterizedTest
  @CsvSource({
    "true, false, 200, 200",
    "false, true, 0, 0",
    "true, true, 70, 130",
    "false, false, 70, 130"
  })
  void aTieGoesToTheOnlyMemberInGoodStanding(
      boolean undominated, boolean close, long least, long most) {
    RunRandom random = new RunRandom(1);
    assertThat(
            IntStream.range(0, 200)
                .filter(i -> TieBreak.BY_STANDING.fromDiversity(undominated, close, random))
                .count())
        .isBetween(least, most);
  }

  private static int[] nearby(MatingPool pool, int parent) {
    int[] places = new int[6];
    return Arrays.copyOf(
        places, pool.nearby(parent, new int[] {1, 0, 2}, PAIRS, new int[] {0, 0, 2, 3}, places));
  }
}

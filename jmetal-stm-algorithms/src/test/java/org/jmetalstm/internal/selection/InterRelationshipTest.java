package org.jmetalstm.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.LiteralMatching;

class InterRelationshipTest {
  @Property(seed = "1", tries = 80)
  void selectsWhatThePapersAlgorithmsSelect(
      @ForAll long seed, @ForAll DistanceMeasure measure, @ForAll boolean keepClosest) {
    Scenario scenario = new Scenario(seed);
    int perSolution = 1 + scenario.random.nextInt(Math.min(scenario.size, 5));
    int perSubproblem = 1 + scenario.random.nextInt(10);
    AssignmentRule survival =
        new InterRelationship(
            scenario.subproblems, measure, perSolution, perSubproblem, keepClosest);
    scenario.generations(
        measure,
        (pool, normalizer) -> {
          LiteralMatching lists = scenario.literal(pool, normalizer);
          List<List<Integer>> related =
              relate(pool, lists, perSolution, perSubproblem, keepClosest);

          assertThat(survival.select(pool, new RunRandom(seed)).solutions())
              .isEqualTo(select(related, lists, new RunRandom(seed)));
        });
  }

  @Property(seed = "2", tries = 25)
  void theGreedyVariantGivesEverySubproblemItsBest(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    scenario.generations(
        DistanceMeasure.SIMPLEX,
        (pool, normalizer) ->
            assertThat(AssignmentRule.greedy().select(pool, scenario.random).solutions())
                .isEqualTo(
                    scenario.literal(pool, normalizer).subproblemLists.stream()
                        .mapToInt(list -> list.get(0))
                        .toArray()));
  }

  @Property(seed = "3", tries = 10)
  void theRandomVariantTakesNoSolutionTwice(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    scenario.generations(
        DistanceMeasure.SIMPLEX,
        (pool, normalizer) ->
            assertThat(AssignmentRule.random().select(pool, scenario.random).solutions())
                .hasSize(scenario.size)
                .doesNotHaveDuplicates());
  }

  /** Algorithms 1 and 2. Equal sums go to the emptier subproblem, and then to the nearer. */
  private static List<List<Integer>> relate(
      CandidatePreferences pool,
      LiteralMatching lists,
      int perSolution,
      int perSubproblem,
      boolean keepClosest) {
    int[] nicheCounts = new int[pool.subproblemCount()];
    lists.solutionLists.forEach(list -> nicheCounts[list.get(0)]++);
    List<List<Integer>> related =
        Stream.<List<Integer>>generate(ArrayList::new).limit(nicheCounts.length).toList();
    for (int x = 0; x < pool.solutionCount(); x++) {
      int solution = x;
      lists.solutionLists.get(x).stream()
          .sorted(
              Comparator.<Integer>comparingDouble(p -> pool.distance(solution, p) + nicheCounts[p])
                  .thenComparing(p -> nicheCounts[p]))
          .limit(perSolution)
          .forEach(p -> related.get(p).add(solution));
    }
    return IntStream.range(0, nicheCounts.length)
        .mapToObj(
            p ->
                related.get(p).stream()
                    .sorted(Comparator.comparingDouble(x -> keepClosest ? pool.distance(x, p) : 0))
                    .limit(perSubproblem)
                    .toList())
        .toList();
  }

  /** Algorithm 3. */
  private static int[] select(
      List<List<Integer>> related, LiteralMatching lists, RunRandom random) {
    int[] partners = new int[related.size()];
    Arrays.setAll(
        partners,
        p ->
            lists.subproblemLists.get(p).stream()
                .filter(related.get(p)::contains)
                .findFirst()
                .orElse(-1));
    int[] unrelated = IntStream.range(0, partners.length).filter(p -> partners[p] < 0).toArray();
    random.sample(unrelated, unrelated.length, unrelated.length);
    for (int p : unrelated) {
      Set<Integer> selected = Arrays.stream(partners).boxed().collect(Collectors.toSet());
      partners[p] =
          lists.subproblemLists.get(p).stream()
              .filter(x -> !selected.contains(x))
              .findFirst()
              .orElseThrow();
    }
    return partners;
  }
}

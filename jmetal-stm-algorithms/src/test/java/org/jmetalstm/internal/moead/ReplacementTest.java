package org.jmetalstm.internal.moead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.jmetalstm.internal.selection.Scenario;

/** The cached, pruned replacements choose what a fresh look at every subproblem chooses. */
class ReplacementTest {
  private Scenario scenario;
  private Decomposition<Object> state;

  @Property(seed = "1", tries = 60)
  void theChildTakesTheSubproblemThatItImprovesMost(
      @ForAll long seed, @ForAll boolean constrained) {
    follow(
        seed,
        constrained,
        Replacement::mostImproved,
        (child, chosen) -> assertThat(chosen).isEqualTo(mostImproved(child, everyone())));
  }

  @Property(seed = "2", tries = 30)
  void withARangeItCompetesForItsNearestOnly(@ForAll long seed, @ForAll boolean constrained) {
    follow(
        seed,
        constrained,
        () -> Replacement.mostImprovedNearby(state, 2),
        (child, chosen) -> {
          double[] direction = scaled(child);
          Vectors.toUnitLength(direction);
          double[] distances =
              everyone().stream()
                  .mapToDouble(p -> scenario.subproblems.directions().squaredDistance(direction, p))
                  .toArray();
          assertThat(chosen)
              .isEqualTo(mostImproved(child, LiteralMatching.order(distances).subList(0, 2)));
        });
  }

  @Property(seed = "3", tries = 30)
  void inTheMatingPoolItTakesUpToTheLimitOfThoseItImproves(
      @ForAll long seed, @ForAll boolean constrained) {
    follow(
        seed,
        constrained,
        () -> Replacement.inMatingPool(state, 3),
        (child, chosen) -> {
          List<Integer> pool =
              local(child)
                  ? Arrays.stream(scenario.subproblems.neighborhood(0)).boxed().toList()
                  : everyone();
          List<Integer> improved = pool.stream().filter(p -> improves(child, p)).toList();
          assertThat(chosen)
              .doesNotHaveDuplicates()
              .isSubsetOf(improved)
              .hasSize(Math.min(3, improved.size()));
        });
  }

  private void follow(
      long seed,
      boolean constrained,
      Supplier<Replacement> rule,
      BiConsumer<Member<Object>, List<Integer>> check) {
    scenario = new Scenario(seed);
    List<Member<Object>> members =
        Stream.generate(() -> scenario.member(constrained ? 0.9 : 0)).limit(scenario.size).toList();
    state =
        Decomposition.of(
            scenario.subproblems,
            members,
            scenario.normalization,
            scenario.normalization,
            scenario.random);
    Replacement replacement = rule.get();
    Incumbents<Object> incumbents = new Incumbents<>(state);
    int[] chosen = new int[scenario.size];
    for (int i = 1; i <= 200; i++) {
      Member<Object> child = scenario.member(constrained ? 0.5 : 0);
      state.observe(child);
      incumbents.challenge(child);
      int count = replacement.choose(child, incumbents, 0, local(child), chosen);
      List<Integer> taken = Arrays.stream(chosen, 0, count).boxed().toList();
      check.accept(child, taken);
      taken.forEach(p -> incumbents.replace(p, child));
      if (i % 30 == 0) {
        state.rescale(state.population().members());
      }
    }
  }

  private static boolean local(Member<?> child) {
    return Arrays.hashCode(child.objectives()) % 3 == 0;
  }

  private List<Integer> mostImproved(Member<Object> child, List<Integer> candidates) {
    Comparator<Integer> byGain =
        Comparator.<Integer>comparingDouble(p -> state.population().member(p).violation())
            .thenComparingDouble(
                p ->
                    Improvements.relative(cost(state.population().member(p), p), cost(child, p))
                        + 0.0);
    return candidates.stream()
        .filter(p -> improves(child, p))
        .sorted(byGain.reversed())
        .limit(1)
        .toList();
  }

  private boolean improves(Member<Object> child, int subproblem) {
    Member<Object> incumbent = state.population().member(subproblem);
    return child.violation() < incumbent.violation()
        || (child.violation() == incumbent.violation()
            && cost(child, subproblem) < cost(incumbent, subproblem));
  }

  private double cost(Member<Object> member, int subproblem) {
    return scenario.function.value(
        scaled(member), scenario.subproblems.weights().point(subproblem));
  }

  private double[] scaled(Member<Object> member) {
    return state.costNormalizer().scale(member, new double[scenario.objectives]);
  }

  private List<Integer> everyone() {
    return IntStream.range(0, scenario.size).boxed().toList();
  }
}

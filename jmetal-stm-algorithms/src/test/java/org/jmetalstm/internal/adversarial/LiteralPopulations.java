package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.jmetalstm.internal.selection.Scenario;

/** MOEA/AD's scale and its Algorithm 2, with everything computed afresh for every child. */
final class LiteralPopulations {
  final List<Member<Object>> diversity;
  final List<Member<Object>> convergence;
  final Set<Member<Object>> dominated = new HashSet<>();
  final int[] closest;
  final int[] closeness;

  private final Scenario scenario;
  private final Normalizer normalizer;
  private final List<Member<Object>> byAge = new ArrayList<>();
  private final Map<Integer, Member<Object>> idealSetters = new HashMap<>();
  private List<Member<Object>> nadirSetters = List.of();

  LiteralPopulations(Scenario scenario, List<Member<Object>> members) {
    this.scenario = scenario;
    normalizer = Normalizer.of(members, Normalization.POPULATION);
    diversity = new ArrayList<>();
    convergence = new ArrayList<>();
    for (Member<Object> member : members) {
      meet(member);
      diversity.add(member);
      convergence.add(member);
    }
    closest = IntStream.range(0, members.size()).toArray();
    closeness = new int[members.size()];
  }

  void offer(Member<Object> child) {
    meet(child);
    normalizer.observe(child);
    updateNadir();
    int nearest = byDistance(scaled(child), false).get(0);
    if (noWorse(
        child,
        diversity.get(nearest),
        member -> scenario.function.value(scaled(member), weight(nearest)))) {
      diversity.set(nearest, child);
    }
    List<Integer> order = byDistance(Arrays.stream(scaled(child)).map(f -> 1 - f).toArray(), true);
    int taken = 0;
    for (int i = 0; i < order.size() && taken < scenario.subproblems.neighborhood(0).length; i++) {
      int subproblem = order.get(i);
      if (noWorse(
          child,
          convergence.get(subproblem),
          member -> achievement(scaled(member), weight(subproblem)))) {
        convergence.set(subproblem, child);
        closeness[subproblem] = i + 1;
        closest[subproblem] = order.get(0);
        taken++;
      }
    }
  }

  double[] scaled(Member<Object> member) {
    return normalizer.scale(member, new double[scenario.objectives]);
  }

  /** Equation 7. */
  private static double achievement(double[] point, double[] weight) {
    double[] terms =
        IntStream.range(0, point.length)
            .mapToDouble(k -> (point[k] - 1) * (1 / Math.max(weight[k], 1e-5)))
            .toArray();
    return Arrays.stream(terms).max().orElseThrow()
        + 1e-6 * Arrays.stream(terms).reduce(0, Double::sum);
  }

  private void meet(Member<Object> newcomer) {
    for (Member<Object> other : undominatedInPlay()) {
      if (dominates(other, newcomer)) {
        dominated.add(newcomer);
      } else if (dominates(newcomer, other)) {
        dominated.add(other);
      }
    }
    byAge.add(newcomer);
    for (int k = 0; k < scenario.objectives; k++) {
      Member<Object> setter = idealSetters.get(k);
      if (setter == null
          || dominates(newcomer, setter)
          || (newcomer.violation() == setter.violation()
              && newcomer.objectives()[k] < setter.objectives()[k])) {
        idealSetters.put(k, newcomer);
      }
    }
  }

  private void updateNadir() {
    List<Member<Object>> candidates = undominatedInPlay();
    nadirSetters =
        IntStream.range(0, scenario.objectives)
            .mapToObj(
                k ->
                    Collections.max(
                        candidates, Comparator.comparingDouble(member -> member.objectives()[k])))
            .toList();
    double[] nadir =
        IntStream.range(0, scenario.objectives)
            .mapToDouble(k -> nadirSetters.get(k).objectives()[k])
            .toArray();
    boolean collapsed =
        IntStream.range(0, nadir.length).anyMatch(k -> nadir[k] - normalizer.ideal(k) < 1e-3);
    normalizer.setNadir(collapsed ? normalizer.worst(diversity) : nadir);
  }

  private List<Member<Object>> undominatedInPlay() {
    Set<Member<Object>> inPlay = new HashSet<>(diversity);
    inPlay.addAll(convergence);
    inPlay.addAll(idealSetters.values());
    inPlay.addAll(nadirSetters);
    return byAge.stream()
        .filter(member -> inPlay.contains(member) && !dominated.contains(member))
        .toList();
  }

  private List<Integer> byDistance(double[] offset, boolean bothWays) {
    Vectors.toUnitLength(offset);
    return LiteralMatching.order(
        IntStream.range(0, scenario.size)
            .mapToDouble(p -> scenario.subproblems.directions().squaredDistance(offset, p))
            .map(chord -> bothWays ? Math.min(chord, 4 - chord) : chord)
            .toArray());
  }

  private double[] weight(int subproblem) {
    return scenario.subproblems.weights().point(subproblem);
  }

  private static boolean noWorse(
      Member<Object> child, Member<Object> incumbent, ToDoubleFunction<Member<Object>> cost) {
    return child.violation() < incumbent.violation()
        || (child.violation() == incumbent.violation()
            && cost.applyAsDouble(child) <= cost.applyAsDouble(incumbent));
  }

  private static boolean dominates(Member<Object> a, Member<Object> b) {
    return a.violation() < b.violation()
        || (a.violation() == b.violation()
            && LiteralMatching.dominates(a.objectives(), b.objectives()));
  }
}

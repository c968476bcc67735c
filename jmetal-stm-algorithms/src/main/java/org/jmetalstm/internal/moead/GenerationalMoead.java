package org.jmetalstm.internal.moead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Feasibility;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.selection.Assignment;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.variation.Breeder;
import org.uma.jmetal.solution.Solution;

/**
 * All children are bred and evaluated, and then the next population is selected.
 *
 * <p>Feasibility comes first. The rule sees only the candidates with the least violation. While
 * those are fewer than N, the N least violating all survive, placed by a stable matching.
 */
public final class GenerationalMoead<S extends Solution<?>> extends MoeadSearch<S> {
  private final AssignmentRule rule;
  private final CandidatePreferences preferences;
  private Assignment assignment = Assignment.oneEach(new int[0]);

  public GenerationalMoead(
      Run<S> run,
      Decomposition<S> state,
      Allocation allocation,
      Breeder<S> breeder,
      AssignmentRule rule) {
    super(run, state, allocation, breeder);
    this.rule = rule;
    preferences =
        new CandidatePreferences(
            state.subproblems(),
            state.costNormalizer(),
            state.distanceNormalizer(),
            rule.measure());
  }

  @Override
  public List<Child<S>> ask() {
    int[] parents = nextParents();
    return Arrays.stream(parents).limit(run.remaining()).mapToObj(breeder::child).toList();
  }

  @Override
  public boolean tell(List<Child<S>> bred) {
    if (bred.isEmpty()) {
      return true;
    }
    List<Member<S>> children = Child.results(bred);
    children.forEach(state::observe);
    List<Member<S>> candidates = new ArrayList<>(state.population().size() + bred.size());
    candidates.addAll(state.population().members());
    candidates.addAll(children);
    state.rescale(candidates);
    List<Member<S>> before = breeder.learns() ? heldBySubproblem() : List.of();
    select(candidates);
    if (breeder.learns()) {
      reward(bred, children, before);
    }
    return true;
  }

  /** Fills the population from at least N candidates, to which the scale has been set. */
  public void select(List<Member<S>> candidates) {
    int size = state.population().size();
    List<Member<S>> best = Feasibility.best(candidates);
    if (best.size() >= size) {
      select(rule, best);
    } else {
      select(AssignmentRule.stableMatching(), Feasibility.leastViolating(candidates, size));
    }
  }

  @Override
  public void describe(Map<String, Object> attributes) {
    int[] listLengths = assignment.listLengths();
    if (listLengths.length > 0) {
      attributes.put(
          "LIST_LENGTHS", Arrays.stream(assignment.solutions()).map(i -> listLengths[i]).toArray());
    }
  }

  /** A subproblem that holds nothing stands for the member in its place. */
  private List<Member<S>> heldBySubproblem() {
    List<Member<S>> held = new ArrayList<>(state.population().members());
    for (int i = 0; i < held.size(); i++) {
      held.set(state.population().holder(i), state.population().member(i));
    }
    return held;
  }

  private void reward(List<Child<S>> bred, List<Member<S>> children, List<Member<S>> before) {
    Map<Member<S>, Double> rewards = new HashMap<>();
    children.forEach(child -> rewards.put(child, 0.0));
    for (int i = 0; i < before.size(); i++) {
      int subproblem = state.population().holder(i);
      rewards.computeIfPresent(
          state.population().member(i),
          (child, sum) ->
              sum
                  + Math.max(
                      0,
                      Improvements.relative(
                          before.get(subproblem),
                          child,
                          member -> state.cost(subproblem, member))));
    }
    for (int i = 0; i < children.size(); i++) {
      breeder.reward(bred.get(i), rewards.getOrDefault(children.get(i), 0.0));
    }
  }

  private void select(AssignmentRule by, List<Member<S>> candidates) {
    preferences.load(candidates);
    assignment = by.select(preferences, state.random());
    for (int i = 0; i < state.population().size(); i++) {
      state
          .population()
          .set(i, candidates.get(assignment.solutions()[i]), assignment.subproblems()[i]);
    }
  }
}

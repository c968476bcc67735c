package org.jmetalstm.internal.moead;

import java.util.List;
import org.jmetalstm.decomposition.AllocationRule;
import org.jmetalstm.decomposition.Individual;
import org.jmetalstm.decomposition.MatingRule;
import org.jmetalstm.decomposition.MoeadState;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.variation.Breeder;
import org.uma.jmetal.solution.Solution;

/** Shows a MOEA/D to the rules of a user's, and makes the library's parts out of those. */
record OwnRules<S extends Solution<?>>(Run<S> run, Decomposition<S> state) implements MoeadState {
  private record Shown(Member<?> member) implements Individual {
    @Override
    public double[] objectives() {
      return member.objectives().clone();
    }

    @Override
    public double violation() {
      return member.violation();
    }

    @Override
    public List<?> variables() {
      return member.variables();
    }
  }

  static Individual show(Member<?> member) {
    return new Shown(member);
  }

  @SuppressWarnings("unchecked") // A rule serves one run, and so one type of solution.
  Member<S> memberBehind(Individual individual) {
    if (individual instanceof Shown shown) {
      return (Member<S>) shown.member();
    }
    throw new IllegalArgumentException("An individual must be one that the run has shown the rule");
  }

  Allocation allocation(AllocationRule rule) {
    return generation ->
        Require.indices("allocation rule", rule.parents(this, run.random()), 1, size(), size())
            .clone();
  }

  Breeder.MateChoice mating(MatingRule rule) {
    return (parent, pool, count) ->
        Require.indices(
            "mating rule",
            rule.mates(this, parent, pool, count, run.random()),
            count,
            count,
            size());
  }

  @Override
  public int size() {
    return state.population().size();
  }

  @Override
  public double[] weight(int subproblem) {
    return state.subproblems().weights().point(subproblem).clone();
  }

  @Override
  public int[] neighbors(int subproblem) {
    return state.subproblems().neighborhood(subproblem).clone();
  }

  @Override
  public Individual member(int index) {
    return show(state.population().member(index));
  }

  @Override
  public int holder(int index) {
    return state.population().holder(index);
  }

  @Override
  public double[] normalized(Individual individual) {
    return state.costNormalizer().scale(memberBehind(individual));
  }

  @Override
  public double cost(int subproblem, Individual individual) {
    return state.cost(subproblem, memberBehind(individual));
  }

  @Override
  public double progress() {
    return run.progress();
  }
}

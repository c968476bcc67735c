package org.jmetalstm.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jmetalstm.internal.journal.VariableValues;
import org.jspecify.annotations.Nullable;

/** A solution on its way from breeding, through its evaluation, back to the search. */
public final class Child<S> {
  /** Stands for the operator of a child that no choice of operators has to learn from. */
  public static final int NO_OPERATOR = -1;

  private int operator;
  private final boolean local;
  private S solution;
  private int number;
  private @Nullable Member<S> result;

  /** Whether its evaluation is over, though the run may still wait for earlier ones. */
  boolean arrived;

  /** The variables before the evaluation; only in a run with a journal or a cache. */
  @Nullable VariableValues input;

  /** Likewise its attributes, which it has from its parents and operators. */
  Map<Object, Object> inherited = Map.of();

  public Child(S solution, int operator, boolean local) {
    this.local = local;
    this.solution = solution;
    this.operator = operator;
  }

  public static <S> List<Child<S>> of(List<S> solutions) {
    return solutions.stream().map(solution -> new Child<>(solution, NO_OPERATOR, false)).toList();
  }

  public static <S> List<Member<S>> results(List<Child<S>> children) {
    return children.stream().map(Child::result).toList();
  }

  public S solution() {
    return solution;
  }

  /** An evaluator of the user's may answer with a copy. */
  void solution(S evaluated) {
    solution = evaluated;
  }

  /** The index of the operator that made it. */
  public int operator() {
    return operator;
  }

  /** For a child whose place another solution has taken. */
  void forgetOperator() {
    operator = NO_OPERATOR;
  }

  /** Whether its mates were to come from the parent's neighbourhood. */
  public boolean local() {
    return local;
  }

  /** That of its evaluation, from 1. */
  int number() {
    return number;
  }

  void number(int issued) {
    number = issued;
  }

  /** For the search that it is told to. */
  public Member<S> result() {
    return Objects.requireNonNull(result);
  }

  void result(Member<S> member) {
    result = member;
  }
}

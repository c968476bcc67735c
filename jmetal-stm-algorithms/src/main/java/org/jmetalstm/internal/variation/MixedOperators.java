package org.jmetalstm.internal.variation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.UniformCrossover;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;

/** The operators among which an adaptive run chooses, by encoding. Each suits other problems. */
public final class MixedOperators {
  private static final double SBX_INDEX = 20;

  /** A child that repeats its parent would waste an evaluation, and is mutated up to so often. */
  private static final int RETRIES = 5;

  private MixedOperators() {}

  /** The usual variation gives the encoding's crossover and mutation. */
  public static <S extends Solution<?>> List<Operator<S>> forEncoding(
      S sample, Variation<S> usual) {
    List<Operator<S>> operators = new ArrayList<>();
    if (sample instanceof DoubleSolution) {
      operators.add(crossing(new SimulatedBinary(1, SBX_INDEX), true, usual));
      // The papers' DE follows a curved Pareto set. Without mutation it also converges on it.
      operators.add(crossing(new DifferentialEvolution(), true, usual));
      operators.add(crossing(new DifferentialEvolution(), false, usual));
      // A whole difference in few variables jumps from one local optimum to another.
      operators.add(crossing(new DifferentialEvolution(0.2, 1), false, usual));
      return operators;
    }
    operators.add(crossing(usual.crossover(), true, usual));
    operators.add(
        crossing(
            sample instanceof BinarySolution ? new UniformCrossover<>(1) : usual.crossover(),
            false,
            usual));
    for (UnaryOperator<Solution<?>> step : steps(sample)) {
      operators.add(new Step<>(step));
    }
    return operators;
  }

  @SuppressWarnings("unchecked") // The caller has established what S is.
  private static <S extends Solution<?>> Operator<S> crossing(
      CrossoverOperator<?> crossover, boolean mutating, Variation<S> usual) {
    var variation =
        new Variation<>(
            (CrossoverOperator<S>) crossover,
            mutating ? usual.mutation() : new NullMutation<>(),
            true);
    return new Crossing<>(variation, usual);
  }

  /** Small changes of one solution, in place. A composite changes in one part. */
  private static List<UnaryOperator<Solution<?>>> steps(Solution<?> sample) {
    List<UnaryOperator<Solution<?>>> steps = new ArrayList<>();
    if (sample instanceof CompositeSolution composite) {
      for (int i = 0; i < composite.variables().size(); i++) {
        int part = i;
        for (UnaryOperator<Solution<?>> step : steps(composite.variables().get(i))) {
          steps.add(
              solution -> {
                List<Solution<?>> parts = ((CompositeSolution) solution).variables();
                parts.set(part, step.apply(parts.get(part)));
                return solution;
              });
        }
      }
      return steps;
    }
    steps.add(DefaultOperators.<Solution<?>>mutationFor(sample)::execute);
    if (sample instanceof PermutationSolution<?>) {
      // A reversal keeps a tour's edges, and a move keeps a schedule's order.
      steps.add(solution -> onStretch(solution, Collections::reverse));
      steps.add(
          solution ->
              onStretch(
                  solution,
                  stretch -> Collections.rotate(stretch, RandomScope.uniform() < 0.5 ? 1 : -1)));
    }
    return steps;
  }

  private static Solution<?> onStretch(Solution<?> solution, Consumer<List<?>> change) {
    int size = solution.variables().size();
    int first = (int) (RandomScope.uniform() * size);
    int second = (int) (RandomScope.uniform() * size);
    change.accept(
        solution.variables().subList(Math.min(first, second), Math.max(first, second) + 1));
    return solution;
  }

  private record Crossing<S extends Solution<?>>(Variation<S> variation, Variation<S> fallback)
      implements Operator<S> {
    @Override
    public int mateCount() {
      return variation.mateCount();
    }

    @Override
    public boolean differential() {
      return variation.differential();
    }

    @Override
    public S child(S parent, List<S> mates, RunRandom random) {
      S child = variation.child(parent, mates, random);
      for (int i = 0; i < RETRIES && (same(child, parent) || same(child, mates.get(0))); i++) {
        child = fallback.mutated(child);
      }
      return child;
    }
  }

  private record Step<S extends Solution<?>>(UnaryOperator<Solution<?>> step)
      implements Operator<S> {
    @Override
    public int mateCount() {
      return 0;
    }

    @Override
    public boolean differential() {
      return false;
    }

    @Override
    @SuppressWarnings("unchecked") // A step hands back the solution that it was given.
    public S child(S parent, List<S> mates, RunRandom random) {
      Solution<?> child = step.apply(parent.copy());
      for (int i = 0; i < RETRIES && same(child, parent); i++) {
        child = step.apply(child);
      }
      return (S) child;
    }
  }

  private static boolean same(Solution<?> first, Solution<?> second) {
    return first.variables().equals(second.variables());
  }
}

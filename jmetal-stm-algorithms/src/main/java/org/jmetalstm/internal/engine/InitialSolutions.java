package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;

/** Creates the solutions that a run starts from. */
public final class InitialSolutions {
  /** Two shuffles of two items agree this often by chance once in a billion times. */
  private static final int PROBES = 30;

  private InitialSolutions() {}

  /** Copies of the user's solutions, and then new ones up to the population size. */
  public static <S extends Solution<?>> List<S> create(
      RunConfiguration<S> settings, RunRandom random) {
    List<S> solutions = new ArrayList<>(settings.populationSize());
    settings.initialPopulation().forEach(solution -> solutions.add(copy(solution)));
    boolean reshuffle = shufflesWithoutSeed(settings.problem());
    while (solutions.size() < settings.populationSize()) {
      S solution = settings.problem().createSolution();
      if (reshuffle && solution instanceof IntegerPermutationSolution permutation) {
        List<Integer> sorted = permutation.variables().stream().sorted().toList();
        int[] order = random.permutation(sorted.size());
        for (int i = 0; i < order.length; i++) {
          permutation.variables().set(i, sorted.get(order[i]));
        }
      }
      solutions.add(solution);
    }
    return solutions;
  }

  /** A solution of the problem, made without disturbing anybody's random numbers. */
  public static <S> S sample(Problem<S> problem) {
    return RandomScope.call(new RunRandom(0), problem::createSolution);
  }

  @SuppressWarnings("unchecked") // jMetal's copy() returns the same class, but does not say so.
  public static <S extends Solution<?>> S copy(S solution) {
    return (S) solution.copy();
  }

  /** jMetal's permutations shuffle themselves with a generator that cannot be seeded. */
  private static <S extends Solution<?>> boolean shufflesWithoutSeed(Problem<S> problem) {
    S first = sample(problem);
    return first instanceof IntegerPermutationSolution
        && IntStream.range(0, PROBES)
            .anyMatch(i -> !sample(problem).variables().equals(first.variables()));
  }
}

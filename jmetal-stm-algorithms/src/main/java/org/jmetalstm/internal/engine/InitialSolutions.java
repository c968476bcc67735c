package org.jmetalstm.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;

/** Creates the solutions that a run starts from. */
public final class InitialSolutions {
  /** Two shuffles of two items agree this often by chance once in a billion times. */
  private static final int PROBES = 30;

  private InitialSolutions() {}

  /** Copies of the user's solutions, and then new ones up to the population size. */
  public static <S extends Solution<?>> List<S> create(
      RunConfiguration<S> settings, RunRandom random) {
    List<S> solutions = new ArrayList<>(settings.initialCount());
    settings.initialPopulation().forEach(solution -> solutions.add(copy(solution)));
    solutions.addAll(
        random(settings.problem(), settings.initialCount() - solutions.size(), random));
    return solutions;
  }

  public static <S extends Solution<?>> List<S> random(
      Problem<S> problem, int count, RunRandom random) {
    List<S> solutions = new ArrayList<>(count);
    int[] unseeded = shuffledWithoutSeed(problem);
    while (solutions.size() < count) {
      S solution = problem.createSolution();
      List<IntegerPermutationSolution> permutations = permutations(solution).toList();
      for (int part : unseeded) {
        if (part < permutations.size()) {
          reshuffle(permutations.get(part), random);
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

  /** A solution itself, or the parts of a composite one. */
  public static Stream<Solution<?>> parts(Solution<?> solution) {
    return solution instanceof CompositeSolution composite
        ? composite.variables().stream().flatMap(InitialSolutions::parts)
        : Stream.of(solution);
  }

  private static Stream<IntegerPermutationSolution> permutations(Solution<?> solution) {
    return parts(solution)
        .filter(IntegerPermutationSolution.class::isInstance)
        .map(IntegerPermutationSolution.class::cast);
  }

  /** jMetal's permutations shuffle themselves with a generator that cannot be seeded. */
  private static <S extends Solution<?>> int[] shuffledWithoutSeed(Problem<S> problem) {
    List<IntegerPermutationSolution> first = permutations(sample(problem)).toList();
    return IntStream.range(0, first.size())
        .filter(
            part ->
                IntStream.range(0, PROBES)
                    .anyMatch(
                        i ->
                            !permutations(sample(problem))
                                .toList()
                                .get(part)
                                .variables()
                                .equals(first.get(part).variables())))
        .toArray();
  }

  private static void reshuffle(IntegerPermutationSolution permutation, RunRandom random) {
    List<Integer> sorted = permutation.variables().stream().sorted().toList();
    int[] order = random.permutation(sorted.size());
    for (int i = 0; i < order.length; i++) {
      permutation.variables().set(i, sorted.get(order[i]));
    }
  }
}

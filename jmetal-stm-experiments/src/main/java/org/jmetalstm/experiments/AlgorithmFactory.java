package org.jmetalstm.experiments;

import java.util.List;
import java.util.Optional;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Puts an algorithm of your own into a study, which names the implementing class under {@code
 * class}. That class must be public, with a public constructor without arguments.
 *
 * <p>Each run gets a new factory, problem and algorithm, and runs may go on in several threads. In
 * the thread of a run, {@code JMetalRandom} draws from a generator seeded for that run alone, so
 * jMetal's algorithms and operators repeat without further code.
 *
 * @param <S> the solution type of the problems that the algorithm can solve
 */
@FunctionalInterface
public interface AlgorithmFactory<S extends Solution<?>> {
  /**
   * Builds the algorithm without running it. This is also called before the first run, to check the
   * settings: throw an {@link IllegalArgumentException} to refuse them.
   *
   * @param problem counts evaluations. It has the public interfaces of the study's problem, such as
   *     {@code DoubleProblem}, but not its class
   */
  Algorithm<List<S>> create(Problem<S> problem, Settings settings);

  /**
   * What the study sets for one run. Weights, or a parameter of the column's own, that the factory
   * does not ask for are refused, so that a typing slip cannot pass. Not meant to be implemented by
   * users.
   */
  interface Settings {
    /**
     * Gives one of this library's builders all that the study sets: the population, budget, seed
     * and weights, the operators that it prescribes, and the parameters that the builder has.
     * Setters that are called afterwards take precedence.
     *
     * @return the builder
     */
    default <B extends OptimizerBuilder<?, ?, B>> B configure(B builder) {
      return builder
          .setPopulationSize(populationSize())
          .setMaxEvaluations(maxEvaluations())
          .setSeed(seed());
    }

    /**
     * The crossover that the study prescribes for real variables, if any. It is jMetal's {@code
     * SBXCrossover} or its {@code DifferentialEvolutionCrossover}.
     */
    default Optional<CrossoverOperator<DoubleSolution>> crossover() {
      return Optional.empty();
    }

    /** The polynomial mutation that the study prescribes, if any. */
    default Optional<MutationOperator<DoubleSolution>> mutation() {
      return Optional.empty();
    }

    /** The problem's {@code population}, which the study must then give. */
    int populationSize();

    /**
     * The problem's budget, which the study must then give. A run may finish its last generation
     * beyond it, and fails if it goes further.
     */
    int maxEvaluations();

    /** For an algorithm that has a generator of its own. */
    long seed();

    /** The study's weight vectors, or else {@link #populationSize()} generated ones. */
    double[][] weights();

    /** The parameter's value, or {@code otherwise} if the study gives none. */
    String parameter(String name, String otherwise);

    /** As {@link #parameter(String, String)}, for a whole number. */
    int intParameter(String name, int otherwise);

    /** As {@link #parameter(String, String)}, for any number. */
    double doubleParameter(String name, double otherwise);
  }
}

package org.jmetalstm.internal.variation;

import java.util.Collections;
import java.util.stream.IntStream;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_MUTATION_TYPE;
import org.uma.jmetal.operator.crossover.impl.NullCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.CompositeMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;

/** The usual operators with the papers' settings, chosen by the encoding. */
public final class DefaultOperators {
  private static final double INTEGER_INDEX = 20;
  private static final double DISCRETE_CROSSOVER_PROBABILITY = 0.9;
  private static final double SWAP_PROBABILITY = 0.5;

  private DefaultOperators() {}

  /** Fills in the operators that the user left out, and tries both on the problem's solutions. */
  public static <S extends Solution<?>> Variation<S> variation(
      Problem<S> problem,
      @Nullable CrossoverOperator<S> crossover,
      @Nullable MutationOperator<S> mutation,
      RealCrossover usual,
      boolean fast) {
    S sample = InitialSolutions.sample(problem);
    if (crossover instanceof DifferentialEvolutionCrossover differential) {
      Require.that(
          differential.getMutationType() != DE_MUTATION_TYPE.CURRENT_TO_RAND,
          "crossover",
          differential.getVariant(),
          "jMetal sets the variables to 0 for that variant; use RAND_1_BIN");
    }
    CrossoverOperator<S> chosenCrossover =
        crossover == null ? crossoverFor(sample, usual) : crossover;
    Encodings.requireCrossable(sample, chosenCrossover);
    MutationOperator<S> chosenMutation = mutation == null ? mutationFor(sample) : mutation;
    Variation<S> variation =
        new Variation<>(chosenCrossover, chosenMutation, fast || hasFixedVariable(sample));
    RunRandom random = new RunRandom(0);
    try {
      RandomScope.call(
          random,
          () ->
              variation.child(sample, Collections.nCopies(variation.mateCount(), sample), random));
    } catch (RuntimeException mismatch) {
      Encodings.requireDrawable(sample);
      throw new IllegalArgumentException(
          "The operators "
              + chosenCrossover.getClass().getSimpleName()
              + " and "
              + chosenMutation.getClass().getSimpleName()
              + " do not work on this problem's "
              + sample.getClass().getSimpleName()
              + "; pass operators for that encoding, or none. Cause: "
              + mismatch,
          mismatch);
    }
    return variation;
  }

  @SuppressWarnings("unchecked") // Each branch has just established what S is.
  private static <S extends Solution<?>> CrossoverOperator<S> crossoverFor(
      S sample, RealCrossover usual) {
    CrossoverOperator<?> crossover;
    if (sample instanceof DoubleSolution) {
      crossover = usual == RealCrossover.DE ? new DifferentialEvolution() : new SimulatedBinary();
    } else if (sample instanceof IntegerSolution) {
      crossover = new IntegerCrossover(DISCRETE_CROSSOVER_PROBABILITY, INTEGER_INDEX);
    } else if (sample instanceof BinarySolution) {
      crossover = new SinglePointCrossover<>(DISCRETE_CROSSOVER_PROBABILITY);
    } else if (sample instanceof PermutationSolution<?> && sample.variables().size() < 2) {
      crossover = new NullCrossover<>();
    } else if (sample instanceof PermutationSolution<?>
        && sample.variables().get(0) instanceof Integer) {
      crossover = new PMXCrossover(DISCRETE_CROSSOVER_PROBABILITY);
    } else if (sample instanceof CompositeSolution composite) {
      // jMetal's composite crossover has two parents, which is one too few for DE.
      crossover =
          new CompositeCrossover(
              composite.variables().stream()
                  .map(part -> crossoverFor(part, RealCrossover.SBX))
                  .toList());
    } else {
      throw noDefault("crossover", sample, "setCrossover");
    }
    return (CrossoverOperator<S>) crossover;
  }

  @SuppressWarnings("unchecked") // Each branch has just established what S is.
  static <S extends Solution<?>> MutationOperator<S> mutationFor(S sample) {
    int variables = sample.variables().size();
    MutationOperator<?> mutation;
    if (sample instanceof DoubleSolution) {
      mutation = new Polynomial(variables);
    } else if (sample instanceof IntegerSolution) {
      mutation = new IntegerMutation(1.0 / variables, INTEGER_INDEX);
    } else if (sample instanceof BinarySolution bits) {
      mutation = new BitFlipMutation<>(1.0 / bits.totalNumberOfBits());
    } else if (sample instanceof PermutationSolution<?>) {
      mutation = new PermutationSwapMutation<>(SWAP_PROBABILITY);
    } else if (sample instanceof CompositeSolution composite) {
      mutation =
          new CompositeMutation(
              composite.variables().stream().map(part -> mutationFor(part)).toList());
    } else {
      throw noDefault("mutation", sample, "setMutation");
    }
    return (MutationOperator<S>) mutation;
  }

  /** jMetal's DE throws on such a variable, and the quick one does not. */
  private static boolean hasFixedVariable(Solution<?> sample) {
    return sample instanceof DoubleSolution real
        && IntStream.range(0, real.variables().size())
            .mapToObj(real::getBounds)
            .anyMatch(bounds -> bounds.getLowerBound() >= bounds.getUpperBound());
  }

  private static IllegalArgumentException noDefault(
      String kind, Solution<?> sample, String setter) {
    return new IllegalArgumentException(
        "There is no default "
            + kind
            + " for "
            + sample.getClass().getSimpleName()
            + "; pass one to "
            + setter);
  }
}

package org.jmetalstm.internal.baseline.moead;

import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.settings.DecompositionSettings;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RedrawingDifferentialEvolution;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * One of MOEA/D-FRRMAB's four operators.
 *
 * @param variation gives CR, F and the mutation
 */
public record BanditOperator<S extends Solution<?>>(
    DifferentialOperator kind, Variation<S> variation) implements Operator<S> {
  /** All four, once the settings are found to suit them. */
  public static <S extends Solution<?>> List<BanditOperator<S>> all(
      DecompositionSettings<S> settings) {
    Problem<?> problem = settings.run().problem();
    Require.that(
        InitialSolutions.sample(problem) instanceof DoubleSolution,
        "the problem",
        problem.name(),
        "MOEA/D-FRRMAB's operators need real variables; use MoeadDra");
    CrossoverOperator<?> crossover = settings.variation().crossover();
    Require.that(
        crossover instanceof DifferentialEvolutionCrossover differential
            && differential.getVariant() == DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN,
        "crossover",
        crossover instanceof DifferentialEvolutionCrossover differential
            ? differential.getVariant()
            : crossover.getClass().getSimpleName(),
        "MOEA/D-FRRMAB has its own operators, and takes only CR and F from DE's RAND_1_BIN");
    Require.that(
        !(crossover instanceof RedrawingDifferentialEvolution),
        "de-repair",
        "redraw",
        "MOEA/D-FRRMAB's own operators set a variable to its bound; use bound");
    Parents.requireEnough(
        "populationSize", settings.run().populationSize(), DifferentialOperator.MOST_MATES);

    return Stream.of(DifferentialOperator.values())
        .map(kind -> new BanditOperator<>(kind, settings.variation()))
        .toList();
  }

  @Override
  public int mateCount() {
    return kind.mateCount();
  }

  @Override
  public boolean differential() {
    return true;
  }

  @Override
  @SuppressWarnings("unchecked") // The solutions are known to have real variables.
  public S child(S parent, List<S> mates, RunRandom random) {
    var given = (DifferentialEvolutionCrossover) variation.crossover();
    DoubleSolution child =
        kind.child(
            (DoubleSolution) parent,
            (List<DoubleSolution>) mates,
            given.getCr(),
            given.getF(),
            random);
    return variation.mutated(variation.withCategories((S) child, true, parent, mates));
  }
}

package org.jmetalstm.internal.baseline.moead;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.allocation.UtilityTournament;
import org.jmetalstm.internal.baseline.generational.Parents;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.moead.DecompositionSettings;
import org.jmetalstm.internal.survival.Incumbents;
import org.jmetalstm.internal.survival.Replacement;
import org.jmetalstm.internal.variation.Operators;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** One run of MOEA/D-FRRMAB: MOEA/D-DRA in which a bandit chooses each child's operator. */
public final class BanditSearch<S extends Solution<?>> implements Search<S> {
  private static final List<DifferentialOperator> OPERATORS =
      List.of(DifferentialOperator.values());

  private static final int UTILITY_PERIOD = 50;

  private final DecompositionSettings<S> settings;
  private final Run<S> run;
  private final Decomposition<S> state;
  private final OperatorBandit bandit;
  private final DifferentialEvolutionCrossover parameters;
  private final Allocation allocation;
  private final Replacement replacement;
  private final Incumbents<S> incumbents;
  private final int[] chosen;
  private int generation;

  /** Starts from settings that have passed {@link #check}. */
  public BanditSearch(
      DecompositionSettings<S> settings,
      Normalization normalization,
      OperatorBandit bandit,
      int maxReplacements,
      Run<S> run,
      List<Member<S>> members) {
    this.settings = settings;
    this.run = run;
    state =
        Decomposition.of(
            settings.subproblems().get(), members, normalization, normalization, run.random());
    this.bandit = bandit;
    parameters = (DifferentialEvolutionCrossover) settings.variation().crossover();
    allocation = new UtilityTournament(state, state.subproblems().axes(), UTILITY_PERIOD);
    replacement = Replacement.inMatingPool(state, maxReplacements);
    incumbents = new Incumbents<>(state);
    chosen = new int[state.subproblems().count()];
  }

  /** Refuses what the four operators cannot work with. */
  public static void check(DecompositionSettings<?> settings) {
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
        !Operators.redraws(crossover),
        "de-repair",
        "redraw",
        "MOEA/D-FRRMAB's own operators set a variable to its bound; use bound");
    Parents.requireEnough(
        "populationSize", settings.run().populationSize(), DifferentialOperator.MOST_MATES);
  }

  @Override
  public void generation() {
    int[] parents = allocation.choose(generation++);
    for (int i = 0; i < parents.length && run.remaining() > 0; i++) {
      int operator = bandit.choose(run.random());
      boolean local = run.random().nextDouble() < settings.localProbability();
      Member<S> child = run.evaluate(breed(parents[i], local, OPERATORS.get(operator)));
      bandit.record(operator, admit(child, parents[i], local));
    }
    state.rescale(state.population().members());
  }

  @Override
  public List<List<Member<S>>> populations() {
    return List.of(state.population().members());
  }

  @SuppressWarnings("unchecked") // The child is a copy of the parent.
  private S breed(int parent, boolean local, DifferentialOperator operator) {
    RunRandom random = run.random();
    int[] neighbors = state.subproblems().neighborhood(parent);
    int[] mates = new int[operator.mateCount()];
    // Neighbourhoods too small for the operator give way to the whole population.
    Parents.drawDistinct(
        mates,
        0,
        local && neighbors.length >= mates.length
            ? () -> neighbors[random.nextInt(neighbors.length)]
            : () -> random.nextInt(chosen.length));
    List<DoubleSolution> solutions = new ArrayList<>(mates.length);
    for (int mate : mates) {
      solutions.add(solution(mate));
    }
    DoubleSolution child =
        operator.child(solution(parent), solutions, parameters.getCr(), parameters.getF(), random);
    return settings.variation().mutated((S) child);
  }

  private DoubleSolution solution(int index) {
    return (DoubleSolution) state.population().member(index).solution();
  }

  /** Lets the child replace, and returns the sum of its relative improvements. */
  private double admit(Member<S> child, int parent, boolean local) {
    state.observe(child);
    incumbents.challenge(child);
    int count = replacement.choose(child, incumbents, parent, local, chosen);
    double reward = 0;
    for (int i = 0; i < count; i++) {
      double violation = incumbents.violation(chosen[i]);
      reward +=
          violation == child.violation()
              ? incumbents.relativeImprovement(chosen[i])
              : Improvements.relative(violation, child.violation());
      incumbents.replace(chosen[i], child);
    }
    return reward;
  }
}

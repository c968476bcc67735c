package org.jmetalstm.internal.generational;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.solution.Solution;

/**
 * Two_Arch2's breeding: N children by crossover between the archives, and N by mutation of the
 * convergence archive.
 */
public record TwoArchiveReproduction<S extends Solution<?>>(
    SelectedPopulation<S> convergence,
    SelectedPopulation<S> diversity,
    Variation<S> variation,
    int populationSize)
    implements Reproduction<S> {

  /** N by crossover, and as many by mutation. */
  static int children(int populationSize) {
    return 2 * populationSize;
  }

  @Override
  public List<S> breed(Run<S> run) {
    RunRandom random = run.random();
    List<S> children = new ArrayList<>();
    while (children.size() < populationSize) {
      List<S> mates = new ArrayList<>(variation.mateCount());
      while (mates.size() < variation.mateCount()) {
        mates.add(diversity.solution(random.nextInt(diversity.size())));
      }
      children.addAll(variation.crossed(dominantOfTwo(random), mates));
    }
    children.subList(populationSize, children.size()).clear();
    while (children.size() < children(populationSize)) {
      S parent = convergence.solution(random.nextInt(convergence.size()));
      children.add(variation.mutated(InitialSolutions.copy(parent)));
    }
    return children;
  }

  private S dominantOfTwo(RunRandom random) {
    Member<S> first = convergence.members().get(random.nextInt(convergence.size()));
    Member<S> second = convergence.members().get(random.nextInt(convergence.size()));
    return (second.dominates(first) ? second : first).solution();
  }
}

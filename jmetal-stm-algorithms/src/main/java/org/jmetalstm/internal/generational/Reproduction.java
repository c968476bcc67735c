package org.jmetalstm.internal.generational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.Variation;
import org.uma.jmetal.solution.Solution;

/** An algorithm's way of choosing parents and making children. */
@FunctionalInterface
public interface Reproduction<S extends Solution<?>> {
  /** One generation's children. Those beyond the budget are dropped unevaluated. */
  List<S> breed(Run<S> run);

  /** N children from winners of binary tournaments, who are distinct if there are enough. */
  static <S extends Solution<?>> Reproduction<S> tournaments(
      SelectedPopulation<S> population, Variation<S> variation) {
    return run -> {
      List<S> children = new ArrayList<>(population.capacity() + 1);
      int[] parents = new int[variation.mateCount() + 1];
      while (children.size() < population.capacity()) {
        if (population.size() >= parents.length) {
          Parents.drawDistinct(parents, 0, () -> population.tournament(run.random()));
        } else {
          Arrays.setAll(parents, i -> population.tournament(run.random()));
        }
        children.addAll(
            variation.children(
                population.solution(parents[0]), Parents.mates(parents, population::solution)));
      }
      return children.subList(0, population.capacity());
    };
  }
}

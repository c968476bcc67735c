package org.jmetalstm.internal.allocation;

import java.util.Arrays;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * The allocation of MOEA/D-GRA and -IRA: each member breeds with a probability that grows with its
 * subproblem's recent improvement and falls with the crowd around it. Equation 8 of Lin et al.
 * (2018); with β = 1 it is GRA's equation 5.
 */
public final class ImprovementLottery implements Allocation {
  private static final int PERIOD = 20;
  private static final double EPSILON = 1e-50;

  private final Decomposition<?> state;
  private final double improvementShare;
  private final Improvements improvements;
  private final NearestSearch search;
  private final int[] chosen;
  private double[] probabilities;

  /** The improvement's share of the probability is β. */
  public ImprovementLottery(Decomposition<?> state, double improvementShare) {
    this.state = state;
    this.improvementShare = improvementShare;
    improvements = new Improvements(state);
    search = new NearestSearch(state.subproblems().directions(), 1);
    chosen = new int[state.population().size()];
    probabilities = new double[chosen.length];
    Arrays.fill(probabilities, 0.5);
  }

  static double[] probabilities(double[] improvements, int[] densities, double improvementShare) {
    double largest = Math.max(0, Arrays.stream(improvements).max().orElse(0));
    double densest = Math.max(1, Arrays.stream(densities).max().orElse(0));
    double[] probabilities = new double[improvements.length];
    Arrays.setAll(
        probabilities,
        i ->
            improvementShare * (Math.max(0, improvements[i]) + EPSILON) / (largest + EPSILON)
                + (1 - improvementShare) * (1 - densities[i] / densest));
    return probabilities;
  }

  @Override
  public int[] choose(int generation) {
    if (generation > 0 && generation % PERIOD == 0) {
      int[] densities = improvementShare == 1 ? new int[chosen.length] : densities();
      probabilities = probabilities(improvements.sinceLastLook(), densities, improvementShare);
    }
    int count = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (state.random().nextDouble() < probabilities[state.population().holder(i)]) {
        chosen[count++] = i;
      }
    }
    // With β near 0 and an even spread nobody is drawn, and the run would never end.
    if (count == 0) {
      chosen[count++] = state.random().nextInt(chosen.length);
    }
    return Arrays.copyOf(chosen, count);
  }

  /** How many members have each subproblem as their nearest, sd, on the population's own range. */
  int[] densities() {
    Normalizer normalizer = Normalizer.of(state.population().members(), Normalization.POPULATION);
    int[] densities = new int[chosen.length];
    double[] direction = new double[state.subproblems().objectives()];
    for (Member<?> member : state.population().members()) {
      if (normalizer.counts(member)) {
        Vectors.toUnitLength(normalizer.scale(member, direction));
        densities[search.find(direction).item(0)]++;
      }
    }
    return densities;
  }
}

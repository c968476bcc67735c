package org.jmetalstm.algorithm;

import java.util.List;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.adversarial.AdversarialParts;
import org.jmetalstm.internal.adversarial.AdversarialSearch;
import org.jmetalstm.internal.adversarial.MatingPool;
import org.jmetalstm.internal.adversarial.Pairing;
import org.jmetalstm.internal.adversarial.TieBreak;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.settings.Setting;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/AD: a diversity population moves towards the ideal point by PBI with penalty 5, and a
 * convergence population away from the nadir point. A stable matching pairs their members for
 * mating. Steady-state, with SBX, normalised by the range of the non-dominated members.
 *
 * <p>{@link #result()} is the population with the larger hypervolume on the run's own scale. A
 * scalarizing function that is set applies to the diversity population.
 *
 * <p>M. Wu, K. Li, S. Kwong and Q. Zhang, "Evolutionary Many-Objective Optimization Based on
 * Adversarial Decomposition", IEEE Trans. Cybernetics 50(2), 2020.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeaAd<S extends Solution<?>> extends Optimizer<S> {
  private MoeaAd(Assembly<S> assembly) {
    super(
        "MOEA/AD",
        "Many-objective evolutionary algorithm based on adversarial decomposition",
        assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /** S_d, as {@link #result()} would give it. */
  public List<S> diversityPopulation() {
    return searchPopulations().get(0);
  }

  /** S_c, as {@link #result()} would give it. */
  public List<S> convergencePopulation() {
    List<List<S>> populations = searchPopulations();
    return populations.get(populations.size() - 1);
  }

  /** The paper's algorithm and its three ablations. */
  public enum Variant {
    /** All parts. */
    STANDARD,

    /** v1: the populations are paired at random. */
    RANDOM_PAIRS,

    /** v2: mates come from the principal parent's own population. */
    SEPARATE_MATING,

    /** v3: if both members of a pair have improved equally, either may be the principal parent. */
    IMPROVEMENT_ONLY
  }

  /**
   * Builds a {@link MoeaAd}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends DecompositionBuilder<S, MoeaAd<S>, Builder<S>> {
    private final Setting<Variant> variant = settings.declare("variant", Variant.STANDARD);

    private Builder(Problem<S> problem) {
      super(problem);
      setScalarizingFunction(ScalarizingFunction.pbi());
      settings.report("adaptive-operators", () -> settings.adaptiveOperators);
      // The paper adds the centre of the simplex to the two-layer sets.
      settings.extraWeights = List.of(8, 10, 15).contains(settings.objectives()) ? 1 : 0;
    }

    /** By default {@link Variant#STANDARD}. */
    public Builder<S> setVariant(Variant variant) {
      this.variant.set(variant);
      return this;
    }

    /** Replaces the paper's crossover and mutation by the adaptive mix of {@link MoeadAuto}. */
    public Builder<S> setAdaptiveOperators(boolean adaptive) {
      settings.adaptiveOperators = adaptive;
      return this;
    }

    @Override
    public MoeaAd<S> build() {
      Variant chosen = variant.get();
      AdversarialParts parts =
          new AdversarialParts(
              chosen == Variant.RANDOM_PAIRS ? Pairing::random : Pairing::stable,
              chosen == Variant.IMPROVEMENT_ONLY ? TieBreak.RANDOM : TieBreak.BY_STANDING,
              chosen == Variant.SEPARATE_MATING ? MatingPool.SEPARATE : MatingPool.COLLABORATIVE,
              settings.normalization);
      return new MoeaAd<>(AdversarialSearch.assemble(settings, parts));
    }
  }
}

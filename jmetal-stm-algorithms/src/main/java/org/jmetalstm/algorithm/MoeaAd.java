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
 * <p>{@link #result()} is the population with the larger hypervolume on the run's own scale,
 * because the paper's scale needs the true front. During a run the two are compared again only when
 * the evaluations have grown by half. If a stop condition ends the run, the result stays the
 * population that the condition was shown. A scalarizing function that is set applies to the
 * diversity population.
 *
 * <p>Where the paper is silent or misprinted:
 *
 * <ul>
 *   <li>As in the authors' code, a child takes at most T places in the convergence population, and
 *       a zero weight counts as 1e-5 in the achievement function. The printed 1e-6 would cancel the
 *       augmentation coefficient.
 *   <li>Also as in that code, the nadir after each child is the largest value among the members
 *       that no child or member has dominated. Those that set an ideal or nadir value count even
 *       after they are replaced. If a range falls below 1e-3, the diversity population's largest
 *       values serve.
 *   <li>Improvement is measured since the pair's last turn, with both values on the current scale.
 *   <li>If no neighbour qualifies as a mate, all do, since Algorithm 5 would draw from an empty
 *       set.
 * </ul>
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

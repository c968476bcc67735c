package org.jmetalstm.algorithm.baseline;

import org.jmetalstm.algorithm.DecompositionBuilder;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.baseline.moead.InvertedPbiReplacement;
import org.jmetalstm.internal.decomposition.Pbi;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * {@link MoeadPbi} with the inverted PBI function, which pushes solutions away from the
 * population's worst values. Steady-state, on raw objectives.
 *
 * <p>The penalty is 0.1, as MOEA/AD's paper sets it. For another, set {@link
 * ScalarizingFunction#pbi}, which is then inverted; other functions are refused.
 *
 * <p>The distance d1 keeps its sign, so a point beyond the nadir gains nothing.
 *
 * <p>H. Sato, "Inverted PBI in MOEA/D and Its Impact on the Search Performance on Multi and
 * Many-Objective Optimization", GECCO, 2014.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadIpbi<S extends Solution<?>> extends Optimizer<S> {
  private MoeadIpbi(Assembly<S> assembly) {
    super("MOEA/D-IPBI", "MOEA/D with inverted penalty-based boundary intersection", assembly);
  }

  /** Starts from the default settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /**
   * Builds a {@link MoeadIpbi}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends DecompositionBuilder<S, MoeadIpbi<S>, Builder<S>> {

    private Builder(Problem<S> problem) {
      super(problem);
      setScalarizingFunction(ScalarizingFunction.pbi(0.1));
      setNeighborhoodSelectionProbability(1);
    }

    @Override
    public MoeadIpbi<S> build() {
      if (!(settings.scalarizingFunction instanceof Pbi pbi)) {
        throw new IllegalArgumentException(
            "scalarizingFunction is not PBI, but MOEA/D-IPBI can invert no other; leave it unset,"
                + " or use MoeadPbi");
      }
      return new MoeadIpbi<>(
          new MoeadAssembly<>(settings, RealCrossover.SBX)
              .steadyState(state -> new InvertedPbiReplacement(state, pbi.penalty())));
    }
  }
}

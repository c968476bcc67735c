package org.jmetalstm.algorithm;

import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.moead.MoeadAssembly;
import org.jmetalstm.internal.selection.AssignmentRule;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.jmetalstm.internal.selection.InterRelationship;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Setting;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * MOEA/D-IR: solutions relate to subproblems that are near and uncrowded, and each subproblem keeps
 * the best solution related to it. Generational, on raw objectives.
 *
 * <p>It departs from the printed paper in two ways:
 *
 * <ul>
 *   <li>The distance is from the weight to the objective vector, less the ideal point and divided
 *       by its sum, as in the first author's code. The printed one, {@link Distance#PERPENDICULAR},
 *       does not give the paper's tables.
 *   <li>The niche count is added as it is. Algorithm 1 normalises it before counting, when it is
 *       still zero.
 * </ul>
 *
 * <p>K. Li, S. Kwong, Q. Zhang and K. Deb, "Interrelationship-Based Selection for Decomposition
 * Multiobjective Optimization", IEEE Trans. Cybernetics 45(10), 2015.
 *
 * @param <S> the solution type
 */
@SuppressWarnings("serial")
public final class MoeadIr<S extends Solution<?>> extends Optimizer<S> {
  private MoeadIr(Assembly<S> assembly) {
    super("MOEA/D-IR", "MOEA/D with inter-relationship based selection", assembly);
  }

  /** Starts from the paper's settings. */
  public static <S extends Solution<?>> Builder<S> builder(Problem<S> problem) {
    return new Builder<>(problem);
  }

  /** How a solution's distance to a subproblem is measured. */
  public enum Distance {
    /**
     * From the weight vector to the objective vector divided by its sum. It gives the paper's
     * tables.
     */
    SUM_SCALED,

    /** From the weight vector's line, on the range seen so far. It is what the paper prints. */
    PERPENDICULAR
  }

  /** The paper's selection, and the simpler ones that it is compared with. */
  public enum Variant {
    /** A subproblem with more than ϑ related solutions considers the closest. */
    STANDARD,

    /**
     * It considers the first ϑ instead, like the MOEA/D-IR in the stable-matching paper's tables.
     */
    FIRST_RELATED,

    /** Variant-I: each subproblem takes a different solution at random. */
    RANDOM,

    /** Variant-II: each subproblem takes its best solution, whoever else does. */
    GREEDY
  }

  /**
   * Builds a {@link MoeadIr}.
   *
   * @param <S> the solution type
   */
  public static final class Builder<S extends Solution<?>>
      extends MoeadBuilder<S, MoeadIr<S>, Builder<S>> {
    private final Setting<Integer> relatedSubproblems =
        settings
            .declare("related-subproblems", 2)
            .unless(settings::selectionReplaced)
            .unless(this::relatesNothing);
    private final Setting<Integer> relatedSolutions =
        settings
            .declare("related-solutions", 8)
            .unless(settings::selectionReplaced)
            .unless(this::relatesNothing);
    private final Setting<Distance> distance =
        settings.declare("distance", Distance.SUM_SCALED).unless(this::measuresNothing);
    private final Setting<Variant> variant =
        settings.declare("variant", Variant.STANDARD).unless(settings::selectionReplaced);

    private Builder(Problem<S> problem) {
      super(problem, ResourceAllocation.dra());
    }

    /**
     * K_d, the number of subproblems that a solution relates to. By default 2; the paper has 4 on
     * the MOP problems.
     */
    public Builder<S> setRelatedSubproblems(int relatedSubproblems) {
      this.relatedSubproblems.set(relatedSubproblems);
      return this;
    }

    /**
     * ϑ, the most solutions that a subproblem considers. By default 8; the paper has 30 on the MOP
     * problems.
     */
    public Builder<S> setRelatedSolutions(int relatedSolutions) {
      this.relatedSolutions.set(relatedSolutions);
      return this;
    }

    /** By default {@link Distance#SUM_SCALED}. */
    public Builder<S> setDistance(Distance distance) {
      this.distance.set(distance);
      return this;
    }

    /** By default {@link Variant#STANDARD}. */
    public Builder<S> setVariant(Variant variant) {
      this.variant.set(variant);
      return this;
    }

    @Override
    public MoeadIr<S> build() {
      Require.atLeast("relatedSubproblems", relatedSubproblems.get(), 1);
      Require.atLeast("relatedSolutions", relatedSolutions.get(), 1);
      boolean sumScaled = distance.get() == Distance.SUM_SCALED;
      return new MoeadIr<>(
          new MoeadAssembly<>(settings, RealCrossover.DE)
              .normalizing(
                  Normalization.NONE, sumScaled ? Normalization.NONE : Normalization.WORST_SEEN)
              .generational(rule(sumScaled ? DistanceMeasure.SIMPLEX : DistanceMeasure.DIRECTION)));
    }

    private @Nullable String relatesNothing() {
      return variant.get() == Variant.RANDOM || variant.get() == Variant.GREEDY
          ? "the variant of MOEA/D-IR is " + Resolution.word(variant.get())
          : null;
    }

    /** A selection of the user's is given the distances, on the scale that is chosen here. */
    private @Nullable String measuresNothing() {
      String reason = relatesNothing();
      return reason == null || settings.selection != null
          ? null
          : reason + ", which uses distances only while too few solutions are feasible";
    }

    private BiFunction<Subproblems, DoubleSupplier, AssignmentRule> rule(DistanceMeasure measure) {
      int perSolution = relatedSubproblems.get();
      int perSubproblem = relatedSolutions.get();
      boolean keepClosest = variant.get() == Variant.STANDARD;
      return switch (variant.get()) {
        case STANDARD, FIRST_RELATED ->
            (subproblems, progress) ->
                new InterRelationship(
                    subproblems,
                    measure,
                    Math.min(perSolution, subproblems.count()),
                    perSubproblem,
                    keepClosest);
        case RANDOM -> (subproblems, progress) -> AssignmentRule.random();
        case GREEDY -> (subproblems, progress) -> AssignmentRule.greedy();
      };
    }
  }
}

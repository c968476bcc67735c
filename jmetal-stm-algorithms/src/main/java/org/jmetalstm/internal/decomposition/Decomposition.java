package org.jmetalstm.internal.decomposition;

import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;

/**
 * What the parts of a decomposition algorithm share during a run.
 *
 * @param costNormalizer the scale of the subproblems' preferences
 * @param distanceNormalizer the scale of the solutions' preferences; may be the same object
 */
public record Decomposition<S>(
    Subproblems subproblems,
    Population<S> population,
    Normalizer costNormalizer,
    Normalizer distanceNormalizer,
    RunRandom random) {

  /** Sets up the normalizers for an initial population. */
  public static <S> Decomposition<S> of(
      Subproblems subproblems,
      List<Member<S>> members,
      Normalization cost,
      Normalization distance,
      RunRandom random) {
    Normalizer costNormalizer = Normalizer.of(members, cost);
    Normalizer distanceNormalizer =
        cost == distance ? costNormalizer : Normalizer.of(members, distance);
    return new Decomposition<>(
        subproblems, new Population<>(members), costNormalizer, distanceNormalizer, random);
  }

  public void observe(Member<S> child) {
    costNormalizer.observe(child);
    if (distanceNormalizer != costNormalizer) {
      distanceNormalizer.observe(child);
    }
  }

  public void rescale(List<Member<S>> members) {
    costNormalizer.rescale(members);
    if (distanceNormalizer != costNormalizer) {
      distanceNormalizer.rescale(members);
    }
  }

  /** A member's cost on today's scale. */
  public double cost(int subproblem, Member<?> member) {
    return subproblems.cost(subproblem, costNormalizer.scale(member));
  }
}

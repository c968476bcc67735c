package org.jmetalstm.internal.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.engine.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NormalizerTest {
  @Test
  void interceptsComeFromTheExtremePointsAndIgnoreAnOutlier() {
    // Less the ideal point (10, 20, 30), the first three lie on f1/2 + f2/4 + f3/8 = 1.
    Normalizer normalizer =
        Normalizer.of(
            List.of(member(12, 20, 30), member(10, 24, 30), member(10, 21, 36), member(99, 99, 99)),
            Normalization.INTERCEPTS);

    assertThat(scaled(normalizer, 12, 24, 38))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
  }

  @Test
  void withoutAPlaneTheLargestValuesServe() {
    Normalizer singular =
        Normalizer.of(List.of(member(0, 0), member(4, 2)), Normalization.INTERCEPTS);
    Normalizer negative =
        Normalizer.of(
            List.of(member(1, 0, 0), member(0, 1, 0), member(0.8, 0.8, 0.01), member(2, 2, 4)),
            Normalization.INTERCEPTS);

    assertThat(scaled(singular, 4, 2)).containsExactly(1, 1);
    assertThat(scaled(negative, 2, 2, 4)).containsExactly(1, 1, 1);
  }

  @Test
  void theWorstSeenIsRememberedAndThePopulationsIsNot() {
    List<Member<Object>> first = List.of(member(-8, 0), member(0, -4));
    List<Member<Object>> later = List.of(member(-8, -2), member(-4, -4));
    Normalizer worstSeen = Normalizer.of(first, Normalization.WORST_SEEN);
    Normalizer population = Normalizer.of(first, Normalization.POPULATION);
    worstSeen.rescale(later);
    population.rescale(later);

    assertThat(scaled(worstSeen, -4, -2)).containsExactly(0.5, 0.5);
    assertThat(scaled(population, -4, -2)).containsExactly(1, 1);
  }

  @ParameterizedTest
  @EnumSource(Normalization.class)
  void anObjectiveWithNoRangeScalesToZero(Normalization normalization) {
    assertThat(scaled(Normalizer.of(List.of(member(0, 7), member(1, 7)), normalization), 1, 7))
        .containsExactly(1, 0);
  }

  @Test
  void infeasibleAndFailedMembersDoNotCountOnceOneIsFeasible() {
    Member<Object> failed = new Member<>(new Object(), new double[2], Double.POSITIVE_INFINITY);
    Member<Object> low = new Member<>(new Object(), new double[] {1, 1}, 2);
    Member<Object> high = new Member<>(new Object(), new double[] {50, 50}, 1);
    assertThat(Normalizer.of(List.of(failed, low, high), Normalization.NONE).ideal(0)).isEqualTo(1);

    for (Normalization normalization :
        List.of(Normalization.WORST_SEEN, Normalization.POPULATION, Normalization.INTERCEPTS)) {
      Normalizer normalizer =
          Normalizer.of(
              List.of(low, high, member(5, 9), member(7, 5), low, high, failed), normalization);
      assertThat(scaled(normalizer, 6, 7)).containsExactly(0.5, 0.5);
    }
  }

  private static double[] scaled(Normalizer normalizer, double... objectives) {
    return normalizer.scale(member(objectives), new double[objectives.length]);
  }

  private static Member<Object> member(double... objectives) {
    return new Member<>(new Object(), objectives, 0);
  }
}

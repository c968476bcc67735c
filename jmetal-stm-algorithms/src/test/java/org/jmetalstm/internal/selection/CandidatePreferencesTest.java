package org.jmetalstm.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.matching.LiteralMatching;
import org.junit.jupiter.api.Test;

class CandidatePreferencesTest {
  @Property(seed = "1", tries = 25)
  void squaredDistanceOrdersLikeThePerpendicularDistance(@ForAll long seed) {
    Scenario scenario = new Scenario(seed);
    scenario.generations(
        DistanceMeasure.DIRECTION,
        (pool, normalizer) -> {
          double[][] distances = scenario.squaredDistances(pool);
          for (int x = 0; x < pool.solutionCount(); x += 5) {
            double[] point = normalizer.scale(pool.member(x), new double[scenario.objectives]);
            double tolerance = 1e-7 * Math.sqrt(Vectors.dot(point, point));
            double previous = 0;
            for (int p : LiteralMatching.order(distances[x])) {
              double printed =
                  Scenario.perpendicularDistance(point, scenario.subproblems.weights().point(p));
              assertThat(pool.distance(x, p)).isCloseTo(printed, within(tolerance));
              assertThat(printed).isGreaterThanOrEqualTo(previous - tolerance);
              previous = printed;
            }
          }
        });
  }

  @Test
  void theSumScaledDistanceIsMeasuredOnTheSimplex() {
    List<Member<Object>> members =
        Stream.of(new double[] {1, 9}, new double[] {9, 1}, new double[] {4, 2})
            .map(f -> new Member<>(new Object(), f, 0))
            .toList();
    Normalizer normalizer = Normalizer.of(members, Normalization.NONE);
    Subproblems subproblems =
        new Subproblems(Weights.generate(2, 3), 2, ScalarizingFunction.tchebycheff());
    CandidatePreferences pool =
        new CandidatePreferences(subproblems, normalizer, normalizer, DistanceMeasure.SIMPLEX);
    pool.load(members);

    // (4, 2) less the ideal point is (3, 1), which is (0.75, 0.25) on the simplex.
    assertThat(pool.distance(2, 1)).isCloseTo(Math.hypot(0.25, 0.25), within(1e-15));
    assertThat(pool.cost(1, 2)).isEqualTo(6);
    assertThat(pool.cost(2, 2)).isCloseTo(1e6, within(1e-6));
  }
}

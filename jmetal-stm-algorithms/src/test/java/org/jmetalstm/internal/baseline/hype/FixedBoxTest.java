package org.jmetalstm.internal.baseline.hype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.selection.Pool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedBoxTest {
  private static final int SAMPLES = 200_000;

  private final RunRandom random = new RunRandom(3);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void slabsAndCornersGiveTheFitnessOfSamplingTheWholeBox(int objectives) {
    double[][] points = Cases.front(9, objectives, random);
    for (double[] point : points) {
      Arrays.setAll(point, k -> 0.1 + point[k] / 2);
    }
    FixedBox box = new FixedBox(points, SAMPLES);
    int removed = box.sampledAnew(3, random).removeLeastFit(Order.identity(9), 9);
    int[] left = IntStream.range(0, 9).filter(i -> i != removed).toArray();
    double[] weights = SharedVolume.weights(8, 5);
    double[] expected = new double[9];
    for (double[] sample : Cases.cloud(SAMPLES, objectives, random)) {
      int[] dominators =
          Arrays.stream(left).filter(i -> Cases.weaklyDominates(points[i], sample)).toArray();
      for (int point : dominators) {
        expected[point] += dominators.length < weights.length ? weights[dominators.length] : 0;
      }
    }

    double[] fitness = box.fitness(weights, random);

    for (int point : left) {
      // No weight is above 1, so the variance of each estimate is below its mean.
      assertThat(fitness[point])
          .isCloseTo(expected[point], within(3 * Math.sqrt(2 * expected[point])));
    }
  }

  @Test
  void withoutASampleTheFirstParentAndAllChildrenButOneGo() {
    Pool pool = Cases.pool(Cases.front(8, 3, random));

    assertThat(new FixedBoxSelection(1e6, 1).select(pool, 4, random)).containsExactly(3, 2, 1, 4);
  }

  /** The width of 12 makes one set of samples serve all removals. */
  @ParameterizedTest
  @ValueSource(doubles = {12, 200})
  void theBoxStartsAtANegativeIdealValue(double width) {
    var members = Cases.members(Cases.pairs(-500, -490, -496, -496, -495.9, -496.01, -490, -500));
    Pool pool = new Pool(members, Normalizer.of(members, Normalization.NONE));

    assertThat(new FixedBoxSelection(width, 1_000_000).select(pool, 3, random))
        .containsExactlyInAnyOrder(0, 1, 3);
  }

  @Test
  void parentsCompeteByFrontAndThenByFitness() {
    FixedBoxSelection selection = new FixedBoxSelection(20, 10_000);
    Pool pool = Cases.pool(Cases.pairs(1, 1, 0, 19, 2, 2));

    assertThat(selection.select(pool, 3, random)).containsExactly(2, 1, 0);
    assertThat(selection.compare(1, 0)).isNegative();
    assertThat(selection.compare(2, 1)).isNegative();
  }
}

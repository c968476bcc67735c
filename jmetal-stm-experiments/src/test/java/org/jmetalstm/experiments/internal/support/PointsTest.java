package org.jmetalstm.experiments.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void keepsExactlyTheDistinctPointsThatNothingDominates(int objectives) {
    Random random = new Random(objectives);
    List<double[]> points =
        Stream.generate(() -> random.ints(objectives, 0, 9).asDoubleStream().toArray())
            .filter(point -> Arrays.stream(point).sum() >= 4 * objectives)
            .limit(400)
            .toList();
    List<String> plain =
        points.stream()
            .filter(point -> points.stream().noneMatch(other -> dominates(other, point)))
            .map(Arrays::toString)
            .distinct()
            .toList();
    assertThat(Points.nonDominated(points).stream().map(Arrays::toString))
        .hasSizeGreaterThan(5)
        .containsExactlyInAnyOrderElementsOf(plain);
  }

  private static boolean dominates(double[] first, double[] second) {
    return !Arrays.equals(first, second)
        && IntStream.range(0, first.length).allMatch(i -> first[i] <= second[i]);
  }
}

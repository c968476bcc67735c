package org.jmetalstm.experiments.internal.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.indicator.Hypervolume;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContributionsTest {
  /** Points on a coarse grid, so that some tie, repeat or are dominated. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void contributionIsWhatTheFrontLosesWithoutThePoint(int objectives) {
    Random random = new Random(objectives);
    double[] reference = new double[objectives];
    Arrays.fill(reference, 9);
    Hypervolume volume = new Hypervolume(reference);
    for (int round = 0; round < 20; round++) {
      double[][] points = new double[12][];
      Arrays.setAll(points, i -> random.ints(objectives, -2, 7).asDoubleStream().toArray());
      for (int i = 0; i < points.length; i++) {
        double loss = volume.compute(points) - volume.compute(ArrayUtils.remove(points, i));
        assertThat(Contributions.contribution(points, i, reference)).isCloseTo(loss, within(1e-9));
      }
    }
  }
}

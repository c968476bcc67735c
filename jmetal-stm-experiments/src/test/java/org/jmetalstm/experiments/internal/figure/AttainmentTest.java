package org.jmetalstm.experiments.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AttainmentTest {
  private static boolean attains(double[][] points, int x, int y) {
    return Arrays.stream(points).anyMatch(point -> point[0] <= x && point[1] <= y);
  }

  /** The small grid gives many ties and twins, and some runs are empty. */
  @Test
  void surfaceBoundsWhatEnoughRunsDominate() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      List<double[][]> runs = new ArrayList<>();
      for (int run = random.nextInt(6); run >= 0; run--) {
        double[][] points = new double[random.nextInt(6)][];
        Arrays.setAll(points, i -> new double[] {random.nextInt(7), random.nextInt(7)});
        runs.add(points);
      }
      int level = 1 + random.nextInt(runs.size());
      double[][] surface = Attainment.surfaces(runs, level).get(0);
      for (int place = 0; place < 49; place++) {
        int x = place / 7;
        int y = place % 7;
        assertThat(attains(surface, x, y))
            .isEqualTo(runs.stream().filter(run -> attains(run, x, y)).count() >= level);
      }
      for (int i = 1; i < surface.length; i++) {
        assertThat(surface[i][0]).isGreaterThan(surface[i - 1][0]);
        assertThat(surface[i][1]).isLessThan(surface[i - 1][1]);
      }
    }
  }
}

package org.jmetalstm.internal.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactHypervolumeTest {
  /** Sums of small whole numbers are exact, so the two methods must agree in every bit. */
  @Property(tries = 500, seed = "1")
  void decompositionEqualsSplittingAmongTies(
      @ForAll @IntRange(min = 4, max = 5) int objectives,
      @ForAll @IntRange(min = 1, max = 300) int count,
      @ForAll @IntRange(min = 1, max = 30) int levels,
      @ForAll long seed) {
    List<double[]> front = front(objectives, count, new Random(seed));
    front.forEach(point -> Arrays.setAll(point, k -> Math.floor(levels * point[k])));
    double[][] boxes = boxes(front);

    assertThat(BoxDecomposition.volume(boxes)).hasValue(PivotSplitting.volume(boxes));
  }

  @Property(tries = 300, seed = "1")
  void findsTheOutermostBoxes(
      @ForAll @IntRange(min = 1, max = 70) int objectives, @ForAll long seed) {
    double[][] boxes = boxes(front(objectives, 60, new Random(seed)));

    assertThat(IndicatorInput.outermost(boxes)).isDeepEqualTo(plainOutermost(boxes));
  }

  @Property(tries = 150, seed = "1")
  void dependsOnTheNonDominatedPointsAlone(
      @ForAll @IntRange(min = 4, max = 5) int objectives,
      @ForAll boolean rounded,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> front = front(objectives, 1 + random.nextInt(800), random);
    if (rounded) {
      front.forEach(point -> Arrays.setAll(point, k -> Math.floor(30 * point[k]) / 30));
    }
    double[][] outermost = plainOutermost(boxes(front));
    double volume = ExactHypervolume.of(outermost);
    Collections.shuffle(front, random);

    assertThat(volume).isCloseTo(PivotSplitting.volume(outermost), within(1e-13 * volume));
    assertThat(ExactHypervolume.of(boxes(front))).isEqualTo(volume);
  }

  /** Two staircases in different pairs of objectives meet in a corner for each pair of steps. */
  @Test
  void splitsFrontsWithTooManyCorners() {
    int steps = 200;
    List<double[]> front = new ArrayList<>();
    for (int i = 1; i <= steps; i++) {
      front.add(new double[] {-2 * i, -i, i - steps - 1, -steps, -steps});
      front.add(new double[] {-2 * i - 1, -steps, -steps, -i, i - steps - 1});
    }
    double[][] boxes = boxes(front);

    assertThat(BoxDecomposition.volume(boxes)).isEmpty();
    assertThat(ExactHypervolume.of(boxes)).isEqualTo(PivotSplitting.volume(boxes));
  }

  /**
   * Negative points on a convex, flat or concave surface, and copies, some moved back on an axis.
   */
  private static List<double[]> front(int objectives, int count, Random random) {
    double power = Math.pow(2, random.nextInt(3) - 1);
    List<double[]> front = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point;
      if (i > 0 && random.nextInt(4) == 0) {
        point = front.get(random.nextInt(i)).clone();
        point[random.nextInt(objectives)] /= 1 + random.nextInt(2);
      } else {
        double[] weights = random.doubles(objectives, 0.001, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        point = Arrays.stream(weights).map(weight -> -Math.pow(weight / sum, power)).toArray();
      }
      front.add(point);
    }
    return front;
  }

  private static double[][] boxes(List<double[]> front) {
    return IndicatorInput.boxes(front.toArray(double[][]::new), new double[front.get(0).length]);
  }

  private static double[][] plainOutermost(double[][] boxes) {
    return IntStream.range(0, boxes.length)
        .filter(
            i -> Arrays.stream(boxes, 0, i).noneMatch(box -> IndicatorInput.holds(box, boxes[i])))
        .mapToObj(i -> boxes[i])
        .toArray(double[][]::new);
  }
}

package org.jmetalstm.internal.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.indicator.HypervolumeEstimator.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypervolumeEstimatorTest {
  private enum Shape {
    PLANE,
    SPHERE,
    INVERTED_PLANE,
    INVERTED_SPHERE
  }

  /** An honest error makes the deviations, in units of that error, standard normal. */
  @Test
  void theStandardErrorIsHonest() {
    double[] deviations =
        Stream.of(Shape.values())
            .flatMapToDouble(
                shape -> {
                  double[][] boxes = IndicatorInput.boxes(front(shape, 10, 60), filled(10, 2));
                  double exact = ExactHypervolume.of(boxes);
                  return new Random(shape.ordinal())
                      .longs(12)
                      .mapToObj(seed -> HypervolumeEstimator.estimate(boxes, Effort.PRECISE, seed))
                      .mapToDouble(
                          estimate -> (estimate.value() - exact) / estimate.standardError());
                })
            .toArray();

    assertThat(DoubleStream.of(deviations).average().orElseThrow()).isBetween(-0.5, 0.5);
    assertThat(Math.sqrt(DoubleStream.of(deviations).map(z -> z * z).average().orElseThrow()))
        .isBetween(0.7, 1.4);
  }

  @ParameterizedTest
  @CsvSource({
    "PLANE,10,276,2",
    "SPHERE,15,136,2",
    "SPHERE,10,276,1.2",
    "INVERTED_PLANE,10,276,2",
    "INVERTED_SPHERE,15,136,2"
  })
  void meetsBothErrorBoundsAtThePapersSizes(
      Shape shape, int objectives, int count, double reference) {
    double[][] boxes =
        IndicatorInput.boxes(front(shape, objectives, count), filled(objectives, reference));
    Estimate estimate = HypervolumeEstimator.precise(boxes);
    assertThat(estimate.standardError())
        .isPositive()
        .isLessThan(0.001 * estimate.value())
        .isLessThan(0.01 * (IndicatorInput.volume(Vectors.highest(boxes)) - estimate.value()));
  }

  @Test
  void theIndexCountsWhatAScanCounts() {
    Random random = new Random(1);
    // Multiples of 1/2048 fall on and between the edges of the slots, and on each other.
    double[][] boxes =
        Stream.generate(() -> random.ints(3, 0, 2049).mapToDouble(i -> i / 2048.0).toArray())
            .limit(300)
            .toArray(double[][]::new);
    boxes[0] = filled(3, 1);
    UnitCubeIndex index = new UnitCubeIndex(boxes);
    for (double[] point : boxes) {
      assertThat(index.count(point, Integer.MAX_VALUE))
          .isEqualTo(Stream.of(boxes).filter(box -> IndicatorInput.holds(box, point)).count());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 8, 15, 50})
  void ordersFrontsAtAnyNumberOfObjectives(int objectives) {
    double[] reference = filled(objectives, 2);
    for (Shape shape : new Shape[] {Shape.SPHERE, Shape.INVERTED_PLANE}) {
      double[][] better = front(shape, objectives, 80);
      double[][] worse =
          Stream.of(better)
              .map(point -> DoubleStream.of(point).map(f -> 1.02 * f).toArray())
              .toArray(double[][]::new);
      assertThat(HypervolumeOrder.compare(better, worse, reference)).isPositive();
      assertThat(HypervolumeOrder.compare(worse, better, reference)).isNegative();
      assertThat(HypervolumeOrder.compare(better, better, reference)).isZero();
    }
  }

  /** Random directions after the axes, which saturate the volume as a converged front does. */
  private static double[][] front(Shape shape, int objectives, int count) {
    Random random = new Random(1);
    int power = shape == Shape.PLANE || shape == Shape.INVERTED_PLANE ? 1 : 2;
    boolean inverted = shape == Shape.INVERTED_PLANE || shape == Shape.INVERTED_SPHERE;
    double[][] front = new double[count][];
    for (int row = 0; row < count; row++) {
      double[] direction = random.doubles(objectives).map(u -> -Math.log(u)).toArray();
      if (row < objectives) {
        direction[row] = 1e6;
      }
      double length =
          Math.pow(Arrays.stream(direction).map(x -> Math.pow(x, power)).sum(), 1.0 / power);
      front[row] =
          Arrays.stream(direction).map(x -> inverted ? 1 - x / length : x / length).toArray();
    }
    return front;
  }

  private static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }
}

package org.jmetalstm.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.ArrayUtils;
import org.assertj.core.data.Percentage;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.indicator.ExactHypervolume;
import org.jmetalstm.internal.indicator.IndicatorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
  @Property(seed = "1", tries = 30)
  void theIndexedGainIsThatOfALookAlongEveryRay(@ForAll long seed) {
    RunRandom random = new RunRandom(seed);
    int objectives = 2 + random.nextInt(6);
    double[][] boxes =
        random.nextBoolean()
            ? Cases.front(40, objectives, random)
            : Cases.grid(40, objectives, random);
    double[][] rays = new Rays(objectives).first(300);
    int[] chosen = Order.identity(12);
    Coverage coverage = new Coverage(boxes, rays, Arrays.copyOf(chosen, 9));
    IntStream.range(9, 12).forEach(coverage::add);
    coverage.remove(11, chosen);

    double without = volume(boxes, rays, Order.identity(11));
    for (int box = 0; box < boxes.length; box++) {
      assertThat(coverage.gain(box))
          .isCloseTo(
              volume(boxes, rays, ArrayUtils.add(Order.identity(11), box)) - without,
              within(1e-12));
    }
  }

  @Property(seed = "2", tries = 15)
  void theLazyPickIsTheGreedyOne(@ForAll long seed) {
    RunRandom random = new RunRandom(seed);
    int objectives = 2 + random.nextInt(4);
    double[][] boxes = Cases.front(40, objectives, random);
    double[][] rays = new Rays(objectives).first(400);
    int[] expected = {0, 1};
    while (expected.length < 8) {
      int[] known = expected;
      expected =
          ArrayUtils.add(
              known,
              Order.descending(
                  IntStream.range(0, 40)
                      .mapToDouble(box -> volume(boxes, rays, ArrayUtils.add(known, box)))
                      .toArray())[0]);
    }

    assertThat(
            HypervolumeSubset.extend(
                new Coverage(boxes, rays, new int[] {0, 1}), new int[] {0, 1}, 8, 40))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theRaysMeasureTheHypervolume(int objectives) {
    double[][] boxes = Cases.front(20, objectives, new RunRandom(3));

    // Half the rays come from each of two bodies, so their mean is half the volume.
    assertThat(2 * volume(boxes, new Rays(objectives).first(20_000), Order.identity(20)))
        .isCloseTo(
            ExactHypervolume.of(IndicatorInput.boxes(negated(boxes), new double[objectives])),
            Percentage.withPercentage(0.5));
  }

  @Test
  void thePickFromALineIsNearlyTheBestOne() {
    Archive<Integer> archive = new Archive<>(11);
    for (int i : new RunRandom(1).permutation(10_001)) {
      archive.add(new Member<>(i, new double[] {i, -1e-6 * i}, 0));
    }

    // With the reference point a tenth beyond the ends, the best are the tenths, with a volume of
    // 0.66.
    double[][] picked =
        archive.result().stream()
            .map(member -> new double[] {member.solution() / 1e4, 1 - member.solution() / 1e4})
            .toArray(double[][]::new);
    assertThat(picked.length).isEqualTo(11);
    assertThat(new Hypervolume(new double[] {1.1, 1.1}).compute(picked))
        .isBetween(0.995 * 0.66, 0.66);
  }

  @Test
  void aPointFarOutForATinyGainDoesNotStretchTheRange() {
    double[][] front = Cases.pairs(1e-9, 5000, 2e-9, 1, 0.5, 0.5, 1, 0);

    assertThat(FrontRange.of(front).normalize(new double[] {1, 1}))
        .containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void onlyTheLeastViolatingCountAndFailuresNever() {
    Archive<String> archive = new Archive<>(5);
    archive.add(new Member<>("failed", new double[2], Double.POSITIVE_INFINITY));
    assertThat(archive.result()).isEmpty();
    archive.add(new Member<>("far", new double[] {0, 0}, 2));
    archive.add(new Member<>("near", new double[] {1, 1}, 1));
    assertThat(archive.result()).extracting(Member::solution).containsExactly("near");
    archive.add(new Member<>("feasible", new double[] {9, 9}, 0));
    archive.add(new Member<>("twin", new double[] {9, 9}, 0));
    archive.add(new Member<>("late", new double[] {0, 0}, 1));
    assertThat(archive.result()).extracting(Member::solution).containsExactly("feasible");
  }

  @Test
  void itStaysBoundedOnAnEndlessFront() {
    Archive<Integer> archive = new Archive<>(10);
    Cases.members(Cases.front(20_000, 4, new RunRandom(4))).forEach(archive::add);

    assertThat(archive.pick(20_000)).hasSizeBetween(10, 1250);
  }

  private static double volume(double[][] boxes, double[][] rays, int[] chosen) {
    return Stream.of(rays)
        .mapToDouble(
            ray ->
                Math.pow(
                    Arrays.stream(chosen)
                        .mapToDouble(
                            box ->
                                IntStream.range(0, ray.length)
                                    .mapToDouble(k -> boxes[box][k] / ray[k])
                                    .min()
                                    .orElseThrow())
                        .max()
                        .orElseThrow(),
                    ray.length))
        .average()
        .orElseThrow();
  }

  private static double[][] negated(double[][] points) {
    return Stream.of(points)
        .map(point -> Arrays.stream(point).map(value -> -value).toArray())
        .toArray(double[][]::new);
  }
}

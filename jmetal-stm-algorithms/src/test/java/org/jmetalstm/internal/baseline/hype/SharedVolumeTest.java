package org.jmetalstm.internal.baseline.hype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedVolumeTest {
  private static final double REFERENCE = 1.2;

  /** A part of the space, given by its lowest corner. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Part(double[] corner, double volume) {}

  private final RunRandom random = new RunRandom(3);

  @Test
  void weightsAreTheChanceThatAllDominatorsGo() {
    // With 3 of 5 to go, a second dominator goes with the chance 2/4, and then a third with 1/3.
    assertThat(SharedVolume.weights(5, 3))
        .containsExactly(new double[] {0, 1, 0.5 / 2, 0.5 / 3 / 3}, within(1e-15));
    assertThat(SharedVolume.weights(3, 3)).containsExactly(0, 1, 1.0 / 2, 1.0 / 3);
  }

  @Test
  void sharesOfAStaircase() {
    // Below (4, 4) each step has 1 alone, each neighbouring pair shares 1, and all three share 1.
    assertThat(new ExactArea(4).shares(Cases.pairs(1, 3, 2, 2, 3, 1), random))
        .containsExactly(new double[] {11.0 / 6, 14.0 / 6, 11.0 / 6}, within(1e-12));
  }

  @Test
  void selectionKeepsWholeFrontsAndDropsOneOfAClosePair() {
    // In units of 0.01, (4, 6.2) alone dominates 0.38, (4.1, 6) 1.18, and the ends 8 and 12.
    Pool pool = Cases.pool(Cases.pairs(0, 10, 4, 6.2, 4.1, 6, 10, 0, 50, 50));
    PoolSelection selection = new HypervolumeSelection(2, REFERENCE, 1);

    assertThat(selection.select(pool, 3, random)).containsExactly(0, 2, 3);
    assertThat(selection.compare(1, 0)).isNegative();
  }

  @Test
  void exactSharesEqualThoseOfTheGridsCells() {
    for (double[][] points : List.of(Cases.grid(25, 2, random), Cases.cloud(25, 2, random))) {
      assertThat(new ExactArea(REFERENCE).shares(points, random))
          .containsExactly(fitness(points, Cases.indices(25), 25, cells(points)), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 19})
  void exactReductionEqualsRecomputingEveryCell(int count) {
    double[][] front = Cases.front(20, 2, random);

    assertThat(new ExactArea(REFERENCE).reduce(front, count, random))
        .containsExactlyInAnyOrder(reduce(front, Order.identity(20), count, cells(front)));
  }

  @Test
  void sampledSharesApproachTheExactOnes() {
    double[][] points = Cases.pairs(0, 1, 0.3, 0.5, 0.6, 0.6, 1, 0);
    int samples = 100_000;
    double[] shares = new SampledVolume(REFERENCE, samples).shares(points, random);

    assertThat(
            Arrays.stream(shares).map(share -> share * REFERENCE * REFERENCE / samples).toArray())
        .containsExactly(new ExactArea(REFERENCE).shares(points, random), within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "3, 15", "6, 15", "6, 29"})
  void sampledReductionEqualsRecountingEverySample(int objectives, int count) {
    assertReducesAsByRecounting(Cases.front(30, objectives, random), count);
  }

  @Test
  void crowdTooLargeToHaveWeightKeepsAMember() {
    double[][] front = new double[130][];
    // 45 of 130 are to go, which leaves no weight for a sample with 40 dominators.
    assertThat(SharedVolume.weights(130, 45).length).isLessThan(40);
    for (int i = 0; i < front.length; i++) {
      front[i] = i < 40 ? new double[] {0, 0, 1} : new double[] {i / 130.0, 1 - i / 130.0, 0};
    }

    assertThat(Arrays.stream(assertReducesAsByRecounting(front, 85)).min().orElseThrow())
        .isLessThan(40);
  }

  private int[] assertReducesAsByRecounting(double[][] front, int count) {
    SampledVolume volume = new SampledVolume(REFERENCE, 300);
    long seed = random.nextLong();
    RunRandom same = new RunRandom(seed);
    List<Part> samples = new ArrayList<>();
    while (samples.size() < volume.samples()) {
      samples.add(
          new Part(volume.draw(Vectors.lowest(front), new double[front[0].length], same), 1));
    }
    int[] kept = volume.reduce(front, count, new RunRandom(seed));

    assertThat(kept).isEqualTo(reduce(front, same.permutation(front.length), count, samples));
    return kept;
  }

  private static int[] reduce(double[][] front, int[] order, int count, List<Part> parts) {
    List<Integer> left = new ArrayList<>(Arrays.stream(order).boxed().toList());
    while (left.size() > count) {
      double[] fitness = fitness(front, left, left.size() - count, parts);
      left.remove(Collections.min(left, Comparator.comparingDouble(i -> fitness[i])));
    }
    return left.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double[] fitness(
      double[][] points, List<Integer> left, int removals, List<Part> parts) {
    double[] fitness = new double[points.length];
    for (Part part : parts) {
      List<Integer> dominators =
          left.stream().filter(i -> Cases.weaklyDominates(points[i], part.corner())).toList();
      double allGo = 1;
      for (int j = 1; j < dominators.size(); j++) {
        allGo *= (double) (removals - j) / (left.size() - j);
      }
      for (int point : dominators) {
        fitness[point] +=
            allGo < SharedVolume.NEGLIGIBLE ? 0 : part.volume() * allGo / dominators.size();
      }
    }
    return fitness;
  }

  private static List<Part> cells(double[][] points) {
    double[][] edges =
        Vectors.transpose(ArrayUtils.add(points, new double[] {REFERENCE, REFERENCE}));
    Arrays.stream(edges).forEach(Arrays::sort);
    List<Part> cells = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < points.length; j++) {
        double area = (edges[0][i + 1] - edges[0][i]) * (edges[1][j + 1] - edges[1][j]);
        cells.add(new Part(new double[] {edges[0][i], edges[1][j]}, area));
      }
    }
    return cells;
  }
}

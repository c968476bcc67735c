package org.jmetalstm.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.DominatorIndex;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.pointsolution.PointSolution;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

class RankingTest {
  private final RunRandom random = new RunRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 9, 100, 257})
  void ordersAreTheJdksStableSorts(int count) {
    double[][] points = Cases.grid(count, 3, random);
    double[] keys = Vectors.transpose(points)[0];

    assertThat(Order.ascending(keys)).isEqualTo(sorted(count, Comparator.comparing(i -> keys[i])));
    assertThat(Order.descending(keys))
        .isEqualTo(sorted(count, Comparator.comparing(i -> -keys[i])));
    assertThat(Order.lexicographic(points))
        .isEqualTo(sorted(count, (a, b) -> Arrays.compare(points[a], points[b])));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "64, 3", "130, 6", "2100, 3"})
  void indexFindsWhatAScanFinds(int count, int objectives) {
    double[][] points = Cases.grid(count, objectives, random);
    DominatorIndex index = new DominatorIndex(points);
    double[][] corners =
        ArrayUtils.addAll(Cases.grid(40, objectives, random), Cases.cloud(40, objectives, random));
    Arrays.fill(corners[0], 1e300);
    Arrays.fill(corners[1], -1e300);
    for (double[] corner : corners) {
      int size = index.find(corner);
      int[] found = Bits.list(index.found(), new int[size]);

      assertThat(found)
          .isEqualTo(
              IntStream.range(0, count)
                  .filter(i -> Cases.weaklyDominates(points[i], corner))
                  .toArray());
    }
  }

  @Property(seed = "8", tries = 60)
  void keysOfAnySizeAndSignAreOrderedStably(@ForAll long seed) {
    RunRandom draws = new RunRandom(seed);
    double[] special = {0.0, -0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1};
    double[] keys = new double[draws.nextInt(400)];
    Arrays.setAll(
        keys,
        i ->
            special[draws.nextInt(special.length)]
                + (draws.nextInt(3) - 1) * Math.scalb(draws.nextDouble(), -draws.nextInt(1100)));

    assertThat(Order.ascending(keys))
        .isEqualTo(sorted(keys.length, Comparator.comparing(i -> keys[i] + 0.0)));
  }

  @Property(seed = "9", tries = 40)
  void theDistinctBestAreTheFirstOfEachUndominatedPoint(@ForAll long seed) {
    RunRandom source = new RunRandom(seed);
    double[][] points = Cases.grid(1 + source.nextInt(80), 2 + source.nextInt(3), source);

    assertThat(Fronts.distinctBest(points))
        .isEqualTo(
            IntStream.range(0, points.length)
                .filter(
                    i ->
                        IntStream.range(0, points.length)
                            .noneMatch(
                                j ->
                                    Cases.weaklyDominates(points[j], points[i])
                                        && (j < i || !Arrays.equals(points[j], points[i]))))
                .toArray());
  }

  @Test
  void duplicatesShareAFrontAndZeroHasNoSign() {
    Fronts fronts = new Fronts(Cases.pairs(2, 2, 0.0, 3, 1, 1, -0.0, 3, 1, 1, 2, 3));

    assertThat(fronts.front(0)).containsExactly(1, 2, 3, 4);
    assertThat(fronts.before(2)).containsExactly(1, 2, 3, 4, 0);
    assertThat(fronts.rank(5)).isEqualTo(2);
    assertThat(fronts.lastNeeded(4)).isZero();
    assertThat(fronts.lastNeeded(5)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"150, 2", "150, 3", "150, 5", "2100, 3", "1100, 10"})
  void frontsAreJmetals(int count, int objectives) {
    for (double[][] points :
        List.of(Cases.grid(count, objectives, random), Cases.cloud(count, objectives, random))) {
      List<PointSolution> solutions = solutions(points);
      FastNonDominatedSortRanking<PointSolution> ranking = new FastNonDominatedSortRanking<>();
      ranking.compute(solutions);

      assertThat(IntStream.range(0, points.length).map(new Fronts(points)::rank).toArray())
          .isEqualTo(solutions.stream().mapToInt(ranking::getRank).toArray());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2", "40, 2", "40, 4"})
  void crowdingIsJmetals(int count, int objectives) {
    double[][] front = Cases.front(count, objectives, random);
    List<PointSolution> solutions = solutions(front);
    CrowdingDistanceDensityEstimator<PointSolution> estimator =
        new CrowdingDistanceDensityEstimator<>();
    estimator.compute(solutions);

    assertThat(Crowding.distances(front))
        .isEqualTo(solutions.stream().mapToDouble(estimator::value).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void levelsEqualAFreshSortAfterEveryChange(int objectives) {
    int size = 40;
    double[][] initial = Cases.grid(size, objectives, random);
    Levels levels = new Levels(initial);
    double[][] points = Arrays.copyOf(initial, size + 1);
    for (double[] point : Cases.grid(300, objectives, random)) {
      points[size] = point;
      levels.add(point);
      assertSorted(levels, points);

      int removed = random.nextInt(size + 1);
      points[removed] = point;
      levels.remove(removed);
      assertSorted(levels, Arrays.copyOf(points, size));
    }
  }

  private static void assertSorted(Levels levels, double[][] points) {
    int[] ranks = IntStream.range(0, points.length).map(new Fronts(points)::rank).toArray();
    assertThat(IntStream.range(0, points.length).map(levels::level).toArray()).isEqualTo(ranks);
    assertThat(levels.lastLevel()).isEqualTo(Arrays.stream(ranks).max().orElseThrow());
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return Cases.indices(count).stream().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  private static List<PointSolution> solutions(double[][] points) {
    List<PointSolution> solutions = new ArrayList<>();
    for (double[] point : points) {
      PointSolution solution = new PointSolution(point.length);
      System.arraycopy(point, 0, solution.objectives(), 0, point.length);
      solutions.add(solution);
    }
    return solutions;
  }
}

package org.jmetalstm.internal.baseline.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.decomposition.Pbi;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick selections against their definitions. */
class PlainSelectionsTest {
  private static final int CANDIDATES = 70;
  private static final int SURVIVORS = 30;

  private final RunRandom random = new RunRandom(2);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void placesAreTheLeastPerpendicularDistances(int objectives) {
    double[][] weights = Weights.generate(objectives, SURVIVORS);
    double[][] points = Cases.cloud(CANDIDATES, objectives, random);
    ReferenceLines.Place[] places = new ReferenceLines(weights).place(points);
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      ToDoubleFunction<Integer> along = line -> new Pbi(0).value(point, weights[line]);
      ToDoubleFunction<Integer> across =
          line -> new Pbi(1).value(point, weights[line]) - along.applyAsDouble(line);
      int line = lowest(Cases.indices(weights.length), across);

      assertThat(places[i].line()).isEqualTo(line);
      assertThat(places[i].along()).isCloseTo(along.applyAsDouble(line), within(1e-12));
      assertThat(places[i].across()).isCloseTo(across.applyAsDouble(line), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,false", "3,false", "8,false", "3,true", "8,true"})
  void achievement(int objectives, boolean quirk) {
    double[][] directions = Weights.generate(objectives, SURVIVORS);
    double[][] points = Cases.front(CANDIDATES, objectives, random);
    double[] worst = Vectors.highest(quirk ? Arrays.copyOf(points, SURVIVORS) : points);
    List<Integer> left = Cases.indices(CANDIDATES);
    int[] expected = new int[SURVIVORS];
    for (int i = 0; i < SURVIVORS; i++) {
      double[] weight =
          Arrays.stream(directions[i]).map(u -> 1 / Math.max(u, quirk ? 1e-5 : 0.01)).toArray();
      double total = Arrays.stream(weight).sum();
      double origin = i % 2 == (quirk ? 1 : 0) ? -0.01 : 1.01;
      expected[i] =
          lowest(
              left,
              j -> {
                double largest = Double.NEGATIVE_INFINITY;
                double sum = 0;
                for (int k = 0; k < objectives; k++) {
                  double offset = points[j][k] / worst[k] - origin;
                  largest = Math.max(largest, offset * weight[k] / total);
                  sum += quirk ? offset : offset * weight[k] / total;
                }
                return largest + 0.001 * sum;
              });
      left.remove(Integer.valueOf(expected[i]));
    }

    assertThat(
            (quirk ? new ParentNadirSelection(directions) : new AchievementSelection(directions))
                .select(Cases.pool(points, Normalization.POPULATION), SURVIVORS, random))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void nearestPairs(int objectives) {
    double[][] points = Cases.front(CANDIDATES, objectives, random);
    List<Integer> left = Cases.indices(CANDIDATES);
    while (left.size() > SURVIVORS) {
      Function<Integer, double[]> distances =
          i ->
              left.stream()
                  .mapToDouble(j -> Vectors.squaredDistance(points[i], points[j]))
                  .sorted()
                  .toArray();
      left.remove(Collections.min(left, Comparator.comparing(distances, Arrays::compare)));
    }

    assertThat(
            Arrays.stream(new NearestPairSelection().select(Cases.pool(points), SURVIVORS, random))
                .boxed())
        .containsExactlyElementsOf(left);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void epsilonIndicator(int objectives) {
    Pool pool = Cases.pool(Cases.cloud(CANDIDATES, objectives, random));
    double[][] points = pool.withinOwnRange();
    List<Integer> left = Cases.indices(CANDIDATES);
    while (left.size() > SURVIVORS) {
      Integer worst =
          lowest(
              left,
              i ->
                  left.stream()
                      .filter(j -> !j.equals(i))
                      .mapToDouble(j -> -Math.exp(-epsilon(points[j], points[i]) / 0.05))
                      .sum());
      left.remove(worst);
    }

    assertThat(Arrays.stream(new EpsilonSelection().select(pool, SURVIVORS, random)).boxed())
        .containsExactlyInAnyOrderElementsOf(left);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void farthestByFractionalDistance(int objectives) {
    double[][] points = Cases.front(CANDIDATES, objectives, random);
    Pool pool = Cases.pool(points);
    FractionalDistance distance = new FractionalDistance(1.0 / objectives);
    List<Integer> kept = new ArrayList<>(Arrays.stream(pool.boundary()).boxed().toList());
    while (kept.size() < SURVIVORS) {
      kept.add(
          lowest(
              Cases.indices(CANDIDATES),
              i ->
                  -kept.stream()
                      .mapToDouble(j -> distance.between(points[i], points[j]))
                      .min()
                      .orElseThrow()));
    }

    assertThat(
            Arrays.stream(new SpreadSelection(objectives).select(pool, SURVIVORS, random)).boxed())
        .containsExactlyElementsOf(kept);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-9, 1, 1e300})
  void lowerBoundIsJustBelowTheDistance(double scale) {
    FractionalDistance distance = new FractionalDistance(1.0 / 3);
    for (double[] point : Cases.cloud(200, 3, random)) {
      Arrays.setAll(point, k -> scale * (point[k] - 0.5));
      double exact = distance.between(point, new double[3]);

      assertThat(distance.lowerBound(point, new double[3])).isBetween(0.99 * exact, exact);
    }
  }

  /** With so many objectives no two points are close enough for one to replace the other. */
  @ParameterizedTest
  @ValueSource(ints = {6, 10})
  void widestAngle(int objectives) {
    double[][] points = Cases.front(CANDIDATES, objectives, random);
    List<Integer> all = Cases.indices(CANDIDATES);
    Stream<Integer> extremes =
        IntStream.range(0, objectives).mapToObj(k -> lowest(all, i -> -points[i][k]));
    Stream<Integer> converged =
        all.stream()
            .sorted(Comparator.comparing(i -> Arrays.stream(points[i]).sum()))
            .limit(objectives);
    List<Integer> kept = new ArrayList<>(Stream.concat(extremes, converged).distinct().toList());
    while (kept.size() < SURVIVORS) {
      kept.add(
          lowest(
              all,
              i ->
                  kept.stream()
                      .mapToDouble(j -> Vectors.dot(points[i], points[j]))
                      .max()
                      .orElseThrow()));
    }

    assertThat(
            Arrays.stream(
                    new AngleSelection(Pool::objectives)
                        .select(Cases.pool(points), SURVIVORS, random))
                .boxed())
        .containsExactlyElementsOf(kept);
  }

  private static double epsilon(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).max().orElseThrow();
  }

  private static int lowest(List<Integer> items, ToDoubleFunction<Integer> key) {
    return Collections.min(items, Comparator.comparingDouble(key));
  }
}

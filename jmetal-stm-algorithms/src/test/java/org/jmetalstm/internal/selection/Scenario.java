package org.jmetalstm.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.matching.LiteralMatching;

/**
 * A random setting for selection: subproblems, and a stream of members that is rich in what breaks
 * fast paths, such as ties, duplicates, clusters, outliers and a moving ideal point.
 */
public final class Scenario {
  public final RunRandom random;
  public final int objectives;
  public final int size;
  public final ScalarizingFunction function;
  public final Subproblems subproblems;
  public final Normalization normalization;

  private final int style;
  private final double unit;
  private final List<double[]> drawn = new ArrayList<>();

  public Scenario(long seed) {
    this(seed, null);
  }

  /** With this function, or with a random one if it is null. */
  public Scenario(long seed, ScalarizingFunction chosen) {
    random = new RunRandom(seed);
    objectives = new int[] {2, 2, 3, 3, 4, 7, 10}[random.nextInt(7)];
    // Two full layers, whose weights have the few distinct values that the papers' have.
    boolean layered = objectives > 4 && random.nextBoolean();
    size =
        layered
            ? objectives * (objectives + 3) / 2
            : objectives + random.nextInt(random.nextInt(4) == 0 ? 140 : 40);
    function =
        chosen != null
            ? chosen
            : switch (random.nextInt(8)) {
              case 0 -> ScalarizingFunction.pbi(5);
              case 1 -> (point, weight) -> Vectors.dot(point, weight) - 1;
              default -> ScalarizingFunction.tchebycheff();
            };
    double[][] weights = Weights.generate(objectives, size);
    if (random.nextInt(6) == 0) {
      weights[random.nextInt(size)] = weights[0];
    }
    subproblems = new Subproblems(weights, 1 + random.nextInt(Math.min(size, 20)), function);
    normalization = Normalization.values()[random.nextInt(Normalization.values().length)];
    style = random.nextInt(4);
    unit = new double[] {1, 1, 1e-9, 1e9}[random.nextInt(4)];
  }

  public List<Member<Object>> members(int count) {
    return new ArrayList<>(Stream.generate(() -> member(0)).limit(count).toList());
  }

  /** A member that violates a constraint with the given probability. */
  public Member<Object> member(double infeasibleShare) {
    double[] point = new double[objectives];
    if (!drawn.isEmpty() && random.nextInt(10) == 0) {
      point = drawn.get(random.nextInt(drawn.size()));
    } else {
      Arrays.setAll(
          point,
          k ->
              style == 0
                  ? random.nextInt(5)
                  : style == 1 ? 1 + random.nextDouble() : random.nextDouble());
      double stretch = random.nextInt(25) == 0 ? 50 : 1 + 20.0 / (20 + drawn.size());
      if (style >= 2) {
        stretch /= Math.sqrt(Vectors.dot(point, point));
      }
      for (int k = 0; k < objectives; k++) {
        point[k] = unit * ((style == 0 ? point[k] : point[k] * stretch * (k + 1)) - 3);
      }
    }
    drawn.add(point);
    return new Member<>(
        new Object(), point, random.nextDouble() < infeasibleShare ? 1 + random.nextInt(3) : 0);
  }

  /**
   * Calls the check for some generations whose parents, some of them twice, survive from before.
   */
  public void generations(
      DistanceMeasure measure, BiConsumer<CandidatePreferences, Normalizer> check) {
    List<Member<Object>> members = members(size);
    Normalizer normalizer = Normalizer.of(members, normalization);
    CandidatePreferences pool =
        new CandidatePreferences(subproblems, normalizer, normalizer, measure);
    for (int generation = 0; generation < 4; generation++) {
      members.addAll(members(random.nextInt(2 + size / 2)));
      members.forEach(normalizer::observe);
      normalizer.rescale(members);
      pool.load(members);
      check.accept(pool, normalizer);
      // Members that keep their index are not scaled again while the normalizer stands still.
      Collections.shuffle(
          members.subList(random.nextInt(size), members.size()), new Random(random.nextLong()));
      members = new ArrayList<>(members.subList(0, size));
      members.set(0, members.get(size - 1));
    }
  }

  /** Δ_P, from the public function. */
  public double[][] costs(CandidatePreferences pool, Normalizer normalizer) {
    double[][] costs = new double[size][pool.solutionCount()];
    for (int p = 0; p < size; p++) {
      for (int x = 0; x < pool.solutionCount(); x++) {
        costs[p][x] =
            function.value(
                normalizer.scale(pool.member(x), new double[objectives]),
                subproblems.weights().point(p));
      }
    }
    return costs;
  }

  /** Values in the order of Δ_X, which {@code CandidatePoolTest} ties to equation 4. */
  public double[][] squaredDistances(CandidatePreferences pool) {
    double[][] distances = new double[pool.solutionCount()][size];
    for (int x = 0; x < distances.length; x++) {
      for (int p = 0; p < size; p++) {
        distances[x][p] = pool.squaredDistance(x, p);
      }
    }
    return distances;
  }

  public LiteralMatching literal(CandidatePreferences pool, Normalizer normalizer) {
    return LiteralMatching.of(costs(pool, normalizer), squaredDistances(pool));
  }

  /** Equation 4 of the stable-matching paper. */
  public static double perpendicularDistance(double[] point, double[] weight) {
    double along = Vectors.dot(point, weight) / Vectors.dot(weight, weight);
    return Math.sqrt(
        IntStream.range(0, point.length)
            .mapToDouble(k -> Math.pow(point[k] - along * weight[k], 2))
            .sum());
  }
}

package org.jmetalstm.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.selection.Pool;

/** Builds the small populations that the tests work on. */
public final class Cases {
  private Cases() {}

  /** Points from their coordinates, two by two. */
  public static double[][] pairs(double... coordinates) {
    double[][] points = new double[coordinates.length / 2][];
    Arrays.setAll(points, i -> Arrays.copyOfRange(coordinates, 2 * i, 2 * i + 2));
    return points;
  }

  /** Feasible members whose solution is their index. */
  public static List<Member<Integer>> members(double[][] points) {
    return IntStream.range(0, points.length).mapToObj(i -> new Member<>(i, points[i], 0)).toList();
  }

  /** A pool whose ideal point is the origin. */
  public static Pool pool(double[][] points, Normalization normalization) {
    return new Pool(members(points), normalizer(points[0].length, normalization));
  }

  public static Pool pool(double[][] points) {
    return pool(points, Normalization.NONE);
  }

  public static Normalizer normalizer(int objectives, Normalization normalization) {
    return Normalizer.of(members(new double[1][objectives]), normalization);
  }

  /** Uniform in the unit box. */
  public static double[][] cloud(int count, int objectives, RunRandom random) {
    return Stream.generate(() -> random.doubles(objectives).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  /** On a coarse grid, and so full of ties and duplicates. */
  public static double[][] grid(int count, int objectives, RunRandom random) {
    double[][] points = cloud(count, objectives, random);
    for (double[] point : points) {
      Arrays.setAll(point, k -> Math.floor(8 * point[k]) / 8);
    }
    return points;
  }

  /** On the unit sphere, where none dominates another. */
  public static double[][] front(int count, int objectives, RunRandom random) {
    double[][] points = cloud(count, objectives, random);
    Arrays.stream(points).forEach(Vectors::toUnitLength);
    return points;
  }

  public static boolean weaklyDominates(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(k -> a[k] <= b[k]);
  }

  public static List<Integer> indices(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }
}

package org.jmetalstm.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;

/** Equally feasible candidates for selection. */
public final class Pool {
  private final List<? extends Member<?>> members;
  private final Normalizer normalizer;
  private final double[][] objectives;

  /** The normalizer has observed all the members. */
  public Pool(List<? extends Member<?>> members, Normalizer normalizer) {
    this.members = members;
    this.normalizer = normalizer;
    objectives = new double[members.size()][];
    Arrays.setAll(objectives, i -> members.get(i).objectives());
  }

  public int size() {
    return objectives.length;
  }

  public int dimension() {
    return objectives[0].length;
  }

  /** The objectives as evaluated, which must not be changed. */
  public double[][] objectives() {
    return objectives;
  }

  List<?> variables(int index) {
    return members.get(index).variables();
  }

  /** The best value of each objective in the run so far. */
  public double[] idealPoint() {
    return IntStream.range(0, dimension()).mapToDouble(normalizer::ideal).toArray();
  }

  /** The candidates with these indices, numbered anew. */
  public Pool subset(int[] indices) {
    List<Member<?>> chosen = new ArrayList<>(indices.length);
    for (int index : indices) {
      chosen.add(members.get(index));
    }
    return new Pool(chosen, normalizer);
  }

  /** These candidates, and those of an earlier pool if they are as feasible. */
  public Pool with(Pool earlier) {
    List<Member<?>> both = new ArrayList<>(members);
    if (earlier.members.get(0).violation() == members.get(0).violation()) {
      both.addAll(earlier.members);
    }
    return new Pool(both, normalizer);
  }

  /** The distances from the run's ideal point, normalised to these candidates. */
  public double[][] normalized() {
    return normalized(Double.NEGATIVE_INFINITY);
  }

  /** The same, with a lower limit for the nadir point that serves where there are no intercepts. */
  public double[][] normalized(double leastNadir) {
    normalizer.rescale(members, leastNadir);
    return onLastScale();
  }

  /** The same on the scale of whichever pool was normalised last. */
  public double[][] onLastScale() {
    double[][] points = new double[size()][];
    Arrays.setAll(points, i -> normalizer.scale(members.get(i)));
    return points;
  }

  /** The objectives as shares of the candidates' own ranges; 0 where there is no range. */
  public double[][] withinOwnRange() {
    double[] lowest = Vectors.lowest(objectives);
    double[] highest = Vectors.highest(objectives);
    double[][] points = new double[size()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = new double[lowest.length];
      for (int k = 0; k < lowest.length; k++) {
        double range = highest[k] - lowest[k];
        points[i][k] = range > 0 ? (objectives[i][k] - lowest[k]) / range : 0;
      }
    }
    return points;
  }

  /** The candidates that are best in an objective, and then those that are worst; each once. */
  public int[] boundary() {
    int dimension = dimension();
    int[] ends = new int[2 * dimension];
    for (int i = 1; i < objectives.length; i++) {
      for (int k = 0; k < dimension; k++) {
        if (objectives[i][k] < objectives[ends[k]][k]) {
          ends[k] = i;
        }
        if (objectives[i][k] > objectives[ends[dimension + k]][k]) {
          ends[dimension + k] = i;
        }
      }
    }
    return Arrays.stream(ends).distinct().toArray();
  }
}

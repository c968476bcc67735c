package org.jmetalstm.internal.decomposition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.geometry.Clusters;
import org.jmetalstm.internal.geometry.LeadingAxes;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Vectors;

/** The weight vectors of a run, with their neighbourhoods and their scalarizing function. */
public final class Subproblems {
  private final PointSet weights;
  private final PointSet directions;
  private final double[][] positiveWeights;
  private final double[][] inverseWeights;
  private final int[][] neighborhoods;
  private final ScalarizingFunction function;
  private final boolean leadingAxesSuffice;

  public Subproblems(double[][] weights, int neighborhoodSize, ScalarizingFunction function) {
    this.weights = new PointSet(weights);
    this.function = function;
    int count = weights.length;
    double[][] units = new double[count][];
    positiveWeights = new double[count][];
    inverseWeights = new double[count][];
    neighborhoods = new int[count][neighborhoodSize];
    NearestSearch search = new NearestSearch(this.weights, neighborhoodSize);
    for (int i = 0; i < count; i++) {
      units[i] = weights[i].clone();
      Vectors.toUnitLength(units[i]);
      positiveWeights[i] =
          Arrays.stream(weights[i]).map(w -> Math.max(w, Tchebycheff.SMALLEST_WEIGHT)).toArray();
      inverseWeights[i] = Arrays.stream(positiveWeights[i]).map(w -> 1 / w).toArray();
      search.find(weights[i]).copyItemsTo(neighborhoods[i]);
    }
    directions = new PointSet(units);
    leadingAxesSuffice =
        hasBoxContours() && Arrays.stream(inverseWeights).allMatch(LeadingAxes::suffice);
  }

  /** The same kind of subproblems for other weights. */
  public Subproblems withWeights(double[][] others) {
    return new Subproblems(others, neighborhoods[0].length, function);
  }

  public int count() {
    return weights.count();
  }

  public int objectives() {
    return weights.dimension();
  }

  public PointSet weights() {
    return weights;
  }

  /** The weight vectors at length one. */
  public PointSet directions() {
    return directions;
  }

  /** The T subproblems with the nearest weights, B(i), nearest first. */
  public int[] neighborhood(int subproblem) {
    return neighborhoods[subproblem];
  }

  /** For each objective, the subproblem that weights it most. */
  public int[] axes() {
    return IntStream.range(0, objectives()).map(this::heaviestOn).distinct().toArray();
  }

  /** The cost of a point that a {@link Frame} has scaled. */
  public double cost(int subproblem, double[] point) {
    if (hasBoxContours()) {
      return Vectors.largestProduct(point, inverseWeights[subproblem]);
    }
    double cost = function.value(point, weights.point(subproblem));
    if (Double.isNaN(cost)) {
      throw new IllegalStateException(
          "The scalarizing function gave NaN for the objectives "
              + Arrays.toString(point)
              + " and the weight "
              + Arrays.toString(weights.point(subproblem)));
    }
    return cost;
  }

  /** What makes the costs of a point quicker, if it is to be costed for many subproblems. */
  public int leadingAxes(double[] point) {
    return leadingAxesSuffice ? LeadingAxes.of(point) : LeadingAxes.ALL;
  }

  /** The same cost, given the point's {@link #leadingAxes}. */
  public double cost(int subproblem, double[] point, int leadingAxes) {
    return leadingAxesSuffice
        ? LeadingAxes.largestProduct(point, leadingAxes, inverseWeights[subproblem])
        : cost(subproblem, point);
  }

  /** The cost of each of the points, rounded in the same way. */
  public void costs(int subproblem, PointSet points, double[] costs) {
    if (function instanceof Pbi pbi) {
      pbi.values(points, weights.point(subproblem), costs);
    } else {
      Arrays.setAll(costs, i -> cost(subproblem, points.point(i)));
    }
  }

  /** Whether the points that cost at most c are those in the box c times {@link #boxShape}. */
  public boolean hasBoxContours() {
    return function == Tchebycheff.INSTANCE;
  }

  /** Small groups of subproblems whose boxes have like shapes. */
  public int[][] clusters(int size) {
    return Clusters.of(positiveWeights, size);
  }

  /** Tchebycheff's cost is the largest product of these and a point. */
  public double[] inverseWeights(int subproblem) {
    return inverseWeights[subproblem];
  }

  public double[] boxShape(int subproblem) {
    return positiveWeights[subproblem];
  }

  private int heaviestOn(int objective) {
    int heaviest = 0;
    for (int i = 1; i < count(); i++) {
      if (weights.point(i)[objective] > weights.point(heaviest)[objective]) {
        heaviest = i;
      }
    }
    return heaviest;
  }
}

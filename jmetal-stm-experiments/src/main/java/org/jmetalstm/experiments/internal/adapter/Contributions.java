package org.jmetalstm.experiments.internal.adapter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.indicator.Hypervolume;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * The hypervolume contributions that jMetal's SMS-EMOA asks for after every child. jMetal's own
 * class measures the whole front once for each solution, and refuses an objective that does not
 * vary.
 */
@SuppressWarnings({"serial", "deprecation"}) // It is the type that jMetal's SMS-EMOA takes.
final class Contributions
    extends org.uma.jmetal.util.legacy.qualityindicator.impl.hypervolume.Hypervolume<
        DoubleSolution> {
  /** How many of the candidates' ranges the reference point lies beyond their worst values. */
  private double offset = 10;

  /** The front, from the largest contribution to the least. */
  @Override
  public List<DoubleSolution> computeHypervolumeContribution(
      List<DoubleSolution> front, List<DoubleSolution> candidates) {
    double[] reference = new double[front.get(0).objectives().length];
    for (int k = 0; k < reference.length; k++) {
      int objective = k;
      var values =
          candidates.stream().mapToDouble(it -> it.objectives()[objective]).summaryStatistics();
      double range = values.getMax() - values.getMin();
      reference[k] = values.getMax() + (range > 0 ? offset * range : 1);
    }
    double[][] points = front.stream().map(DoubleSolution::objectives).toArray(double[][]::new);
    double[] volumes = new double[points.length];
    Arrays.setAll(volumes, i -> contribution(points, i, reference));
    return IntStream.range(0, points.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -volumes[i]))
        .map(front::get)
        .toList();
  }

  /** The point's box, less what the others cover of it. */
  static double contribution(double[][] points, int index, double[] reference) {
    double[] point = points[index];
    double[] corner = reference.clone();
    // Another point that is worse in one objective alone cuts the box short there.
    for (int i = 0; i < points.length; i++) {
      int worse = 0;
      int last = 0;
      for (int k = 0; k < point.length; k++) {
        if (points[i][k] > point[k]) {
          worse++;
          last = k;
        }
      }
      if (i != index && worse == 0) {
        return 0;
      }
      if (worse == 1) {
        corner[last] = Math.min(corner[last], points[i][last]);
      }
    }
    double box = 1;
    for (int k = 0; k < point.length; k++) {
      box *= corner[k] - point[k];
    }
    double[][] covered = new double[points.length][];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (i != index && isBelow(points[i], corner)) {
        double[] other = points[i];
        covered[count] = new double[point.length];
        Arrays.setAll(covered[count++], k -> Math.max(point[k], other[k]));
      }
    }
    return count == 0
        ? box
        : box
            - new Hypervolume(corner, Hypervolume.Method.EXACT)
                .compute(Arrays.copyOf(covered, count));
  }

  private static boolean isBelow(double[] point, double[] corner) {
    for (int k = 0; k < point.length; k++) {
      if (point[k] >= corner[k]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double getOffset() {
    return offset;
  }

  @Override
  public void setOffset(double offset) {
    this.offset = offset;
  }

  @Override
  public Double evaluate(List<DoubleSolution> front) {
    throw new UnsupportedOperationException("SMS-EMOA asks only for contributions");
  }
}

package org.jmetalstm.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Evenly spread rays from the reference point. The volume of a union of boxes is in proportion to
 * the mean of its reach along them, to the power m: K. Shang, H. Ishibuchi and W. Chen, "Greedy
 * Approximated Hypervolume Subset Selection for Many-Objective Optimization", GECCO, 2021.
 *
 * <p>A triangular front dominates nearly a cube, and an inverted one nearly a simplex. So half the
 * rays are drawn from each, and a ray's length makes up for how densely both together cover it.
 */
public final class Rays {
  private final int objectives;
  private final SobolSequenceGenerator sequence;
  private final List<double[]> rays = new ArrayList<>();

  public Rays(int objectives) {
    this.objectives = objectives;
    sequence = new SobolSequenceGenerator(objectives);
    // The sequence starts at the origin, which is no direction.
    sequence.nextVector();
  }

  /** The first rays, which are themselves evenly spread. */
  public double[][] first(int count) {
    while (rays.size() < count) {
      double[] inCube = sequence.nextVector();
      double[] inSimplex = new double[objectives];
      Arrays.setAll(inSimplex, k -> -Math.log(1 - inCube[k]));
      rays.add(weighted(inCube));
      rays.add(weighted(inSimplex));
    }
    return rays.subList(0, count).toArray(double[][]::new);
  }

  private static double[] weighted(double[] direction) {
    double largest = 0;
    double sum = 0;
    for (double component : direction) {
      largest = Math.max(largest, component);
      sum += component;
    }
    // The simplex has 1 / m! of the cube's volume.
    double simplexToCube = 1;
    for (int k = 1; k <= direction.length; k++) {
      simplexToCube *= k * largest / sum;
    }
    double factor = Math.pow(1 + simplexToCube, 1.0 / direction.length) / largest;
    Arrays.setAll(direction, k -> direction[k] * factor);
    return direction;
  }
}

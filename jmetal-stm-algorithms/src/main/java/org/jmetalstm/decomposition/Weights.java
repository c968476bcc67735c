package org.jmetalstm.decomposition;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.Limits;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.FarthestPoints;
import org.jmetalstm.internal.geometry.Vectors;

/** Evenly spread weight vectors on the unit simplex, for any count and number of objectives. */
public final class Weights {
  /** How the vectors are laid out. */
  public enum Design {
    /**
     * The first of these that has the right size:
     *
     * <ol>
     *   <li>the simplex lattice of Das and Dennis;
     *   <li>a lattice with no interior point around a second one, shrunk by half towards the
     *       centre, with or without the centre itself;
     *   <li>the largest lattice that fits, its widest gaps filled one by one.
     * </ol>
     */
    LATTICE,

    /**
     * The axes, and then again and again the random vector that is farthest from those so far, as
     * in MOEA/D-DRA's paper. Only the axes have a zero component.
     */
    FARTHEST_POINTS
  }

  /** Enough samples to find the middle of a gap, however few vectors are missing. */
  private static final int SPARE_SAMPLES = 5_000;

  private Weights() {}

  /** {@link #generate(int, int, Design)} with {@link Design#LATTICE}. */
  public static double[][] generate(int objectives, int count) {
    return generate(objectives, count, Design.LATTICE);
  }

  /**
   * Generates {@code count} distinct vectors whose components sum to one, the same on every call.
   *
   * @throws IllegalArgumentException if there are fewer vectors than objectives, or either number
   *     is beyond the library's limits
   */
  public static double[][] generate(int objectives, int count, Design design) {
    Limits.checkObjectives(objectives);
    Limits.checkPopulation("count", count, objectives);
    List<double[]> weights =
        design == Design.LATTICE ? layers(objectives, count) : Lattice.points(objectives, 1);
    if (weights.size() < count) {
      FarthestPoints.fill(
          weights, sampleSimplex(objectives, count - weights.size() + SPARE_SAMPLES), count);
    }
    return weights.toArray(double[][]::new);
  }

  /**
   * The largest lattice with at most {@code count} vectors, and its inner layer if that fits
   * exactly.
   */
  private static List<double[]> layers(int objectives, int count) {
    int divisions = 1;
    while (Lattice.size(objectives, divisions + 1) <= count) {
      divisions++;
    }
    List<double[]> weights = Lattice.points(objectives, divisions);
    boolean hasInterior = divisions >= objectives;
    if (!hasInterior) {
      weights.addAll(innerLayer(objectives, divisions, count - weights.size()));
    }
    return weights;
  }

  private static double[][] sampleSimplex(int objectives, int count) {
    RunRandom random = new RunRandom(0);
    double[][] samples = new double[count][objectives];
    for (double[] sample : samples) {
      Arrays.setAll(sample, k -> -StrictMath.log(1 - random.nextDouble()));
      Vectors.toUnitSum(sample);
    }
    return samples;
  }

  /** The inner layer with exactly {@code count} vectors, or nothing if there is none. */
  private static List<double[]> innerLayer(int objectives, int outerDivisions, int count) {
    for (int divisions = 1; divisions <= outerDivisions; divisions++) {
      long spare = count - Lattice.size(objectives, divisions);
      if (spare == 0 || spare == 1) {
        List<double[]> layer = Lattice.points(objectives, divisions);
        for (double[] weight : layer) {
          Arrays.setAll(weight, k -> (weight[k] + 1.0 / objectives) / 2);
        }
        if (spare == 1) {
          double[] center = new double[objectives];
          Arrays.fill(center, 1.0 / objectives);
          layer.add(center);
        }
        return layer;
      }
    }
    return List.of();
  }
}

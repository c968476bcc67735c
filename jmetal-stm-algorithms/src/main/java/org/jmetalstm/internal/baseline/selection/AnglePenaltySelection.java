package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * RVEA: each reference vector keeps the candidate near it with the least angle-penalised distance.
 */
public final class AnglePenaltySelection implements EnvironmentalSelection {
  /** Keeps a vector's direction where the survivors do not vary in an objective. */
  private static final double SMALLEST_RANGE = 1e-6;

  private final double[][] weights;
  private final double penaltyRate;
  private final double adaptationPeriod;
  private ReferenceLines lines;
  private double[] anglesToNeighbor;
  private int adaptations;

  /** The rate is α, and the period f_r. */
  public AnglePenaltySelection(double[][] weights, double penaltyRate, double adaptationPeriod) {
    this.weights = weights;
    this.penaltyRate = penaltyRate;
    this.adaptationPeriod = adaptationPeriod;
    lines = new ReferenceLines(weights);
    anglesToNeighbor = anglesToNeighbor(weights);
  }

  @Override
  public int[] select(Generation generation, RandomGenerator random) {
    double[][] points = new double[generation.solutionCount()][];
    Arrays.setAll(points, generation::normalized);
    double penalty = points[0].length * Math.pow(generation.progress(), penaltyRate);
    int[] best = new int[weights.length];
    double[] least = new double[weights.length];
    Arrays.fill(best, -1);
    ReferenceLines.Place[] places = lines.place(points);
    for (int i = 0; i < places.length; i++) {
      int line = places[i].line();
      double angle = Math.atan2(places[i].across(), places[i].along());
      double distance =
          (1 + penalty * angle / anglesToNeighbor[line])
              * Math.hypot(places[i].along(), places[i].across());
      if (best[line] < 0 || distance < least[line]) {
        best[line] = i;
        least[line] = distance;
      }
    }
    int[] survivors = Arrays.stream(best).filter(candidate -> candidate >= 0).toArray();
    int due = (int) (generation.progress() / adaptationPeriod);
    if (due > adaptations) {
      adaptations = due;
      stretchTo(Arrays.stream(survivors).mapToObj(i -> points[i]).toArray(double[][]::new));
    }
    return survivors;
  }

  private void stretchTo(double[][] survivors) {
    double[] lowest = Vectors.lowest(survivors);
    double[] highest = Vectors.highest(survivors);
    double[][] vectors = new double[weights.length][lowest.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int k = 0; k < lowest.length; k++) {
        vectors[i][k] = weights[i][k] * Math.max(highest[k] - lowest[k], SMALLEST_RANGE);
      }
    }
    lines = new ReferenceLines(vectors);
    anglesToNeighbor = anglesToNeighbor(vectors);
  }

  /** γ. It is never 0, even for vectors that coincide. */
  private static double[] anglesToNeighbor(double[][] vectors) {
    double[][] units = ReferenceLines.unitVectors(vectors);
    double[] angles = new double[units.length];
    for (int i = 0; i < units.length; i++) {
      double cosine = 0;
      for (int j = 0; j < units.length; j++) {
        cosine = j == i ? cosine : Math.max(cosine, Vectors.dot(units[i], units[j]));
      }
      angles[i] = Math.acos(Math.min(cosine, Math.nextDown(1.0)));
    }
    return angles;
  }
}

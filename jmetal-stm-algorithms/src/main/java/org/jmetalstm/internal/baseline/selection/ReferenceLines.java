package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.NearestSearch;
import org.jmetalstm.internal.geometry.PointSet;
import org.jmetalstm.internal.geometry.Shortlist;
import org.jmetalstm.internal.geometry.Vectors;

/** Lines from the ideal point through a set of weight vectors. Not thread-safe. */
final class ReferenceLines {
  /**
   * Where a point lies.
   *
   * @param line the nearest line
   * @param along d1, the distance along it
   * @param across d2, the distance from it
   */
  record Place(int line, double along, double across) {}

  private final PointSet directions;
  private final NearestSearch search;

  ReferenceLines(double[][] weights) {
    directions = new PointSet(unitVectors(weights));
    search = new NearestSearch(directions, 1);
  }

  /** Copies at length one. */
  static double[][] unitVectors(double[][] vectors) {
    double[][] units = new double[vectors.length][];
    for (int i = 0; i < units.length; i++) {
      units[i] = vectors[i].clone();
      Vectors.toUnitLength(units[i]);
    }
    return units;
  }

  int count() {
    return directions.count();
  }

  Place[] place(double[][] points) {
    Place[] places = new Place[points.length];
    for (int i = 0; i < places.length; i++) {
      double[] direction = points[i].clone();
      double length = Vectors.toUnitLength(direction);
      Shortlist nearest = search.find(direction);
      // From the chord between the unit vectors, which keeps its digits at small angles.
      double chord = nearest.key(0);
      places[i] =
          new Place(
              nearest.item(0),
              length * (1 - chord / 2),
              length * Math.sqrt(chord * (1 - chord / 4)));
    }
    return places;
  }

  /** For each line, those of the given points that are nearest to it, in the order given. */
  int[][] group(Place[] places, int[] points) {
    int[] sizes = new int[count()];
    for (int point : points) {
      sizes[places[point].line()]++;
    }
    int[][] groups = new int[sizes.length][];
    Arrays.setAll(groups, line -> new int[sizes[line]]);
    for (int i = points.length - 1; i >= 0; i--) {
      int line = places[points[i]].line();
      groups[line][--sizes[line]] = points[i];
    }
    return groups;
  }
}

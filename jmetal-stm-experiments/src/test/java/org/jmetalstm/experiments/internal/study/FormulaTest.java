package org.jmetalstm.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.jmetalstm.indicator.Hypervolume;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.qualityindicator.impl.GenerationalDistance;

/** Values worked out from the definitions. */
class FormulaTest {
  private static final double[][] LINE = {{12, 0}, {0, 16}, {6, 8}};

  private static double value(Formula formula, double[][] front, double[]... points) {
    return formula.against(front, Hypervolume.Method.AUTOMATIC).apply(points).value();
  }

  @Test
  void gdIsTheMeanDistanceHoweverManyPointsThereAre() {
    double[][] two = {{0, 17}, {15, 0}};
    double[][] four = {two[0], two[0], two[1], two[1]};
    assertThat(value(Formula.GD, LINE, two)).isEqualTo(2);
    assertThat(value(Formula.GD, LINE, four)).isEqualTo(2);
    var jmetals = new GenerationalDistance(LINE);
    assertThat(jmetals.compute(four)).isLessThan(0.8 * jmetals.compute(two));
  }

  @Test
  void spreadIsDebsOnTheDistinctNonDominatedPoints() {
    assertThat(value(Formula.SPREAD, LINE, LINE)).isZero();
    // The gaps are 5 and 10, and one end is 5 away: (5 + 2.5 + 2.5) / (5 + 15).
    double[][] points = {{9, 4}, {0, 16}, {3, 12}, {3, 12}, {5, 20}};
    String before = Arrays.deepToString(new Object[] {LINE, points});
    assertThat(value(Formula.SPREAD, LINE, points)).isEqualTo(0.5);
    assertThat(Arrays.deepToString(new Object[] {LINE, points})).isEqualTo(before);
    assertThat(value(Formula.SPREAD, LINE, LINE[0])).isEqualTo(1);
  }

  @Test
  void beyondTwoObjectivesSpreadUsesNearestNeighbours() {
    double[][] corners = {{4, 0, 0}, {0, 4, 0}, {0, 0, 4}};
    assertThat(value(Formula.SPREAD, corners, corners)).isCloseTo(0, within(1e-15));
    // In units of the root of 2, the neighbours are 1, 1, 3 and 13^0.5 away, and no end is missed.
    double[][] points = {{4, 0, 0}, {3, 1, 0}, {3, 1, 0}, {0, 4, 0}, {0, 0, 4}};
    double far = 3 + Math.sqrt(13);
    assertThat(value(Formula.SPREAD, corners, points))
        .isCloseTo((far - 2) / (far + 2), within(1e-14));
  }
}

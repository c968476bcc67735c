package org.jmetalstm.internal.baseline.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;
import org.junit.jupiter.api.Test;

/** Each selection on a case small enough to work out on paper. */
class SelectionExamplesTest {
  private static final double[][] THREE_LINES = Cases.pairs(1, 0, 0.5, 0.5, 0, 1);

  private final RunRandom random = new RunRandom(1);

  @Test
  void nsgaIiKeepsTheEndsAndTheLeastCrowded() {
    // In the second front, (2, 8) has the distance 2/9 + 3/9, and (3, 7) has 8/9 + 7/9.
    Pool pool = Cases.pool(Cases.pairs(1, 10, 2, 8, 3, 7, 10, 1, 0, 0));
    PoolSelection selection = new CrowdingSelection();

    assertThat(selection.select(pool, 4, random)).containsExactly(4, 0, 3, 2);
    assertThat(selection.compare(0, 1)).isNegative();
    assertThat(selection.compare(3, 2)).isPositive();
    assertThat(selection.compare(1, 2)).isZero();
  }

  @Test
  void nsgaIiiGivesEachEmptyLineItsNearest() {
    // The intercepts are 1 and 100. On raw objectives (0.9, 5) would be the nearest to the
    // diagonal.
    double[][] points = Cases.pairs(1, 0, 0, 100, 0.9, 5, 0.5, 52, 0.4, 60);

    assertThat(
            new NicheSelection(THREE_LINES, Pool::normalized)
                .select(Cases.pool(points, Normalization.INTERCEPTS), 3, random))
        .containsExactlyInAnyOrder(0, 1, 3);
    assertThat(
            new NicheSelection(THREE_LINES, Pool::normalized).select(Cases.pool(points), 3, random))
        .containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void nsgaIiiCountsTheAcceptedFrontsInItsNiches() {
    // The first front holds the diagonal and the second axis, so the first axis is served.
    Pool pool = Cases.pool(Cases.pairs(1, 1, 0, 2, 3, 3, 0.5, 9, 9, 2));

    assertThat(new NicheSelection(THREE_LINES, Pool::normalized).select(pool, 3, random))
        .containsExactly(0, 1, 4);
  }

  @Test
  void theScaleOutlivesAnExtremePoint() {
    Normalizer normalizer = Cases.normalizer(2, Normalization.INTERCEPTS);
    Pool first = new Pool(Cases.members(Cases.pairs(4, 0, 0, 2)), normalizer);
    Pool second = new Pool(Cases.members(Cases.pairs(1, 1, 0, 2)), normalizer);
    Extremes extremes = new Extremes(Pool::normalized);
    extremes.normalize(first, first);

    assertThat(extremes.normalize(second, second)[0]).containsExactly(0.25, 0.5);
  }

  @Test
  void withoutAPlaneTheQuirkTakesANadirOfZero() {
    // One point is the extreme of both axes, so there is no plane. The ideal point is (-4, -4).
    var members = Cases.members(Cases.pairs(-4, -4, -3, -2));
    Pool pool = new Pool(members, Normalizer.of(members, Normalization.INTERCEPTS));

    assertThat(new Extremes(Pool::normalized).normalize(pool, pool)[1]).containsExactly(1, 1);
    assertThat(new Extremes(NadirFromZero::normalized).normalize(pool, pool)[1])
        .containsExactly(0.25, 0.5);
  }

  @Test
  void thetaDeaWeighsConvergenceAgainstDistanceFromTheLine() {
    // On the diagonal, (0.5, 0.5) costs 0.707, and (0.3, 0.6) costs 0.636 + 0.212 θ.
    Pool pool = Cases.pool(Cases.pairs(1, 0, 0.5, 0.5, 0.3, 0.6));
    double[][] lines = Cases.pairs(1, 0, 0.5, 0.5);

    assertThat(new ThetaSelection(lines, 0, false, Pool::normalized).select(pool, 2, random))
        .containsExactlyInAnyOrder(0, 2);
    assertThat(new ThetaSelection(lines, 5, false, Pool::normalized).select(pool, 2, random))
        .containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void thetaDeaHoldsSolutionsToTheAxesWhenNormalizing() {
    // On the first axis, (1, 0) costs 1, and (0.9, 0.01) costs 0.9 + 0.01 θ.
    Pool pool = Cases.pool(Cases.pairs(1, 0, 0.9, 0.01, 0, 1));
    double[][] axes = Cases.pairs(1, 0, 0, 1);

    assertThat(new ThetaSelection(axes, 5, false, Pool::normalized).select(pool, 2, random))
        .containsExactlyInAnyOrder(1, 2);
    assertThat(new ThetaSelection(axes, 5, true, Pool::normalized).select(pool, 2, random))
        .containsExactlyInAnyOrder(0, 2);
  }

  @Test
  void m2mKeepsDominatedSolutionsThatAreAloneInTheirCone() {
    Pool pool = Cases.pool(Cases.pairs(3, 1, 1, 0, 2, 0.5, 4, 9));

    int[] survivors = new SubregionSelection(Cases.pairs(1, 0, 0, 1)).select(pool, 4, random);

    assertThat(survivors).hasSize(4).startsWith(1, 2, 3);
  }

  @Test
  void gwasfProjectsFromBothPointsInTurn() {
    // From the utopian point, the direction (0.8, 0.2) meets the front at (0.8, 0.2). From the
    // nadir point it meets it at (0.2, 0.8).
    Pool pool = Cases.pool(Cases.pairs(0, 1, 0.2, 0.8, 0.5, 0.5, 0.8, 0.2, 1, 0, 0.79, 0.5));

    assertThat(new AchievementSelection(Cases.pairs(0.8, 0.2, 0.8, 0.2)).select(pool, 2, random))
        .containsExactly(3, 1);
  }

  @Test
  void piceaSharesEachGoalAmongThoseWhoMeetIt() {
    // The goals are met by {0}, {0, 1}, {1, 2, 3} and nobody, so the solutions score 3/2, 5/6, 1/3
    // and 1/3, and the goals 1, 3/4, 3/5 and 1/2.
    double[][] points = Cases.pairs(1, 5, 2, 3, 4, 1, 3, 2);
    double[][] goals = Cases.pairs(4, 3, 0, 0, 2, 5, 1, 6);
    Goals population = new Goals(3);

    assertThat(population.rank(points, goals, Order::descending)).containsExactly(0, 1, 2, 3);
    assertThat(population.kept()).isDeepEqualTo(Cases.pairs(1, 6, 2, 5, 4, 3));
  }

  @Test
  void piceaPrefersAnyNonDominatedSolution() {
    // The dominated (2, 6) meets the goal, and (4, 1) does not.
    double[][] points = Cases.pairs(1, 5, 2, 6, 4, 1);

    assertThat(new GoalSelection(1).select(points, new Fronts(points), 2, Cases.pairs(3, 7)))
        .containsExactly(0, 2);
  }

  @Test
  void piceaDrawsGoalsWithinTheRangeOfTheBestFrontSoFar() {
    // (0, 10) is lost but never dominated, and (0.5, 0.5) dominates (10, 1).
    GoalSelection selection = new GoalSelection(1);
    selection.boundary(Cases.pool(Cases.pairs(0, 10, 10, 1)));

    assertThat(selection.boundary(Cases.pool(Cases.pairs(0.5, 0.5))))
        .isDeepEqualTo(Cases.pairs(0, 10, 0.5, 0.5));
  }

  @Test
  void rawGoalsNeverReachTheEndsOfANegativeFront() {
    // The goals end at 1.2 times -1, so the ends meet none, and lose even to a dominated point.
    var members = Cases.members(Cases.pairs(-9, -1, -1, -9, -3, -3, -2, -2));
    Pool pool = new Pool(members, Normalizer.of(members, Normalization.NONE));

    assertThat(new RawGoalSelection(1000).select(pool, 2, random)).containsExactly(2, 3);
    assertThat(new GoalSelection(1000).select(pool, 2, random)).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void vaeaAddsTheWidestAngleAndReplacesALessConvergedNeighbor() {
    // The seeds are the two ends, and 45° is the widest from both. With three survivors, angles
    // below 90° / 4 are too narrow, so 25° replaces it, having the smaller sum. With four the limit
    // is 18°, so 25° joins, and then 44° replaces 45°.
    Pool pool =
        Cases.pool(new double[][] {at(0, 1), at(90, 1), at(45, 1), at(44, 0.99), at(25, 1)});
    AngleSelection selection = new AngleSelection(Pool::objectives);

    assertThat(selection.select(pool, 3, random)).containsExactly(0, 1, 4);
    assertThat(selection.select(pool, 4, random)).containsExactly(0, 1, 3, 4);
  }

  @Test
  void kneaFindsMoreKneesAsItsNeighborhoodsShrink() {
    // The sums order the points 2, 1, 3, and then the ends. One knee in five is 0.4 of the target,
    // so the radius goes from 1 to exp(-0.3) = 0.74, and both ends, 0.8 away, become knees.
    double[][] front = Cases.pairs(0, 1, 0.1, 0.6, 0.2, 0.2, 0.7, 0.1, 1, 0);
    Knees knees = new Knees(0.5);

    KneeFinder.Ranking first = knees.rank(Cases.pool(front));
    KneeFinder.Ranking second = knees.rank(Cases.pool(front));

    assertThat(first.knees()).isOne();
    assertThat(first.order()).containsExactly(2, 1, 3, 0, 4);
    assertThat(second.knees()).isEqualTo(3);
    assertThat(second.order()).containsExactly(2, 0, 4, 1, 3);
  }

  @Test
  void theRawPlaneRanksNegativeObjectivesBackwardsAndDropsTheLastKnee() {
    double[][] negative = Cases.pairs(-2, -1, -1.9, -1.4, -1.8, -1.8, -1.3, -1.9, -1, -2);

    KneeFinder.Ranking ranking = new RawPlaneKnees(0.5).rank(Cases.pool(negative));

    assertThat(Arrays.copyOfRange(ranking.order(), 2, 5)).containsExactly(3, 1, 2);
    assertThat(ranking.knees()).isZero();
  }

  @Test
  void kneaMatesByDominanceThenKneesThenSpacing() {
    PoolSelection selection = new KneeSelection(() -> new Knees(0.5));

    assertThat(
            selection.select(Cases.pool(Cases.pairs(0, 10, 1, 6, 2, 2, 10, 0, 20, 20)), 5, random))
        .containsExactly(2, 1, 0, 3, 4);
    assertThat(selection.compare(4, 1)).isPositive();
    assertThat(selection.compare(0, 3)).isNegative();
    assertThat(selection.compare(3, 1)).isNegative();
    // The distances 1, 2 and 6 have the mean 3, and so the weights 1/2, 1 and 1/3.
    assertThat(KneeSelection.weightedDistances(Cases.pairs(0, 0, 1, 0, 2, 0, 6, 0, 9, 0))[0])
        .isCloseTo(4.5 / (11.0 / 6), within(1e-12));
  }

  @Test
  void convergenceArchiveDropsTheMostCovered() {
    // (0.6, 0.6) is dominated. Then (0.5, 0.5) is within 0.02 of covering (0.48, 0.56), which
    // needs 0.06 for the reverse.
    Pool pool = Cases.pool(Cases.pairs(0, 1, 1, 0, 0.5, 0.5, 0.6, 0.6, 0.48, 0.56));

    assertThat(new EpsilonSelection().select(pool, 4, random))
        .containsExactlyInAnyOrder(0, 1, 2, 4);
    assertThat(new EpsilonSelection().select(pool, 3, random)).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void diversityArchiveUsesTheFractionalDistance() {
    // From the nearer end, (1, 9) is √1 + √11 = 4.3 away, and (6, 6) is √6 + √14 = 6.2 or
    // √4 + √6 = 4.4. By the Euclidean distance (1, 9) would win, with 11.0 against 7.2.
    Pool pool = Cases.pool(Cases.pairs(0, 20, 10, 0, 1, 9, 6, 6, 7, 7));

    assertThat(new SpreadSelection(2).select(pool, 3, random)).containsExactly(0, 1, 3);
    assertThat(new SpreadSelection(2).select(pool, 5, random)).containsExactly(0, 1, 2, 3);
  }

  private static double[] at(double degrees, double length) {
    return new double[] {
      length * Math.cos(Math.toRadians(degrees)), length * Math.sin(Math.toRadians(degrees))
    };
  }
}

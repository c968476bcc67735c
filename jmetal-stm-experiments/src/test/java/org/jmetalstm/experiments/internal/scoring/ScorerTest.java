package org.jmetalstm.experiments.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Hypervolume;
import org.junit.jupiter.api.Test;

class ScorerTest {
  private static final RunSettings SETTINGS =
      new RunSettings(
          "any", new ProblemSpec("UF1", null, null, null), 2, 30, null, null, null, Map.of());
  private static final ScoringSpec PLAIN =
      new ScoringSpec(null, List.of(2.0, 2.0), new Points(new double[][] {{0, 1}, {1, 0}}));

  private static Scorer scorer(Indicator indicator, ScoringSpec scoring) {
    return new Scorer(indicator, SETTINGS, scoring, Hypervolume.Method.AUTOMATIC);
  }

  private static StoredPopulation population(List<Double> violations, double[]... points) {
    return new StoredPopulation(new Points(points), List.of(), violations);
  }

  @Test
  void onlyFeasiblePointsAreScored() {
    StoredPopulation mixed =
        population(List.of(0.1, 0.0), new double[] {0, 0}, new double[] {1, 1});
    assertThat(scorer(Indicator.HV, PLAIN).score(List.of(mixed)).value()).isEqualTo(1);
    StoredPopulation none = population(List.of(0.1), new double[] {0, 0});
    assertThat(scorer(Indicator.IGD, PLAIN).score(List.of(none)).feasible()).isFalse();
  }

  @Test
  void theBetterPopulationCounts() {
    List<StoredPopulation> both =
        List.of(
            population(List.of(), new double[] {1, 1}), population(List.of(), new double[] {0, 1}));
    assertThat(scorer(Indicator.HV, PLAIN).score(both).value()).isEqualTo(2);
    assertThat(scorer(Indicator.IGD, PLAIN).score(both).value()).isEqualTo(Math.sqrt(2) / 2);
  }

  @Test
  void scalingAppliesToBothFrontsButNotToTheReferencePoint() {
    ScoringSpec scaled =
        new ScoringSpec(
            new ScoringSpec.Scaling(List.of(-3.0, -5.0), List.of(-1.0, -1.0), ""),
            List.of(2.0, 2.0),
            new Points(new double[][] {{-2, -5}}));
    List<StoredPopulation> centre = List.of(population(List.of(), new double[] {-2, -3}));
    assertThat(scorer(Indicator.HV, scaled).score(centre).value()).isEqualTo(2.25);
    assertThat(scorer(Indicator.IGD, scaled).score(centre).value()).isEqualTo(0.5);
    assertThat(scorer(Indicator.HV, scaled).key()).isNotEqualTo(scorer(Indicator.HV, PLAIN).key());
  }
}

package org.jmetalstm.experiments.internal.scoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.support.Points;

/**
 * The non-dominated points of all the runs on one instance, which stand in for an unknown front.
 *
 * @param front empty if no run found a feasible point
 * @param indicators those that take their reference from it; none if it only gives the scale
 */
public record Union(Points front, int runs, Set<Indicator> indicators) {
  /** Dominated points are dropped whenever this many have been added, which bounds the memory. */
  private static final int BATCH = 50_000;

  static Union of(List<RunSpec> candidates, RunStore store, Set<Indicator> indicators)
      throws IOException {
    List<double[]> points = new ArrayList<>();
    int kept = 0;
    int runs = 0;
    for (RunSpec run : candidates) {
      if (store.inspect(run).kind() == RunState.Kind.COMPLETE) {
        runs++;
        for (StoredPopulation population : store.populations(run)) {
          Collections.addAll(points, population.feasiblePoints());
        }
        if (points.size() > 2L * kept + BATCH) {
          points = Points.nonDominated(points);
          kept = points.size();
        }
      }
    }
    return new Union(
        new Points(Points.nonDominated(points).toArray(double[][]::new)), runs, indicators);
  }

  /** Fills in what the study left to the runs. The front must not be empty. */
  ScoringSpec complete(ScoringSpec given, Indicator indicator) {
    ScoringSpec.Scaling scaling =
        given.scaledByUnion()
            ? ScoringSpec.Scaling.of(front.toArray(), "the union")
            : given.scaling();
    return indicators.contains(indicator)
        ? new ScoringSpec(scaling, referencePoint(), front)
        : new ScoringSpec(scaling, given.referencePoint(), given.referenceFront());
  }

  /** The default reference point for this front. It must not be empty. */
  public List<Double> referencePoint() {
    return ScoringSpec.pointBeyond(front.toArray());
  }
}

package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.Optional;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.scoring.Union;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.ObjectiveVectors;
import org.jmetalstm.experiments.internal.study.ScoringSpec;

/** Says how the objectives of an instance were scaled, and what each indicator measured against. */
record ScoringTerms(Results results) {
  private static final String UNION = "the non-dominated union of all runs";

  /** The range of the objectives that becomes [0, 1]. */
  String range(Instance instance) {
    ScoringSpec.Scaling scaling = instance.scoring().scaling();
    if (instance.scoring().scaledByUnion()) {
      return "the range of " + UNION;
    }
    return scaling == null ? "not scaled" : scaling.description();
  }

  String definition(Indicator indicator, Instance instance) {
    return indicator
        + " "
        + indicator.formula().definition()
        + (indicator.measuresFronts() ? " " + reference(instance, indicator) : "")
        + (indicator.isFinal() ? "" : ", after " + indicator.percent() + "% of the evaluations");
  }

  /** Whether the value depends on which other runs there are. */
  boolean isEmpirical(Sample sample) {
    Instance instance = sample.cell().instance();
    return sample.indicator().measuresFronts()
        && (instance.scoring().scaledByUnion() || union(instance, sample.indicator()).isPresent());
  }

  private Optional<Union> union(Instance instance, Indicator indicator) {
    return results.union(instance).filter(union -> union.indicators().contains(indicator));
  }

  private String reference(Instance instance, Indicator indicator) {
    Optional<Union> union = union(instance, indicator);
    if (indicator.needsFront()) {
      if (union.isPresent()) {
        return UNION;
      }
      return instance.scoring().referenceFront() == null
          ? "the true front"
          : "a supplied reference front";
    }
    List<Double> point = instance.scoring().referencePoint();
    if (point != null) {
      return ObjectiveVectors.describe(point);
    }
    return union
            .filter(found -> found.front().size() > 0)
            .map(found -> ObjectiveVectors.describe(found.referencePoint()) + " ")
            .orElse("")
        + "beyond "
        + UNION;
  }
}

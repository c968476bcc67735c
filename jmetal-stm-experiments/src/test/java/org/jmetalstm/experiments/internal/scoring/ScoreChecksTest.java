package org.jmetalstm.experiments.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.junit.jupiter.api.Test;

class ScoreChecksTest {
  @Test
  void emptyVolumeIsWarnedOfOnlyWhereTheUserCanChangeTheCell() {
    String yaml =
        "extends: astm\nalgorithms: {id: nsga-ii, name: mine}\ntables: {id: V, problems: UF10}";
    StudySpec study = StudyReader.read(new StudySource("s", yaml, Path::of));
    List<Sample> samples =
        Plan.toReport(study, 1, null).cells().stream()
            .map(
                cell ->
                    new Sample(
                        cell, Indicator.HV, new TreeMap<>(Map.of(0, new Score(0, false, 0)))))
            .toList();

    assertThat(ScoreChecks.afterScoring(samples, Map.of(), study.publication()))
        .singleElement()
        .asString()
        .startsWith("UF10: no point of mine beats");
  }
}

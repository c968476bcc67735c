package org.jmetalstm.experiments.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.junit.jupiter.api.Test;

class CurvesTest {
  /** Run r starts at 10 + r, and ends at the square of r. */
  private static Sample sample(int runs) {
    String yaml =
        "{name: s, algorithms: {id: x, name: a}, problems: {name: UF1, evaluations: 500}}";
    Cell cell =
        Plan.toReport(StudyReader.read(new StudySource("s", yaml, Path::of)), 1, null)
            .cells()
            .get(0);
    SortedMap<Integer, Score> scores = new TreeMap<>();
    IntStream.range(0, runs).forEach(run -> scores.put(run, new Score(run * run, false, 0)));
    return new Sample(
        cell,
        Indicator.HV,
        scores,
        IntStream.range(0, runs).mapToObj(run -> new double[] {10 + run, run * run}).toList());
  }

  private static String csv(int runs) {
    return Curves.convergence(Indicator.HV, List.of(sample(runs))).orElseThrow().csv();
  }

  @Test
  void bandRunsFromQuartileToQuartileOfSeveralRuns() {
    assertThat(csv(5))
        .isEqualTo(
            "line,x,y,lower_quartile,upper_quartile\na,0.0,12.0,11.0,13.0\na,500.0,6.0,1.0,9.0\n");
    assertThat(csv(1)).endsWith("\na,500.0,0.0,,\n");
  }

  @Test
  void astmDrawsTheBestRunAsItsSupplementDoes() {
    assertThat(sample(5).run(StudyReader.read(StudySource.bundled("astm")).drawnRun()))
        .isEqualTo(4);
    assertThat(sample(5).run(StudyReader.read(StudySource.bundled("ira")).drawnRun())).isEqualTo(2);
  }
}

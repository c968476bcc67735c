package org.jmetalstm.experiments.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.CostModel;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  private static final Plan PLAN =
      Plan.toRun(
          StudyReader.read(StudySource.bundled("ad")),
          new Selection(
              List.of(), List.of("moea-ad", "nsga-iii"), List.of("DTLZ1", "WFG4"), List.of()),
          1,
          31,
          null);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 64, 1000})
  void sharesCoverEveryRunOnceAndDifferByAtMostTheDearestRun(int count) {
    List<String> taken = new ArrayList<>();
    DoubleSummaryStatistics loads = new DoubleSummaryStatistics();
    for (int index = 1; index <= count; index++) {
      Map<String, BitSet> share =
          new Shard(index, count).share(PLAN, Recorded.NONE.runsToDo(PLAN, false));
      double load = 0;
      for (Cell cell : PLAN.cells()) {
        share.get(cell.key()).stream().forEach(run -> taken.add(cell.key() + "/" + run));
        load += share.get(cell.key()).cardinality() * CostModel.seconds(cell);
      }
      loads.accept(load);
    }
    assertThat(taken).hasSize(PLAN.cells().size() * 31).doesNotHaveDuplicates();
    double dearest = PLAN.cells().stream().mapToDouble(CostModel::seconds).max().orElseThrow();
    assertThat(loads.getMax() - loads.getMin()).isLessThanOrEqualTo(dearest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/4", "5/4", "1/0", "3", "/4", "-1/4", "1/4/2", "1/99999999999", ""})
  void badShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).hasMessageContaining("i from 1 to n");
  }
}

package org.jmetalstm.experiments.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.table.Ranking;
import org.junit.jupiter.api.Test;

class RankDiagramTest {
  @Test
  void barsJoinTheLongestStretchesWithinTheCriticalDifference() {
    List<Ranking.Place> places =
        DoubleStream.of(5, 1, 1.5, 2.2, 3)
            .mapToObj(rank -> new Ranking.Place("", "c", rank, 1))
            .toList();
    RankDiagram diagram =
        RankDiagram.of(new Ranking("t", Indicator.HV, 20, 0.01, 0.05, 1.3, places.get(0), places));
    assertThat(
            diagram.strokes().stream()
                .filter(RankDiagram.Stroke::bold)
                .map(bar -> rank(bar.fromX()) + " to " + rank(bar.toX())))
        .containsExactly("1.0 to 2.2", "2.2 to 3.0");
  }

  private static double rank(double x) {
    return Math.round(10 * (1 + 4 * x)) / 10.0;
  }
}

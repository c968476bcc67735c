package org.jmetalstm.internal.baseline.hype;

import static org.assertj.core.api.Assertions.assertThat;

import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.selection.Pool;
import org.junit.jupiter.api.Test;

class LastingRangeTest {
  private final LastingRange range = new LastingRange();

  @Test
  void droppedEndsStillSetTheRange() {
    scale(0, 8, 2, 4, 8, 0);
    scale(0, 8, 2, 4);

    assertThat(scale(1, 6, 2, 4)).isDeepEqualTo(Cases.pairs(0.125, 0.75, 0.25, 0.5));
  }

  @Test
  void dominatedEndsAreForgotten() {
    scale(0, 8, 2, 4, 8, 0);

    assertThat(scale(1, 4, 4, 0)).isDeepEqualTo(Cases.pairs(0.25, 0.5, 1, 0));
  }

  private double[][] scale(double... coordinates) {
    Pool front = Cases.pool(Cases.pairs(coordinates));
    return range.scale(front, front);
  }
}

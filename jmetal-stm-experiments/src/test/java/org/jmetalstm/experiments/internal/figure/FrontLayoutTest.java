package org.jmetalstm.experiments.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FrontLayoutTest {
  private final FrontLayout layout =
      new FrontLayout(2, "the true front", new double[][] {{0, 1}, {1, 0}});

  private static FrontLayout.Draft draft(double[]... points) {
    return new FrontLayout.Draft("a", "A", "run 0", List.<double[][]>of(points), 2);
  }

  private static double[] at(double x, double y) {
    return new double[] {x, y};
  }

  @Test
  void outliersAreCountedAndLeaveTheAxesAlone() {
    FrontPlot plot =
        layout.fronts(
            "", List.of(draft(at(0, 1), at(1.5, 0.5), at(900, 0)), draft(at(50, 50)), draft()));
    assertThat(plot.axes().get(0).high()).isBetween(1.5, 1.6);
    assertThat(plot.panels())
        .extracting(FrontPlot.Panel::notice)
        .containsExactly("1 of 3 outside", "1 of 1 outside", "infeasible");
    assertThat(plot.caption(plot.panels()))
        .contains("A: run 0, 2 infeasible points left out, 1 of 3 points outside");
  }

  @Test
  void axesWidenWhereNoRunIsNear() {
    FrontPlot plot = layout.fronts("", List.of(draft(at(9, 7), at(8, 8), at(7, 900))));
    assertThat(plot.axes().get(1).high()).isBetween(8.0, 9.0);
    assertThat(plot.panels().get(0).notice()).isEqualTo("1 of 3 outside");
  }

  @Test
  void surfaceOutOfViewIsNamed() {
    List<double[][]> surfaces =
        List.of(new double[][] {{0, 1}, {1, 0}}, new double[][] {{1, 1}}, new double[][] {{9, 9}});
    FrontPlot plot =
        layout.attainment("", List.of(new FrontLayout.Draft("a", "A", "", surfaces, 0)));
    assertThat(plot.panels().get(0).notice()).isEqualTo("worst outside");
  }

  @Test
  void anyRangeGetsFewShortTicksWithinIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5_000; trial++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      double high =
          low + Math.abs(low) * random.nextDouble() * Math.pow(10, 3 - random.nextInt(22));
      Axis axis = Axis.around(DoubleStream.of(low, high), 3, 26);
      assertThat(axis.low()).isLessThan(low);
      assertThat(axis.high()).isGreaterThan(high);
      assertThat(axis.ticks()).as("%s", axis).hasSizeBetween(2, 3);
      assertThat(axis.longestTick()).as("%s", axis).isLessThanOrEqualTo(7);
      assertThat(axis.ticks().stream().mapToDouble(Double::parseDouble))
          .allMatch(
              tick ->
                  tick >= axis.shown(axis.low()) - 1e-9 && tick <= axis.shown(axis.high()) + 1e-9);
    }
  }
}

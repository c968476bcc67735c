package org.jmetalstm.experiments.internal.figure;

import java.util.List;

/** A bar for each algorithm, from the top down. */
public record BarPlot(String id, String caption, String axis, List<Bar> bars) {
  /** Its value is not negative. */
  public record Bar(String label, double value) {}
}

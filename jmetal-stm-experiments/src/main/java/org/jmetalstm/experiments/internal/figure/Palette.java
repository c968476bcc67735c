package org.jmetalstm.experiments.internal.figure;

import java.util.List;

/** The colours of all figures. The first seven are Okabe and Ito's, for colour-blind readers. */
public final class Palette {
  public static final List<String> COLORS =
      List.of(
          "#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#000000", "#882255",
          "#999933", "#332288", "#777777");

  /** The places in {@link #COLORS} of the best, the median and the worst attainment surface. */
  public static final List<Integer> SURFACES = List.of(2, 0, 3);

  private Palette() {}
}

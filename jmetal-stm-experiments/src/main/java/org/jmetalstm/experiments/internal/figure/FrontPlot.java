package org.jmetalstm.experiments.internal.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.support.Points;

/**
 * A panel for each algorithm, all with the same axes and the same reference front behind.
 *
 * @param caption what holds for all the panels
 * @param reference empty if none is known
 * @param scaled whether each objective was mapped to [0, 1], so that all can share one axis
 * @param axes one for each objective, or one for all in parallel coordinates
 */
public record FrontPlot(
    Kind kind,
    int objectives,
    String caption,
    Points reference,
    boolean scaled,
    List<Axis> axes,
    List<Panel> panels) {

  /** What the layers of a panel are. */
  public enum Kind {
    /** The feasible points of each population of one run. Most algorithms have one. */
    FRONT,
    /** The corners of the best, median and worst attainment surface, from left to right. */
    ATTAINMENT
  }

  /**
   * One algorithm.
   *
   * @param note its part of the caption
   * @param notice stands in the panel, and says what is not drawn; often empty
   */
  public record Panel(String id, String label, String note, String notice, List<Points> layers) {}

  /** With the note of each of these panels. */
  public String caption(List<Panel> shown) {
    String notes =
        shown.stream()
            .filter(panel -> !panel.note().isEmpty())
            .map(panel -> panel.label() + ": " + panel.note())
            .collect(Collectors.joining("; "));
    return notes.isEmpty() ? caption : caption + " " + notes + ".";
  }
}

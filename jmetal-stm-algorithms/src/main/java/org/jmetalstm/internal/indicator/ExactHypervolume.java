package org.jmetalstm.internal.indicator;

import java.util.Arrays;

/** The exact volume of a union of boxes: sweeps up to five objectives, splitting beyond. */
public final class ExactHypervolume {
  /** From so many outermost boxes on, splitting never wins with four objectives. */
  private static final int MANY = 300;

  private static final int HANDFUL = 16;

  private ExactHypervolume() {}

  /** Measures the result of {@link IndicatorInput#boxes}, on whose order the sweeps rely. */
  public static double of(double[][] boxes) {
    if (boxes.length == 0) {
      return 0;
    }
    return switch (boxes[0].length) {
      case 1 -> boxes[0][0];
      case 2 -> area(boxes);
      case 3 -> volume(boxes);
      case 4 -> fourObjectives(boxes);
      case 5 -> decomposeOrSplit(IndicatorInput.outermost(boxes));
      default -> PivotSplitting.volume(IndicatorInput.outermost(boxes));
    };
  }

  /** The decomposition ignores inner boxes, so a large front is spared the search for them. */
  private static double fourObjectives(double[][] boxes) {
    double[][] outermost = IndicatorInput.outermost(boxes, MANY);
    return outermost.length < MANY
        ? decomposeOrSplit(outermost)
        : BoxDecomposition.volume(boxes).orElseThrow();
  }

  /** Sees only the outermost boxes, so that dominated points cannot change even the rounding. */
  private static double decomposeOrSplit(double[][] boxes) {
    return splitsWell(boxes)
        ? PivotSplitting.volume(boxes)
        : BoxDecomposition.volume(boxes).orElseGet(() -> PivotSplitting.volume(boxes));
  }

  /** Splitting is the faster on a handful of boxes, and on a lattice, whose ties spare it cuts. */
  private static boolean splitsWell(double[][] boxes) {
    int ties = 0;
    for (int i = 1; i < boxes.length; i++) {
      ties += boxes[i][0] == boxes[i - 1][0] ? 1 : 0;
    }
    return boxes.length < HANDFUL || 2 * ties > boxes.length;
  }

  private static double area(double[][] boxes) {
    double area = 0;
    double height = 0;
    for (double[] box : boxes) {
      if (box[1] > height) {
        area += box[0] * (box[1] - height);
        height = box[1];
      }
    }
    return area;
  }

  private static double volume(double[][] boxes) {
    Staircase section = new Staircase(boxes.length);
    double volume = 0;
    for (double[] box : boxes) {
      volume += box[0] * section.add(box[1], box[2]);
    }
    return volume;
  }

  /** A union of rectangles, as steps of rising width and falling height. */
  private static final class Staircase {
    private final double[] widths;
    private final double[] heights;
    private int size;

    Staircase(int capacity) {
      widths = new double[capacity];
      heights = new double[capacity];
    }

    /** Adds a rectangle and returns the area gained. */
    double add(double width, double height) {
      int found = Arrays.binarySearch(widths, 0, size, width);
      int wider = found < 0 ? -found - 1 : found;
      double floor = wider < size ? heights[wider] : 0;
      if (floor >= height) {
        return 0;
      }
      double gain = 0;
      double edge = width;
      int first = wider;
      while (first > 0 && heights[first - 1] <= height) {
        first--;
        gain += (edge - widths[first]) * (height - floor);
        edge = widths[first];
        floor = heights[first];
      }
      gain += (edge - (first > 0 ? widths[first - 1] : 0)) * (height - floor);

      int kept = found < 0 ? wider : wider + 1;
      System.arraycopy(widths, kept, widths, first + 1, size - kept);
      System.arraycopy(heights, kept, heights, first + 1, size - kept);
      size += first + 1 - kept;
      widths[first] = width;
      heights[first] = height;
      return gain;
    }
  }
}

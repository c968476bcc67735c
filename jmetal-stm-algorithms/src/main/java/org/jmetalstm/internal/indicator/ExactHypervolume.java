package org.jmetalstm.internal.indicator;

import java.util.Arrays;

/** The exact volume of a union of boxes: sweeps up to three objectives, splitting beyond. */
public final class ExactHypervolume {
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
      default -> PivotSplitting.volume(IndicatorInput.outermost(boxes));
    };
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

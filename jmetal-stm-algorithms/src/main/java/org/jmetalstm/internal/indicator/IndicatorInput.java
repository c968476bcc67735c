package org.jmetalstm.internal.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.geometry.Signatures;
import org.jmetalstm.internal.geometry.Vectors;

/** Checks the indicators' input, so that the kernels need not. Messages count from 1. */
public final class IndicatorInput {
  private IndicatorInput() {}

  /** Refuses an empty or non-finite reference point. */
  public static void checkReferencePoint(double[] point) {
    if (point.length == 0 || !Arrays.stream(point).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the reference point is "
              + Arrays.toString(point)
              + ", but must have a finite value for each objective");
    }
  }

  /** Refuses an empty, ragged or non-finite reference front. */
  public static void checkReferenceFront(double[][] front) {
    if (front.length == 0 || front[0].length == 0) {
      throw new IllegalArgumentException("the reference front is empty");
    }
    check(front, "the reference front", front[0].length, "its first point", false);
  }

  /** Refuses points of the wrong size, NaN and negative infinity. Positive infinity is just bad. */
  public static void checkFront(double[][] front, int objectives, String reference) {
    check(front, "the front", objectives, reference, true);
  }

  /**
   * Returns the side lengths of the box between each point and the reference point, leaving out
   * empty boxes. Seen from the reference point, all boxes start at the origin and the hypervolume
   * is the volume of their union. They are sorted, largest first side first, so that not even
   * rounding depends on the order of the front.
   */
  public static double[][] boxes(double[][] front, double[] referencePoint) {
    checkFront(front, referencePoint.length, "the reference point");
    List<double[]> boxes = new ArrayList<>(front.length);
    for (double[] point : front) {
      double[] sides = new double[point.length];
      boolean empty = false;
      for (int i = 0; i < sides.length; i++) {
        sides[i] = referencePoint[i] - point[i];
        empty |= sides[i] <= 0;
      }
      if (!empty) {
        boxes.add(sides);
      }
    }
    int[] rising = Order.lexicographic(boxes.toArray(double[][]::new));
    double[][] sorted = new double[rising.length][];
    Arrays.setAll(sorted, i -> boxes.get(rising[rising.length - 1 - i]));
    if (sorted.length > 0 && Double.isInfinite(volume(Vectors.highest(sorted)))) {
      throw new IllegalArgumentException(
          "the volume between the front and the reference point is too large for a double; scale"
              + " the objectives");
    }
    return sorted;
  }

  /**
   * Drops the boxes that lie within another. In the order of {@link #boxes}, that one is earlier.
   */
  static double[][] outermost(double[][] boxes) {
    return outermost(boxes, boxes.length);
  }

  /** Stops once it has found {@code most} boxes. */
  static double[][] outermost(double[][] boxes, int most) {
    Signatures signer = signer(boxes);
    double[][] kept = new double[most][];
    long[] signatures = new long[most];
    int count = 0;
    for (int i = 0; i < boxes.length && count < most; i++) {
      long signature = signer.of(boxes[i]);
      if (!anyHolds(kept, signatures, count, boxes[i], signature)) {
        kept[count] = boxes[i];
        signatures[count++] = signature;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static boolean anyHolds(
      double[][] boxes, long[] signatures, int count, double[] box, long signature) {
    for (int i = 0; i < count; i++) {
      if (Signatures.mayDominate(signature, signatures[i]) && holds(boxes[i], box)) {
        return true;
      }
    }
    return false;
  }

  static Signatures signer(double[][] boxes) {
    return new Signatures(Vectors.lowest(boxes), Vectors.highest(boxes));
  }

  static boolean holds(double[] box, double[] point) {
    for (int i = 0; i < box.length; i++) {
      if (box[i] < point[i]) {
        return false;
      }
    }
    return true;
  }

  public static double volume(double[] sides) {
    double volume = 1;
    for (double side : sides) {
      volume *= side;
    }
    return volume;
  }

  private static void check(
      double[][] front, String name, int objectives, String reference, boolean allowWorst) {
    for (int row = 0; row < front.length; row++) {
      if (front[row].length != objectives) {
        throw new IllegalArgumentException(
            "point "
                + (row + 1)
                + " of "
                + name
                + " has "
                + front[row].length
                + " objectives, but "
                + reference
                + " has "
                + objectives);
      }
      for (int i = 0; i < objectives; i++) {
        double value = front[row][i];
        if (!Double.isFinite(value) && !(allowWorst && value > 0)) {
          throw new IllegalArgumentException(
              "objective " + (i + 1) + " of point " + (row + 1) + " of " + name + " is " + value);
        }
      }
    }
  }
}

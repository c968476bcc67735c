package org.jmetalstm.internal.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jmetalstm.internal.geometry.Signatures;

/**
 * The volume of a union of boxes by Lacour, Klamroth and Fonseca's box decomposition (2017).
 *
 * <p>A sweep along the first axis adds the boxes to a cross-section. What they leave free of it is
 * all that lies beyond one of its inner corners, the paper's local bounds. On each axis a corner
 * rests on the face of one box, its defining box. These boxes also mark off a cell for each corner,
 * and the cells tile the free space. So a new box gains its overlap with the cells of the corners
 * that it covers, and moves these corners out to its own faces.
 *
 * <p>Of two equal sides the later counts as slightly shorter. Ties then need no other care, and a
 * box within an earlier one covers no corner.
 */
final class BoxDecomposition {
  /**
   * Four objectives give at most two corners for each box. Five can give one for each pair of
   * boxes, and then splitting needs less time and memory.
   */
  private static final int MOST_CORNERS_PER_BOX = 32;

  /** The axes of the cross-section. */
  private final int axes;

  /** The boxes' sides in the cross-section, a row each, after a wall for each axis. */
  private final double[] rows;

  private final Signatures signer;
  private final long[] bitsOfAxis;

  /** For each corner and axis, where the defining box's row starts. */
  private int[] defining;

  private long[] signatures = new long[64];
  private int corners = 1;

  private BoxDecomposition(double[][] sections) {
    axes = sections[0].length;
    rows = new double[(axes + sections.length) * axes];
    signer = IndicatorInput.signer(sections);
    bitsOfAxis = new long[axes];
    defining = new int[signatures.length * axes];
    // The first corner is the origin. It rests on walls: flat on one axis, endless on the others.
    for (int axis = 0; axis < axes; axis++) {
      double[] wall = new double[axes];
      Arrays.fill(wall, Double.POSITIVE_INFINITY);
      wall[axis] = 0;
      System.arraycopy(wall, 0, rows, axis * axes, axes);
      defining[axis] = axis * axes;
      bitsOfAxis[axis] = ~signer.of(wall);
    }
  }

  /** Measures the result of {@link IndicatorInput#boxes}, unless it has too many corners. */
  static OptionalDouble volume(double[][] boxes) {
    double[][] sections = new double[boxes.length][];
    Arrays.setAll(sections, i -> Arrays.copyOfRange(boxes[i], 1, boxes[i].length));
    BoxDecomposition free = new BoxDecomposition(sections);
    double volume = 0;
    for (int i = 0; i < boxes.length; i++) {
      volume += boxes[i][0] * free.add(sections[i], (free.axes + i) * free.axes);
      if (free.corners / MOST_CORNERS_PER_BOX > i) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(volume);
  }

  /** Adds a box as the given row, and returns what the cross-section gains. */
  private double add(double[] box, int row) {
    System.arraycopy(box, 0, rows, row, axes);
    long signature = signer.of(box);
    double gain = 0;
    for (int corner = candidateBefore(corners, signature);
        corner >= 0;
        corner = candidateBefore(corner, signature)) {
      if (covers(box, corner)) {
        gain += replace(corner, row, signature);
      }
    }
    return gain;
  }

  private int candidateBefore(int end, long signature) {
    for (int corner = end - 1; corner >= 0; corner--) {
      if (Signatures.mayDominate(signatures[corner], signature)) {
        return corner;
      }
    }
    return -1;
  }

  private boolean covers(double[] box, int corner) {
    boolean covers = true;
    for (int axis = 0; axis < axes; axis++) {
      covers &= box[axis] > side(corner, axis, axis);
    }
    return covers;
  }

  /** Moves a covered corner out along each axis, and returns the box's overlap with its cell. */
  private double replace(int corner, int row, long signature) {
    if (corners + axes > signatures.length) {
      signatures = Arrays.copyOf(signatures, 2 * (corners + axes));
      defining = Arrays.copyOf(defining, signatures.length * axes);
    }
    double overlap = 1;
    for (int axis = 0; axis < axes; axis++) {
      double face = rows[row + axis];
      // On each axis, the cell ends with the defining boxes of the earlier axes.
      double reach = face;
      for (int other = 0; other < axis; other++) {
        reach = Math.min(reach, side(corner, other, axis));
      }
      overlap *= reach - side(corner, axis, axis);
      for (int other = axis + 1; other < axes; other++) {
        reach = Math.min(reach, side(corner, other, axis));
      }
      // The moved point is a corner only if it still rests on all its other defining boxes.
      if (reach == face) {
        copy(corner, corners);
        defining[corners * axes + axis] = row;
        signatures[corners++] |= signature & bitsOfAxis[axis];
      }
    }
    copy(--corners, corner);
    return overlap;
  }

  /** A side of the box on which the corner rests on {@code definedAxis}. */
  private double side(int corner, int definedAxis, int axis) {
    return rows[defining[corner * axes + definedAxis] + axis];
  }

  private void copy(int from, int to) {
    System.arraycopy(defining, from * axes, defining, to * axes, axes);
    signatures[to] = signatures[from];
  }
}

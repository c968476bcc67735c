package org.jmetalstm.internal.archive;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Bits;
import org.jmetalstm.internal.geometry.BoxIndex;

/**
 * How far a changing set of boxes reaches along some {@link Rays}. Each box lies between a point
 * and the reference point, and is given by its sides.
 *
 * <p>A box can lengthen only the rays whose tips lie in it, and an index of the tips finds those.
 * Adding boxes moves the tips outwards, so an old index still finds them all, and some more.
 */
final class Coverage {
  /** While the first boxes are added, the index is renewed whenever they have grown so much. */
  private static final int GROWTH = 8;

  private final double[][] boxes;
  private final double[][] rays;

  /** The inverse of each component, ray after ray. */
  private final double[] inverses;

  private final double[] reaches;
  private final double[] volumes;
  private final int[] owners;
  private final int objectives;
  private final BoxIndex tips = new BoxIndex();
  private final long[] everyRay;
  private final long[] found;

  /** The rays that the last removal has shortened, which the index may miss. */
  private final long[] shortened;

  /** Starts with the chosen boxes, which must be at least one. */
  Coverage(double[][] boxes, double[][] rays, int[] chosen) {
    this.boxes = boxes;
    this.rays = rays;
    objectives = boxes[0].length;
    inverses = new double[rays.length * objectives];
    Arrays.setAll(inverses, i -> 1 / rays[i / objectives][i % objectives]);
    volumes = new double[rays.length];
    reaches = new double[rays.length];
    owners = new int[rays.length];
    everyRay = Bits.below(rays.length);
    found = new long[everyRay.length];
    shortened = new long[everyRay.length];
    for (int ray = 0; ray < rays.length; ray++) {
      lengthen(ray, chosen[0]);
    }
    int indexedAt = 1;
    for (int i = 1; i < chosen.length; i++) {
      if (i == indexedAt) {
        reindex();
        indexedAt *= GROWTH;
      }
      add(chosen[i]);
    }
    reindex();
  }

  void reindex() {
    double[][] points = new double[rays.length][objectives];
    for (int ray = 0; ray < points.length; ray++) {
      for (int k = 0; k < points[ray].length; k++) {
        points[ray][k] = reaches[ray] * rays[ray][k];
      }
    }
    tips.rebuild(points);
  }

  /** The volume that the box would add, as a mean over the rays. */
  double gain(int box) {
    find(box);
    double gain = 0;
    for (int word = 0; word < found.length; word++) {
      for (long bits = found[word]; bits != 0; bits &= bits - 1) {
        int ray = Bits.first(word, bits);
        double reach = reach(ray, box);
        if (reach > reaches[ray]) {
          gain += volume(reach) - volumes[ray];
        }
      }
    }
    return gain / rays.length;
  }

  void add(int box) {
    find(box);
    for (int word = 0; word < found.length; word++) {
      for (long bits = found[word]; bits != 0; bits &= bits - 1) {
        lengthen(Bits.first(word, bits), box);
      }
    }
    Arrays.fill(shortened, 0);
  }

  /** Takes out one of the chosen boxes, to make room for the next that is added. */
  void remove(int box, int[] chosen) {
    for (int ray = 0; ray < rays.length; ray++) {
      if (owners[ray] == box) {
        reaches[ray] = 0;
        volumes[ray] = 0;
        Bits.add(shortened, ray);
        for (int other : chosen) {
          if (other != box) {
            lengthen(ray, other);
          }
        }
      }
    }
  }

  /** The boxes that reach farthest along some ray, in ascending order. */
  int[] owners() {
    return Arrays.stream(owners).distinct().sorted().toArray();
  }

  private void find(int box) {
    tips.narrow(boxes[box], 1, everyRay, found);
    for (int word = 0; word < found.length; word++) {
      found[word] |= shortened[word];
    }
  }

  private void lengthen(int ray, int box) {
    double reach = reach(ray, box);
    if (reach > reaches[ray]) {
      reaches[ray] = reach;
      volumes[ray] = volume(reach);
      owners[ray] = box;
    }
  }

  private double reach(int ray, int box) {
    double[] sides = boxes[box];
    // Doubles that are not negative order like their bits, whose minimum needs no branch.
    long reach = Long.MAX_VALUE;
    for (int k = 0; k < objectives; k++) {
      long excess = Double.doubleToRawLongBits(sides[k] * inverses[ray * objectives + k]) - reach;
      reach += excess & (excess >> 63);
    }
    return Double.longBitsToDouble(reach);
  }

  private double volume(double reach) {
    double volume = reach;
    for (int k = 1; k < objectives; k++) {
      volume *= reach;
    }
    return volume;
  }
}
